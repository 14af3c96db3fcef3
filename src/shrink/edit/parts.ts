import { findBlocks } from '../../algorithms/blocks.js';
import { findComponents } from '../../algorithms/components.js';
import type { Shape } from '../../algorithms/edge-list.js';
import type { Edit } from './edit.js';

/** The nodes of each component, the largest first. */
export function componentsOf(shape: Shape): number[][] {
  const { componentOf, count } = findComponents(shape);
  return groupsOf(componentOf, count);
}

/** The edges of each block, the largest first. */
export function blocksOf(shape: Shape): number[][] {
  const { blockOf, count } = findBlocks(shape);
  return groupsOf(blockOf, count);
}

export function keepingNodes(shape: Shape, nodes: Iterable<number>): Edit {
  const isKept = new Uint8Array(shape.order);
  for (const node of nodes) isKept[node] = 1;
  return { deleteNodes: [...isKept.keys()].filter((node) => !isKept[node]) };
}

export function keepingEdges(shape: Shape, edges: readonly number[]): Edit {
  return keepingNodes(
    shape,
    edges.flatMap((edge) => [shape.ends[2 * edge], shape.ends[2 * edge + 1]]),
  );
}

/** The places in `groupOf` by group, the largest groups first. */
export function groupsOf(groupOf: Int32Array, count: number): number[][] {
  const groups = Array.from({ length: count }, (): number[] => []);
  groupOf.forEach((group, place) => groups[group].push(place));
  return groups.sort((a, b) => b.length - a.length);
}
