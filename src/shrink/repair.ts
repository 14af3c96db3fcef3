import { findBlocks } from '../algorithms/blocks.js';
import { findComponents } from '../algorithms/components.js';
import type { Shape } from '../algorithms/edge-list.js';
import { degreesOf, incidenceOf } from '../algorithms/incidence.js';
import { edit, type Edit } from './edit.js';
import { paddingsOf } from './pad.js';
import { compose, type Reduction } from './reduction.js';
import type { Space } from './space.js';

/** Smoothing can leave new nodes of low degree, but seldom for long. */
const MOST_SMOOTHING_ROUNDS = 12;

/** The places in `groupOf` by group, the largest groups first. */
export function groupsOf(groupOf: Int32Array, count: number): number[][] {
  const groups = Array.from({ length: count }, (): number[] => []);
  groupOf.forEach((group, place) => groups[group].push(place));
  return groups.sort((a, b) => b.length - a.length);
}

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

/**
 * The reduction if it belongs to the space, or else a part of it that does. Cutting into a graph leaves
 * crumbs and loose ends, and most families allow neither. `leastDegree` is that of the graph before.
 */
export function repair(space: Space, reduction: Reduction, leastDegree: number): Reduction | undefined {
  let previous: Reduction | undefined;
  for (const attempt of repairsOf(reduction, leastDegree, space.multi)) {
    if (attempt === previous) continue;
    previous = attempt;
    const member = memberFrom(space, attempt);
    if (member) return member;
  }
  return undefined;
}

/** The reduction if it belongs to the space, padded if it has too few nodes. */
export function memberFrom(space: Space, reduction: Reduction): Reduction | undefined {
  const isShort = space.sizedBy === 'nodes' && reduction.shape.order < space.sizes.min;
  for (const attempt of isShort ? paddingsOf(reduction, space.sizes.min) : [reduction]) {
    if (space.contains(attempt.shape)) return attempt;
  }
  return undefined;
}

function* repairsOf(reduction: Reduction, leastDegree: number, multi: boolean): Iterable<Reduction> {
  const apply = (changes: Edit): Reduction =>
    (reduction = compose(reduction, edit(reduction.shape, changes)));
  const smooth = (): Reduction => {
    for (let round = 0; round < MOST_SMOOTHING_ROUNDS; round++) {
      const contractEdges = edgesAtLowNodes(reduction.shape, Math.min(3, leastDegree));
      if (contractEdges.length === 0) break;
      apply({ contractEdges, simplify: !multi });
    }
    return reduction;
  };

  yield reduction;
  const components = componentsOf(reduction.shape);
  if (components.length > 1) yield apply(keepingNodes(reduction.shape, components[0]));
  yield smooth();
  if (multi) yield apply({ simplify: true });
  const blocks = leastDegree < 2 ? [] : blocksOf(reduction.shape);
  if (blocks.length < 2) return;
  yield apply(keepingEdges(reduction.shape, blocks[0]));
  yield smooth();
}

/** An edge at each node whose degree is too low. Contracting it prunes a leaf, or smooths a node of degree 2. */
function edgesAtLowNodes(shape: Shape, leastDegree: number): number[] {
  const { start, darts } = incidenceOf(shape);
  const edges: number[] = [];
  degreesOf(shape).forEach((degree, node) => {
    if (degree > 0 && degree < leastDegree) edges.push(darts[start[node]] >> 1);
  });
  return edges;
}
