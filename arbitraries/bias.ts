import { evenSizing, type SizeRange } from '../src/families/constraints/sizes.js';
import type { Random } from '../src/random/random.js';

const { clz32, min } = Math;

/**
 * Draws a size. Like fast-check's own arbitraries, it favors the extremes in one draw of `biasFactor`:
 * mostly the first few sizes (1 to 8 of 1 to 24), and one time in eight the largest. A family with a
 * sizing of its own has its extremes in that already.
 */
export function drawBiasedSize(sizes: SizeRange, biasFactor: number | undefined, random: Random): number {
  if (sizes.sizing !== evenSizing) return sizes.draw(random);
  if (biasFactor === undefined || !random.chance(1 / biasFactor)) return sizes.draw(random);
  if (random.below(8) === 0) return sizes.max;
  const span = sizes.max - sizes.min;
  const bits = 32 - clz32(span);
  for (;;) {
    const size = sizes.min + random.below(min(span, bits + 2) + 1);
    if (sizes.has(size)) return size;
  }
}
