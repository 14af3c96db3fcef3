import type { EdgeList } from '../../algorithms/edge-list.js';
import { pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { graphWith } from './ends.js';

interface Stacking extends Strategy {
  /** The place to build on next, of `count` that are listed from the oldest to the newest. */
  nextPlace(count: number, random: Random): number;
}

const STACKINGS: readonly Stacking[] = [
  { name: 'anywhere', share: 12, nextPlace: (count, random) => random.below(count) },
  { name: 'at the newest', share: 2, nextPlace: (count, random) => count - 1 - random.below(3) },
  {
    name: 'in bursts',
    share: 2,
    nextPlace: (count, random) => count - 1 - random.below(random.chance(1 / 3) ? count : 3),
  },
];

/** From K4, puts a node in a face and joins it to the three corners, again and again. */
export function stackedTriangulation(order: number, random: Random): EdgeList {
  const { nextPlace } = pickByShare(STACKINGS, random);
  const ends = [0, 1, 0, 2, 1, 2, 0, 3, 1, 3, 2, 3];
  const corners = [0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3];
  for (let node = 4; node < order; node++) {
    const at = 3 * nextPlace(corners.length / 3, random);
    const [a, b, c] = [corners[at], corners[at + 1], corners[at + 2]];
    // The last face takes the place of the filled one.
    for (let corner = 2; corner >= 0; corner--) corners[at + corner] = corners[corners.length - 3 + corner];
    corners.length -= 3;
    corners.push(a, b, node, a, c, node, b, c, node);
    ends.push(a, node, b, node, c, node);
  }
  return graphWith(order, ends);
}

/**
 * From a triangle, joins a new node to both ends of an edge, again and again. The graph is series-parallel,
 * and in half of the cases outerplanar, since no edge is then used twice.
 */
export function stackedTriangles(order: number, random: Random): EdgeList {
  const { nextPlace } = pickByShare(STACKINGS, random);
  const isOuterplanar = random.chance(1 / 2);
  const ends = [0, 1, 1, 2, 2, 0];
  const open = [0, 2, 4];
  for (let node = 3; node < order; node++) {
    const place = nextPlace(open.length, random);
    const dart = open[place];
    open[isOuterplanar ? place : open.length] = ends.length;
    open.push(ends.length + 2);
    ends.push(ends[dart], node, ends[dart + 1], node);
  }
  return graphWith(order, ends);
}

/** From a path, joins a new node to one other, again and again. */
export function stackedTree(order: number, random: Random): EdgeList {
  const { nextPlace } = pickByShare(STACKINGS, random);
  const ends = [0, 1, 1, 2];
  for (let node = 3; node < order; node++) ends.push(nextPlace(node, random), node);
  return graphWith(order, ends);
}
