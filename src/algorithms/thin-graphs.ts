import { Int32s } from '../runtime/typed-arrays.js';
import { findBlocks } from './blocks.js';
import { edgeCountOf, type EdgeList } from './edge-list.js';
import { degreesOf, incidenceOf } from './incidence.js';
import { canEmbed } from './planarity/planarity.js';
import { simplify } from './simple-graph.js';

/** Whether the graph stays planar when one more node is joined to all the others. Linear time. */
export function canEmbedOnOneFace({ order, ends }: EdgeList): boolean {
  const coned = new Int32s(ends.length + 2 * order).fill(order);
  coned.set(ends);
  for (let node = 0; node < order; node++) coned[ends.length + 2 * node] = node;
  return canEmbed({ order: order + 1, ends: coned });
}

/** Whether no edge is on two cycles: then each cycle is a block, and no node has 3 edges in one block. */
export function hasDisjointCycles(graph: EdgeList): boolean {
  const { count, blockOf } = findBlocks(graph);
  const { start, darts } = incidenceOf(graph);
  const degreeInBlock = new Int32s(count);
  for (let node = 0; node < graph.order; node++) {
    const [first, end] = [start[node], start[node + 1]];
    for (let slot = first; slot < end; slot++)
      if (++degreeInBlock[blockOf[darts[slot] >> 1]] > 2) return false;
    for (let slot = first; slot < end; slot++) degreeInBlock[blockOf[darts[slot] >> 1]] = 0;
  }
  return true;
}

/**
 * Whether the graph has no K4 minor. Exactly then, nothing remains after taking away nodes with at
 * most two neighbors, one at a time, and joining those neighbors (Duffin, 1965).
 */
export function isSeriesParallel(multigraph: EdgeList): boolean {
  const graph = simplify(multigraph);
  const { order, ends } = graph;
  if (edgeCountOf(graph) > 2 * order) return false;
  const neighbors = Array.from({ length: order }, () => new Set<number>());
  for (let dart = 0; dart < ends.length; dart++) neighbors[ends[dart]].add(ends[dart ^ 1]);
  // No degree ever rises, so a node that is ready stays ready.
  const ready = new Set<number>();
  degreesOf(graph).forEach((degree, node) => degree <= 2 && ready.add(node));
  for (const node of ready) {
    for (const neighbor of neighbors[node]) {
      const others = neighbors[neighbor];
      others.delete(node);
      for (const other of neighbors[node]) if (other !== neighbor) others.add(other);
      if (others.size <= 2) ready.add(neighbor);
    }
  }
  return ready.size === order;
}
