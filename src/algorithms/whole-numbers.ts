const { isInteger } = Number;
const toBigInt = BigInt;

/** Finite numbers, all multiplied by the one power of two that makes them whole. Nothing is rounded. */
export function toWholeNumbers(values: ArrayLike<number>): bigint[] {
  return scaleToWhole(values).wholes;
}

/** `toWholeNumbers`, with the way back: to the number nearest a sum or a difference of the results. */
export function scaleToWhole(values: ArrayLike<number>): {
  wholes: bigint[];
  unscale(whole: bigint): number;
} {
  let mostDoublings = 0;
  const doubled = Array.from(values, (value) => {
    let doublings = 0;
    for (; !isInteger(value); value *= 2) doublings++;
    if (doublings > mostDoublings) mostDoublings = doublings;
    return { value, doublings };
  });
  return {
    wholes: doubled.map(({ value, doublings }) => toBigInt(value) << toBigInt(mostDoublings - doublings)),
    unscale(whole) {
      // The whole number may be too large for a double, though the result is not.
      let halvings = mostDoublings;
      for (; halvings >= 64 && !isInteger(Number(whole)); halvings -= 64) whole >>= 64n;
      return isInteger(Number(whole)) ? Number(whole) * 2 ** -halvings : Number(whole >> toBigInt(halvings));
    },
  };
}
