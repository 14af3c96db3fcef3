import type { Random } from './random.js';

/** An entry of a table of strategies. It is drawn as often as its share of the table's total. */
export interface Strategy {
  readonly name: string;
  readonly share: number;
}

export function pickByShare<Entry extends { readonly share: number }>(
  entries: readonly Entry[],
  random: Random,
): Entry {
  let rest = random.fraction() * entries.reduce((sum, { share }) => sum + share, 0);
  return entries.find(({ share }) => (rest -= share) < 0) ?? entries[0];
}

/** One of the items, each equally likely. */
export function pick<Item>(items: ArrayLike<Item>, random: Random): Item {
  return items[random.below(items.length)];
}

/** An integer from `min` to `max`, each equally likely. */
export function between(min: number, max: number, random: Random): number {
  return min + random.below(max - min + 1);
}

/** An integer from `min` ≥ 1 to `max`, with a chance in proportion to its inverse: each octave is as likely. */
export function evenInLogarithm(min: number, max: number, random: Random): number {
  let octaves = 1;
  for (let start = 2 * min; start <= max; start *= 2) octaves++;
  for (;;) {
    const start = min * (1 << random.below(octaves));
    const value = start + random.below(start);
    if (value <= max && random.chance(start / value)) return value;
  }
}
