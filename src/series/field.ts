import { exp, log1p } from './elementary.js';

/**
 * A number system for the coefficients of a series. Its elements are JavaScript numbers, and a
 * small nonnegative integer stands for itself.
 */
export interface Field {
  add(a: number, b: number): number;
  subtract(a: number, b: number): number;
  multiply(a: number, b: number): number;
  divide(a: number, b: number): number;
  exp(a: number): number;
  log1p(a: number): number;
  /** The sum of a[k] × b[degree − k], for k from `from` to `to`. */
  convolve(a: Float64Array, b: Float64Array, degree: number, from: number, to: number): number;
}

/** Floating point, for the samplers' weights. */
export const floats: Field = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  exp,
  log1p,
  convolve(a, b, degree, from, to) {
    // Four sums let the processor overlap the additions. Seeds depend on this order of rounding.
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    let k = from | 0;
    // Each `| 0` spares the engine a check for overflow.
    for (let j = (degree - from) | 0, last = (to - 3) | 0; k <= last; k = (k + 4) | 0, j = (j - 4) | 0) {
      sum0 += a[k] * b[j];
      sum1 += a[(k + 1) | 0] * b[(j - 1) | 0];
      sum2 += a[(k + 2) | 0] * b[(j - 2) | 0];
      sum3 += a[(k + 3) | 0] * b[(j - 3) | 0];
    }
    for (; k <= to; k++) sum0 += a[k] * b[degree - k];
    return sum0 + sum1 + (sum2 + sum3);
  },
};
