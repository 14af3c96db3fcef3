import type { EdgeList } from '../../algorithms/edge-list.js';
import { pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { graphWith } from './ends.js';

interface Stacking extends Strategy {
  /** The face to fill next, of `count` faces that are listed from the oldest to the newest. */
  nextFace(count: number, random: Random): number;
}

const STACKINGS: readonly Stacking[] = [
  { name: 'anywhere', share: 12, nextFace: (count, random) => random.below(count) },
  { name: 'in a newest face', share: 2, nextFace: (count, random) => count - 1 - random.below(3) },
  {
    name: 'in bursts',
    share: 2,
    nextFace: (count, random) => count - 1 - random.below(random.chance(1 / 3) ? count : 3),
  },
];

/** From K4, puts a node in a face and joins it to the three corners, again and again. */
export function stackedTriangulation(order: number, random: Random): EdgeList {
  const { nextFace } = pickByShare(STACKINGS, random);
  const ends = [0, 1, 0, 2, 1, 2, 0, 3, 1, 3, 2, 3];
  const corners = [0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3];
  for (let node = 4; node < order; node++) {
    const at = 3 * nextFace(corners.length / 3, random);
    const [a, b, c] = [corners[at], corners[at + 1], corners[at + 2]];
    // The last face takes the place of the filled one.
    for (let corner = 2; corner >= 0; corner--) corners[at + corner] = corners[corners.length - 3 + corner];
    corners.length -= 3;
    corners.push(a, b, node, a, c, node, b, c, node);
    ends.push(a, node, b, node, c, node);
  }
  return graphWith(order, ends);
}
