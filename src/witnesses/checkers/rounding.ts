/** How far apart, relatively, two sums of fractional weights may be and still count as equal. */
export const ROUNDING = 1e-9;

/** Whether sums of `values` that stay within `size` are free of rounding. */
export function areExact(size: number, values: readonly number[]): boolean {
  return size <= Number.MAX_SAFE_INTEGER && values.every((value) => Math.floor(value) === value);
}
