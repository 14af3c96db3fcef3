import type { Shape } from '../../algorithms/edge-list.js';
import { type Incidence, incidenceOf } from '../../algorithms/incidence.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { edit } from '../edit/edit.js';
import type { Reduction } from '../edit/reduction.js';

/**
 * Smaller trees that use only the allowed degrees. Deleting a leaf or contracting an edge seldom
 * gives one: with degrees 1 and 3, neither ever does. These cut whole branches off one node.
 */
export function* treeCuts(tree: Shape, degrees: readonly number[]): Generator<Reduction> {
  const branches = new Branches(tree);
  const { ends, order } = tree;

  // Make a node a leaf, keeping the least first.
  for (const dart of branches.bySize(ends.keys())) {
    const others = branches.dartsAt(ends[dart]).filter((other) => other !== dart);
    if (others.length > 0) yield edit(tree, { deleteNodes: branches.nodesOf(others) });
  }

  for (let node = 0; node < order; node++) {
    const darts = branches.bySize(branches.dartsAt(node));
    // Keep two branches, and join them without the node.
    for (let first = darts.length - 1; first > 0; first--) {
      for (let second = first - 1; second >= 0; second--) {
        const deleteNodes = branches.nodesOf(darts.filter((_, index) => index !== first && index !== second));
        const joining = darts[second];
        yield edit(tree, { deleteNodes, contractEdges: [joining >> 1], survivor: ends[joining ^ 1] });
      }
    }
    // Lower the degree, without the largest branches or without the smallest.
    for (const degree of degrees) {
      if (degree < 2 || degree >= darts.length) continue;
      yield edit(tree, { deleteNodes: branches.nodesOf(darts.slice(degree)) });
      yield edit(tree, { deleteNodes: branches.nodesOf(darts.slice(0, -degree)) });
    }
  }
}

/** The branch of a dart is all that the tree reaches through it. */
class Branches {
  private readonly ends: Int32Array;
  private readonly incidence: Incidence;
  private readonly sizes: Int32Array;

  constructor(tree: Shape) {
    const { order, ends } = tree;
    this.ends = ends;
    this.incidence = incidenceOf(tree);
    this.sizes = new Int32s(ends.length);
    const below = new Int32s(order).fill(1);
    for (const dart of this.dartsThrough(this.dartsAt(0)).reverse()) {
      this.sizes[dart] = below[ends[dart ^ 1]];
      below[ends[dart]] += this.sizes[dart];
      this.sizes[dart ^ 1] = order - this.sizes[dart];
    }
  }

  dartsAt(node: number): number[] {
    const { start, darts } = this.incidence;
    return [...darts.subarray(start[node], start[node + 1])];
  }

  /** The darts, those with the smallest branches first. */
  bySize(darts: Iterable<number>): number[] {
    return [...darts].sort((a, b) => this.sizes[a] - this.sizes[b]);
  }

  nodesOf(darts: readonly number[]): number[] {
    return this.dartsThrough(darts).map((dart) => this.ends[dart ^ 1]);
  }

  /** The given darts and all that lead on from them, each after the one that it follows. */
  private dartsThrough(first: readonly number[]): number[] {
    const { start, darts } = this.incidence;
    const found = [...first];
    for (const dart of found) {
      const node = this.ends[dart ^ 1];
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        if (darts[slot] !== (dart ^ 1)) found.push(darts[slot]);
      }
    }
    return found;
  }
}
