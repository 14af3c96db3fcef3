import { IntStack } from '../../algorithms/int-stack.js';
import { splitSize } from '../../random/distributions.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { writeTriangulation } from '../maps/triangulation.js';
import type { Weights } from './tables.js';

function arraysFor(dartCount: number): Record<'triangulation' | 'triangles' | 'dual', Int32Array> {
  return {
    triangulation: new Int32s(dartCount),
    triangles: new Int32s(dartCount),
    dual: new Int32s(dartCount),
  };
}

/** Small cores share their working memory, since allocating it takes longer than using it. */
let shared = arraysFor(0);
const MOST_SHARED_DARTS = 65_536;

/**
 * A uniform rooted 3-connected cubic map on 2·`size` nodes: the dual of a triangulation. Returns its ends,
 * with dart 0 as the root, in an array that may be longer and that the next call may overwrite.
 */
export function sampleCore(size: number, random: Random): Int32Array {
  const dartCount = 6 * size;
  if (shared.dual.length < dartCount && dartCount <= MOST_SHARED_DARTS) shared = arraysFor(2 * dartCount);
  const { triangulation, triangles, dual } = dartCount <= shared.dual.length ? shared : arraysFor(dartCount);
  writeTriangulation(size + 2, random, triangulation, triangles);
  for (let face = 0, at = 0; at < dartCount; face++, at += 3) {
    dual[triangles[at]] = dual[triangles[at + 1]] = dual[triangles[at + 2]] = face;
  }
  return dual;
}

const pendingTrees = new IntStack();

/**
 * Shares out the size of a core network. Lists the sizes of the networks on the core's edges in `sizes`,
 * and returns the size of the core itself. The trees serve only to give each outcome its right weight:
 * a core with k + 1 pairs of nodes has 3k + 2 edges besides the root, and so as many slots as two beside k
 * tree nodes.
 */
export function drawCoreSizes(weights: Weights, size: number, random: Random, sizes: IntStack): number {
  const { trees, treeNodes, treePairs, treeQuadruples, slots, slotPairs } = weights;
  sizes.length = pendingTrees.length = 0;
  if (size === 2) return size;

  const rest = size - 1;
  const { withTwoTrees, withThreeTrees } = weights;
  const hasThree = random.fraction() * (withTwoTrees[rest] + withThreeTrees[rest]) >= withTwoTrees[rest];
  const inSlots = hasThree
    ? splitSize(random, weights.slotsBesideThree, weights.threeTrees, rest, withThreeTrees[rest])
    : splitSize(random, weights.slotsBesideTwo, weights.twoTrees, rest, withTwoTrees[rest]);
  const inTrees = rest - inSlots;
  const third = hasThree ? splitSize(random, trees, treePairs, inTrees, weights.treeTriples[inTrees]) : 0;
  if (third > 0) pendingTrees.push(third);
  pushPair(sizes, slots, slotPairs, inSlots, random);
  pushPair(pendingTrees, trees, treePairs, inTrees - third, random);

  let coreSize = 1;
  for (; pendingTrees.length > 0; coreSize++) {
    const tree = pendingTrees.pop();
    if (tree === 1) continue;
    const atNode = splitSize(random, treeNodes, treeQuadruples, tree, trees[tree]);
    if (atNode > 1) {
      const first = splitSize(random, slots, slotPairs, atNode - 1, weights.slotTriples[atNode - 1]);
      if (first > 0) sizes.push(first);
      pushPair(sizes, slots, slotPairs, atNode - 1 - first, random);
    }
    const below = tree - atNode;
    const left = below === 1 ? 1 : splitSize(random, treePairs, treePairs, below, treeQuadruples[below]);
    pushPair(pendingTrees, trees, treePairs, left, random);
    pushPair(pendingTrees, trees, treePairs, below - left, random);
  }
  return coreSize;
}

/** Splits a size between two objects of one kind, and lists those that are not empty, in no set order. */
function pushPair(
  list: IntStack,
  singles: Float64Array,
  pairs: Float64Array,
  size: number,
  random: Random,
): void {
  const first = size <= 1 ? size : splitSize(random, singles, singles, size, pairs[size]);
  if (first > 0) list.push(first);
  if (first < size) list.push(size - first);
}
