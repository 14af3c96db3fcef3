import type { Random } from './random.js';

/**
 * Splits a size between two parts: returns k with weight `first[k]` × `second[size − k]`.
 * `total` is the sum of those weights, which the table of the product holds. Weights with k below
 * `least` or above `most` must be zero, and are not read.
 *
 * One part is nearly always small, so the scan runs from both ends inward. That makes all the
 * splits of an object of size n cost O(n log n) (Flajolet, Zimmermann and Van Cutsem, 1994).
 */
export function splitSize(
  random: Random,
  first: Float64Array,
  second: Float64Array,
  size: number,
  total: number,
  least = 0,
  most = size,
): number {
  if (least === most) return least;
  // Rounding can leave `total` a hair above the sum. A draw that lands there is made again.
  for (let attempt = 0; attempt < 100; attempt++) {
    let rest = random.fraction() * total;
    for (let low = least, high = most; low <= high; low++, high--) {
      rest -= first[low] * second[size - low];
      if (rest < 0) return low;
      if (low === high) break;
      rest -= first[high] * second[size - high];
      if (rest < 0) return high;
    }
  }
  throw new Error(`The weights of size ${size} do not add up to ${total}.`);
}

/**
 * The number of parts of a set: k ≥ `least` with weight `mean`^k / k!, a Poisson law without its
 * lowest values. `total` is the sum of those weights, so exp(`mean`) when `least` is 0.
 */
export function poisson(random: Random, mean: number, least: number, total: number): number {
  if (mean === 0) return least;
  let firstWeight = 1;
  for (let k = 1; k <= least; k++) firstWeight *= mean / k;
  for (;;) {
    let rest = random.fraction() * total;
    for (let k = least, weight = firstWeight; weight > 0; weight *= mean / ++k) {
      rest -= weight;
      if (rest < 0) return k;
    }
  }
}

/** The number of parts of a cycle: k ≥ 1 with weight `part`^k / k. `total` is the sum of those weights. */
export function cycleLength(random: Random, part: number, total: number): number {
  for (;;) {
    let rest = random.fraction() * total;
    for (let length = 1, weight = part; weight > 0; length++, weight *= part) {
      rest -= weight / length;
      if (rest < 0) return length;
    }
  }
}

/** An index, each as likely as its weight. */
export function weightedIndex(random: Random, weights: Float64Array): number {
  const total = weights.reduce((sum, weight) => sum + weight);
  for (;;) {
    let rest = random.fraction() * total;
    const index = weights.findIndex((weight) => (rest -= weight) < 0);
    if (index >= 0) return index;
  }
}
