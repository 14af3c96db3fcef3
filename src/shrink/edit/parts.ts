import { findBlocks } from '../../algorithms/blocks.js';
import { findComponents } from '../../algorithms/components.js';
import { type Shape, withEdges } from '../../algorithms/edge-list.js';
import { complementOf, flagsOf, groupsOf, numbersBelow } from '../../algorithms/lists.js';
import type { Edit } from './edit.js';

/** The nodes of each component, the largest first. */
export function componentsOf(shape: Shape): number[][] {
  const { componentOf, count } = findComponents(shape);
  return largestFirst(groupsOf(componentOf, count));
}

/** The edges of each block, the largest first. */
export function blocksOf(shape: Shape): number[][] {
  const { blockOf, count } = findBlocks(shape);
  return largestFirst(groupsOf(blockOf, count));
}

export function loopsOf({ ends }: Shape): number[] {
  return numbersBelow(ends.length >> 1).filter((edge) => ends[2 * edge] === ends[2 * edge + 1]);
}

export function keepingNodes(shape: Shape, nodes: ArrayLike<number>): Edit {
  return { deleteNodes: complementOf(nodes, shape.order) };
}

export function keepingEdges(shape: Shape, edges: readonly number[]): Edit {
  return keepingNodes(shape, withEdges(shape, edges).ends);
}

function largestFirst(groups: number[][]): number[][] {
  return groups.sort((a, b) => b.length - a.length);
}

/** The edges of each block that is left without these nodes, the largest block first. */
export function blocksOutside(shape: Shape, nodes: ArrayLike<number>): number[][] {
  const edges = edgesOutside(shape, nodes);
  return blocksOf(withEdges(shape, edges)).map((block) => block.map((index) => edges[index]));
}

/** Keeps a block, and contracts each component of the other nodes into one node. */
export function collapsingAround(shape: Shape, block: readonly number[], simplify: boolean): Edit {
  return { contractEdges: edgesOutside(shape, withEdges(shape, block).ends), simplify };
}

/** The edges with no end among these nodes. */
function edgesOutside({ order, ends }: Shape, nodes: ArrayLike<number>): number[] {
  const isInside = flagsOf(nodes, order);
  const edges: number[] = [];
  for (let dart = 0; dart < ends.length; dart += 2) {
    if (!isInside[ends[dart]] && !isInside[ends[dart + 1]]) edges.push(dart >> 1);
  }
  return edges;
}
