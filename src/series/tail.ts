/*
 * The coefficients of a series past those that were computed, its head. Scaled by its singularity,
 * every series that the samplers use ends as
 *
 *     F[n] = n^(−a)·(c₀ + c₁/n + c₂/n² + …),    where a is half an odd number,
 *
 * so a few entries of the head determine all later ones. See "The tails" in docs/derivations.md.
 * Beyond + − × ÷ this needs only square roots, which IEEE 754 rounds in one way too.
 */
import { Doubles } from '../runtime/typed-arrays.js';
import { exp, log } from './elementary.js';
import type { Series } from './series.js';

const { round, sqrt } = Math;

/** How many coefficients are computed before the tail takes over. Seeds depend on it. */
export const HEAD = 1024;

/** The entries that fix a tail, as shares of the head. Their inverses are Chebyshev points from 1 to 8. */
const SHARES = [1, 0.5994, 0.2925, 0.1792, 0.1364, 0.125];
/** A series that falls faster than n to this power falls exponentially, and is long past mattering. */
const STEEPEST = 8;

/** The polynomial in 1/n that has the given values at six sizes n, in Newton's form. */
class Fit {
  private readonly points: Float64Array;
  private readonly differences: Float64Array;

  constructor(sizes: readonly number[], valueAt: (size: number) => number) {
    const points = (this.points = Doubles.from(sizes, (size) => 1 / size));
    const differences = (this.differences = Doubles.from(sizes, valueAt));
    for (let gap = 1; gap < sizes.length; gap++) {
      for (let i = sizes.length - 1; i >= gap; i--) {
        differences[i] = (differences[i] - differences[i - 1]) / (points[i] - points[i - gap]);
      }
    }
  }

  /** Horner's rule, written out: a loop would take twice the time. */
  at(x: number): number {
    const { points: p, differences: d } = this;
    const inner = d[3] + (x - p[3]) * (d[4] + (x - p[4]) * d[5]);
    return d[0] + (x - p[0]) * (d[1] + (x - p[1]) * (d[2] + (x - p[2]) * inner));
  }
}

/** Where a head has entries other than zero: at `last`, and every `period` sizes below it. */
class Support {
  readonly last: number;
  readonly period: number;

  constructor(values: Float64Array, head: number) {
    const lastBelow = (size: number): number => values.subarray(0, size).findLastIndex((value) => value > 0);
    this.last = lastBelow(head + 1);
    this.period = this.last > 0 ? this.last - lastBelow(this.last) : 1;
  }

  /** The size with an entry that is nearest to this share of the head. */
  near(share: number): number {
    return this.last - this.period * round(((1 - share) * this.last) / this.period);
  }
}

/** A series whose coefficients are computed up to `head`, and extrapolated from there on. */
export class Tail {
  private readonly values: Float64Array;
  private readonly support: Support;
  /** a − 1/2. */
  private readonly wholePower: number = 0;
  /** F[n]·n^a. Missing if the tail is zero. */
  private readonly fit: Fit | undefined;

  /** The series must be scaled by its singularity, to full precision. */
  constructor(
    series: Series,
    private readonly head = HEAD,
  ) {
    const values = (this.values = series.table(head).slice(0, head + 1));
    const support = (this.support = new Support(values, head));
    if (support.last + support.period <= head) return;
    // F[n/2]/F[n] is about 2^a.
    let wholePower = -1;
    const fall = values[support.near(1 / 2)] / values[support.last];
    for (let bound = 1; bound <= fall; bound *= 2) if (++wholePower > STEEPEST) return;
    this.wholePower = wholePower;
    const sizes = SHARES.map((share) => support.near(share));
    this.fit = new Fit(sizes, (size) => values[size] / this.decay(1 / size));
  }

  at(size: number): number {
    if (size <= this.head) return this.values[size];
    const { fit, support } = this;
    if (fit === undefined || (support.period > 1 && (size - support.last) % support.period !== 0)) return 0;
    const inverse = 1 / size;
    return fit.at(inverse) * this.decay(inverse);
  }

  /** All coefficients up to `size`, in a new array. */
  table(size: number): Float64Array {
    const table = new Doubles(size + 1);
    table.set(this.values.subarray(0, size + 1));
    const { fit, support } = this;
    if (fit === undefined) return table;
    for (let next = support.last + support.period; next <= size; next += support.period) {
      const inverse = 1 / next;
      table[next] = fit.at(inverse) * this.decay(inverse);
    }
    return table;
  }

  /** n^(−a), from 1/n. */
  private decay(inverse: number): number {
    let result = this.wholePower < 0 ? 1 / sqrt(inverse) : sqrt(inverse);
    for (let left = this.wholePower; left > 0; left--) result *= inverse;
    return result;
  }
}

/** The table of each series up to `size`, with its tail. Equal series share one. */
export function tablesWithTails<Name extends string>(
  named: Readonly<Record<Name, Series>>,
  size: number,
  head = HEAD,
): Record<Name, Float64Array> {
  const distinct = [...new Set<Series>(Object.values(named))];
  const tables = new Map(distinct.map((series) => [series, new Tail(series, head).table(size)]));
  const entries = Object.entries<Series>(named).map(([name, series]) => [name, tables.get(series)]);
  return Object.fromEntries(entries) as Record<Name, Float64Array>;
}

/**
 * The singularity to full precision, from a series at a `scale` near it. F[n − 1]/F[n] is a power series
 * in 1/n too, whose constant term is the singularity over the scale.
 */
export function refineSingularity(series: Series, scale: number, head = HEAD): number {
  const values = series.table(head);
  const support = new Support(values, head);
  const sizes = SHARES.map((share) => support.near(share));
  const fall = new Fit(sizes, (size) => values[size - support.period] / values[size]).at(0);
  return scale * (support.period === 1 ? fall : exp(log(fall) / support.period));
}
