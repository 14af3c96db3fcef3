const { isInteger } = Number;
const toBigInt = BigInt;

/** Finite numbers, all multiplied by the one power of two that makes them whole. Nothing is rounded. */
export function toWholeNumbers(values: ArrayLike<number>): bigint[] {
  let mostDoublings = 0;
  const doubled = Array.from(values, (value) => {
    let doublings = 0;
    for (; !isInteger(value); value *= 2) doublings++;
    if (doublings > mostDoublings) mostDoublings = doublings;
    return { value, doublings };
  });
  return doubled.map(({ value, doublings }) => toBigInt(value) << toBigInt(mostDoublings - doublings));
}
