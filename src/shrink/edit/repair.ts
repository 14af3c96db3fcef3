import type { Shape } from '../../algorithms/edge-list.js';
import { degreesOf, incidenceOf } from '../../algorithms/incidence.js';
import { hasLoop } from '../../algorithms/simple-graph.js';
import type { Space } from '../space.js';
import { contracting, edit, type Edit } from './edit.js';
import { paddingsOf } from './pad.js';
import { blocksOf, componentsOf, keepingEdges, keepingNodes, loopsOf } from './parts.js';
import { compose, type Reduction } from './reduction.js';

/** Smoothing can leave new nodes of low degree, but seldom for long. */
const MOST_SMOOTHING_ROUNDS = 12;

/**
 * The reduction if it belongs to the space, or else a part of it that does. Cutting into a graph leaves
 * crumbs and loose ends, and most families allow neither. `leastDegree` is that of the graph before.
 */
export function repair(space: Space, reduction: Reduction, leastDegree: number): Reduction | undefined {
  let previous: Reduction | undefined;
  for (const attempt of repairsOf(reduction, leastDegree, space)) {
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

function* repairsOf(reduction: Reduction, leastDegree: number, space: Space): Iterable<Reduction> {
  const apply = (changes: Edit): Reduction =>
    (reduction = compose(reduction, edit(reduction.shape, changes)));
  const smooth = (): Reduction => {
    for (let round = 0; round < MOST_SMOOTHING_ROUNDS; round++) {
      const contractEdges = edgesAtLowNodes(reduction.shape, Math.min(3, leastDegree));
      if (contractEdges.length === 0) break;
      apply(contracting(contractEdges, space));
    }
    return reduction;
  };

  yield reduction;
  if (space.multi && !space.loops && hasLoop(reduction.shape))
    yield apply({ deleteEdges: loopsOf(reduction.shape) });
  const components = componentsOf(reduction.shape);
  if (components.length > 1) yield apply(keepingNodes(reduction.shape, components[0]));
  yield smooth();
  if (space.multi) yield apply({ simplify: true });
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
