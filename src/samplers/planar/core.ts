import { IntStack } from '../../algorithms/int-stack.js';
import { splitSize } from '../../random/distributions.js';
import type { Random } from '../../random/random.js';
import { type Closure, WHITE } from './closure.js';
import type { Tables } from './weights.js';

const NO_LIMIT = Infinity;
/** In place of a branch's size: the walk comes back up to the node. */
const GO_BACK = -1;

/** The branches that the walk round the tree has yet to visit, as pairs: their node and their size. */
const branches = new IntStack();

/**
 * Leaves a uniform 3-connected core in `closure`, with the sizes of its networks and of what hangs
 * from its nodes. They add up to `size`. Every failure starts over: keeping any part would be biased.
 */
export function drawCore(tables: Tables, size: number, random: Random, closure: Closure): void {
  const { steps, trees, coreAttempts, rooted, networks } = tables;
  for (;;) {
    const stepSize = splitSize(random, steps, trees, size, coreAttempts[size]);
    const cornerSize = splitSize(random, rooted, networks, stepSize, steps[stepSize]);
    closure.start(cornerSize, stepSize - cornerSize);
    const treeSize = size - stepSize;
    const mostLeaves = treeSize === 0 ? random.harmonicLimit(3) : NO_LIMIT;
    startTree(tables, treeSize, random, closure);
    if (walkTree(tables, mostLeaves, random, closure) && closure.finish(random)) return;
  }
}

/** An unrooted tree is drawn from one unit of its size, which lies at a black node or at a leaf. */
function startTree(tables: Tables, size: number, random: Random, closure: Closure): void {
  const { fromBlack, fromLeaf, subtrees, underBlack, twoUnderBlack, threeUnderBlack } = tables;
  branches.length = 0;
  if (size > 0 && random.chance(fromBlack[size] / (fromBlack[size] + 3 * fromLeaf[size]))) {
    const own = splitSize(random, tables.pointedRooted, threeUnderBlack, size, fromBlack[size]);
    const node = closure.addBlack(own);
    const last = splitSize(random, underBlack, twoUnderBlack, size - own, threeUnderBlack[size - own]);
    branches.pushPair(node, last);
    pushBranches(node, underBlack, twoUnderBlack, size - own - last, random);
    return;
  }
  const leaf = splitSize(random, tables.pointedNetworks, subtrees, size, fromLeaf[size]);
  const isBlack = random.chance(tables.blackSubtrees[size - leaf] / subtrees[size - leaf]);
  closure.addStem((isBlack ? addBlack : addWhite)(tables, size - leaf, random, closure), leaf);
}

/** Draws the rest of the tree on the way round it. Gives up once it has too many leaves. */
function walkTree(tables: Tables, mostLeaves: number, random: Random, closure: Closure): boolean {
  const { networks, underBlack, underWhite } = tables;
  for (let leaves = 3; branches.length > 0;) {
    const size = branches.pop();
    const node = branches.pop();
    if (size === GO_BACK) {
      closure.addSide(node);
    } else if (random.fraction() * (node & WHITE ? underWhite : underBlack)[size] < networks[size]) {
      closure.addStem(node, size);
    } else {
      if (++leaves > mostLeaves) return false;
      branches.pushPair(node, GO_BACK);
      const child =
        node & WHITE ? addBlack(tables, size, random, closure) : addWhite(tables, size, random, closure);
      closure.descend(node, child);
    }
  }
  return true;
}

function addBlack(tables: Tables, size: number, random: Random, closure: Closure): number {
  const own = splitSize(random, tables.rooted, tables.twoUnderBlack, size, tables.blackSubtrees[size]);
  const node = closure.addBlack(own);
  pushBranches(node, tables.underBlack, tables.twoUnderBlack, size - own, random);
  return node;
}

function addWhite(tables: Tables, size: number, random: Random, closure: Closure): number {
  const node = closure.addWhite();
  pushBranches(node, tables.underWhite, tables.whiteSubtrees, size, random);
  return node;
}

function pushBranches(
  node: number,
  one: Float64Array,
  two: Float64Array,
  size: number,
  random: Random,
): void {
  const first = splitSize(random, one, one, size, two[size]);
  branches.pushPair(node, size - first);
  branches.pushPair(node, first);
}
