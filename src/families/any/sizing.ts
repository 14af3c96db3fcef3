import { between, evenInLogarithm, pickByShare } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import type { SizeRange, Sizing } from '../constraints/sizes.js';

const { ceil, max } = Math;

const MAXIMA = { xsmall: 24, small: 100, medium: 300, large: 1000, xlarge: 10_000 };

/** In percent. The first three let 100 runs nearly always see the empty graph, one node and one edge. */
const TINY = [
  { order: 0, share: 3.6 },
  { order: 1, share: 3.6 },
  { order: 2, share: 4.8 },
  { order: 3, share: 2.5 },
  { order: 4, share: 1.5 },
];
/** Of the other graphs, the share that comes from the top quarter of the range. */
const LARGE = 0.8;

function drawOrder(range: SizeRange, random: Random): number {
  const tiny = TINY.filter(({ order }) => range.has(order));
  const tinyShare = tiny.reduce((sum, { share }) => sum + share, 0) / 100;
  if (range.max < TINY.length || random.chance(tinyShare)) return pickByShare(tiny, random).order;
  const least = max(range.min, TINY.length);
  if (!random.chance(LARGE)) return evenInLogarithm(least, range.max, random);
  return between(ceil(range.max - (range.max - least) / 4), range.max, random);
}

/** Most faults show sooner in a large graph, but some only in a tiny one. */
export const anySizing: Sizing = {
  startsAt: 0,
  defaultMax: (size, min) => max(MAXIMA[size], 2 * min),
  draw(range, random) {
    for (;;) {
      const order = drawOrder(range, random);
      if (range.has(order)) return order;
    }
  },
};
