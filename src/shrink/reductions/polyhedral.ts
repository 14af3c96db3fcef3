import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { type Incidence, incidenceOf } from '../../algorithms/incidence.js';
import { flagsOf } from '../../algorithms/lists.js';
import { edit } from '../edit/edit.js';
import { blocksOutside, collapsingAround } from '../edit/parts.js';
import type { Reduction } from '../edit/reduction.js';

/**
 * Minors of a 3-connected graph that have fewer nodes and are still 3-connected, the largest steps
 * first. Those of a triangulation are triangulations. Every 3-connected graph but K4 has one.
 */
export function* polyhedralReductions(shape: Shape): Generator<Reduction> {
  const { order } = shape;
  if (order <= 4) return;
  const incidence = incidenceOf(shape);
  for (let size = order >> 1; size > 2; size >>= 1) {
    for (let center = 0; center < order; center += size) {
      yield* collapse(shape, ballOf(shape, incidence, center, size));
    }
  }
  for (let edge = edgeCountOf(shape) - 1; edge >= 0; edge--) yield* reduceAtEdge(shape, edge);
}

/**
 * Keeps the largest block outside a connected region, and contracts all else into one node. No two
 * nodes separate the result: without that node the block is left, and any other two would have
 * separated the graph before.
 */
function* collapse(shape: Shape, region: readonly number[]): Generator<Reduction> {
  const [block = []] = blocksOutside(shape, region);
  if (block.length >= 3) yield edit(shape, collapsingAround(shape, block, true));
}

/**
 * Contracts the edge uv, unless u, v and some third node w separate the graph. Then it keeps u, v
 * and one block between such nodes, which in a triangulation empties a separating triangle:
 *
 *          u                    u
 *        / | \                / |
 *     kept w dropped   =>  kept w
 *        \ | /                \ |
 *          v                    v
 */
function* reduceAtEdge(shape: Shape, edge: number): Generator<Reduction> {
  const blocks = blocksOutside(shape, shape.ends.subarray(2 * edge, 2 * edge + 2));
  if (blocks.length === 1) {
    yield edit(shape, { contractEdges: [edge], simplify: true });
    return;
  }
  for (const kept of blocks) {
    yield edit(shape, { contractEdges: blocks.filter((block) => block !== kept).flat(), simplify: true });
  }
}

/** The `size` nodes that a breadth-first search from `center` reaches first. */
function ballOf({ order, ends }: Shape, { start, darts }: Incidence, center: number, size: number): number[] {
  const reached = [center];
  const isReached = flagsOf(reached, order);
  for (const node of reached) {
    for (let slot = start[node]; slot < start[node + 1] && reached.length < size; slot++) {
      const neighbor = ends[darts[slot] ^ 1];
      if (!isReached[neighbor]) reached.push(neighbor);
      isReached[neighbor] = 1;
    }
  }
  return reached;
}
