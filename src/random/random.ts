import tychei from 'seedrandom/lib/tychei.js';

const { floor } = Math;

const TWO_TO_32 = 4294967296;
const TWO_TO_53 = 9007199254740992;
/** Up to this bound, bound × 2^32 is exact in a double. */
const SMALL_BOUND = 2097152;

/** A seeded stream of random numbers. The same seed gives the same stream on every engine. */
export class Random {
  /** 32 random bits, as a signed integer. */
  readonly int32: () => number;

  constructor(seed: string) {
    this.int32 = tychei(seed).int32;
  }

  /** A number in [0, 1), with 53 random bits. */
  fraction(): number {
    return ((this.int32() >>> 11) * TWO_TO_32 + (this.int32() >>> 0)) / TWO_TO_53;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** An integer from 0 to `bound` − 1, each exactly as likely. `bound` is from 1 to 2^53. */
  below(bound: number): number {
    if (bound > SMALL_BOUND) {
      for (;;) {
        const bits = this.fraction() * TWO_TO_53;
        if (bits >= TWO_TO_53 % bound) return bits % bound;
      }
    }
    // Lemire's method: scale 32 bits, and redraw the few values that would favor some results.
    for (;;) {
      const scaled = (this.int32() >>> 0) * bound;
      const result = floor(scaled / TWO_TO_32);
      const rest = scaled - result * TWO_TO_32;
      if (rest >= bound || rest >= TWO_TO_32 % bound) return result | 0;
    }
  }

  /**
   * A limit that is at least k with probability `least`/k, for every k ≥ `least`. Keeping an object
   * only if some count of it stays within the limit accepts it with probability `least`/count, and
   * lets a sampler give up as soon as the count passes the limit.
   */
  harmonicLimit(least: number): number {
    return least / (1 - this.fraction());
  }

  /** Puts the items in a uniformly random order, in place. */
  shuffle<Item>(items: { length: number; [index: number]: Item }): void {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
  }
}
