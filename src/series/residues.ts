import { type Field, floats } from './field.js';

const { floor, min } = Math;

/** Residues stay below 2^23, so that a double holds the sum of 128 of their products exactly. */
const PRIME_BOUND = 8388608;
const EXACT_TERMS = 128;

/** The integers modulo a prime. Equations with fractions hold here too, with no rounding. */
export class Residues implements Field {
  private readonly inverses = new Map<number, number>();

  constructor(readonly prime: number) {}

  add(a: number, b: number): number {
    return this.reduce(a + b);
  }

  subtract(a: number, b: number): number {
    return this.reduce(a - b);
  }

  multiply(a: number, b: number): number {
    return this.reduce(a * b);
  }

  divide(a: number, b: number): number {
    return this.reduce(a * this.inverse(b));
  }

  exp(a: number): number {
    if (a !== 0) throw new Error('Among residues, only 0 has an exponential.');
    return 1;
  }

  log1p(a: number): number {
    if (a !== 0) throw new Error('Among residues, only 1 has a logarithm.');
    return 0;
  }

  convolve(a: Float64Array, b: Float64Array, degree: number, from: number, to: number): number {
    let sum = 0;
    for (let start = from; start <= to; start += EXACT_TERMS) {
      sum += floats.convolve(a, b, degree, start, min(to, start + EXACT_TERMS - 1)) % this.prime;
    }
    return this.reduce(sum);
  }

  factorial(n: number): number {
    let result = 1;
    for (let k = 2; k <= n; k++) result = this.multiply(result, k);
    return result;
  }

  private reduce(value: number): number {
    return value - floor(value / this.prime) * this.prime;
  }

  /** By Fermat's little theorem, the inverse is the power prime − 2. */
  private inverse(value: number): number {
    let result = this.inverses.get(value);
    if (result !== undefined) return result;
    if (this.reduce(value) === 0) throw new Error(`Division by zero modulo ${this.prime}.`);
    result = 1;
    for (let rest = this.prime - 2, square = value; rest > 0; rest >>= 1) {
      if (rest & 1) result = this.multiply(result, square);
      square = this.multiply(square, square);
    }
    this.inverses.set(value, result);
    return result;
  }
}

/** The fields of the primes below 2^23, largest first. */
export function* residueFields(): Generator<Residues, never> {
  for (let candidate = PRIME_BOUND - 1; ; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) yield new Residues(candidate);
  }
}
