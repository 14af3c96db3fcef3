import type { Field } from './field.js';
import { residueFields, type Residues } from './residues.js';

/**
 * Exact counts from their residues, by the Chinese remainder theorem. `residuesIn` computes the
 * counts in the field that it is given, and is called for one prime after another until the primes'
 * product passes `bound`, which no count may exceed.
 */
export function exactCounts(bound: bigint, residuesIn: (field: Residues) => readonly number[]): bigint[] {
  const counts: bigint[] = [];
  let modulus = 1n;
  // Going one prime further makes a wrong bound, or a count that is no integer, show below.
  for (let fields = residueFields(), covered = false; !covered;) {
    covered = modulus > bound;
    const field = fields.next().value;
    const prime = BigInt(field.prime);
    const step = Number(modulus % prime);
    residuesIn(field).forEach((residue, index) => {
      const known = counts[index] ?? 0n;
      const digit = field.divide(field.subtract(residue, Number(known % prime)), step);
      counts[index] = known + modulus * BigInt(digit);
    });
    modulus *= prime;
  }
  if (counts.some((count) => count > bound)) throw new Error('A count exceeds its stated bound.');
  return counts;
}

/** The coefficients of the polynomial that takes `values[i]` at i + 1, by Newton's divided differences. */
export function interpolate(field: Field, values: readonly number[]): number[] {
  const coefficients = [...values];
  const last = values.length - 1;
  for (let gap = 1; gap <= last; gap++) {
    for (let i = last; i >= gap; i--) {
      coefficients[i] = field.divide(field.subtract(coefficients[i], coefficients[i - 1]), gap);
    }
  }
  for (let point = last; point >= 1; point--) {
    for (let i = point - 1; i < last; i++) {
      coefficients[i] = field.subtract(coefficients[i], field.multiply(point, coefficients[i + 1]));
    }
  }
  return coefficients;
}

export function factorial(n: number): bigint {
  let result = 1n;
  for (let k = 2; k <= n; k++) result *= BigInt(k);
  return result;
}

/** The ways to choose k of n things: 0 unless 0 ≤ k ≤ n. */
export function binomial(n: number, k: number): bigint {
  if (k < 0 || k > n) return 0n;
  let result = 1n;
  for (let i = 1; i <= Math.min(k, n - k); i++) result = (result * BigInt(n + 1 - i)) / BigInt(i);
  return result;
}

export function greatestCommonDivisor(first: number, second: number): number {
  let [divisor, rest] = [first, second];
  while (rest > 0) {
    const next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return divisor;
}
