import { edgeCountOf, type EdgeList, type Shape } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { faceCyclesOf, walkFrom } from '../../algorithms/polyhedra.js';
import { edit } from '../edit/edit.js';
import type { Reduction } from '../edit/reduction.js';
import { polyhedralReductions } from './polyhedral.js';

/** For a graph, whether a face of some length may be its outer face, starting at some node. */
export type RootingRule = (graph: EdgeList) => (faceLength: number, root: number) => boolean;

/** Smaller polyhedra, each with an outer face that `rule` allows. */
export function* cNetReductions(shape: Shape, rule: RootingRule): Generator<Reduction> {
  for (const steps of [polyhedralReductions(shape), deletions(shape)]) {
    for (const reduction of steps) {
      const outerFace = nearestOuterFace(reduction.shape, rule);
      if (outerFace) yield { ...reduction, shape: { ...reduction.shape, outerFace } };
    }
  }
}

/** Deleting an outer edge or node lengthens the outer face, which `edit` alone cannot know. */
function* deletions(shape: Shape): Generator<Reduction> {
  const { ends, outerFace = [] } = shape;
  for (const node of outerFace) yield edit(shape, { deleteNodes: [node] });
  const degrees = degreesOf(shape);
  for (let edge = edgeCountOf(shape) - 1; edge >= 0; edge--) {
    if (degrees[ends[2 * edge]] > 3 && degrees[ends[2 * edge + 1]] > 3)
      yield edit(shape, { deleteEdges: [edge] });
  }
}

/**
 * The allowed face that has most nodes of what is left of the old outer face. It starts at the
 * earliest of those that it can, and runs the same way round.
 */
function nearestOuterFace(shape: Shape, rule: RootingRule): number[] | undefined {
  const { order, outerFace: remnant = [] } = shape;
  const allows = rule(shape);
  const oldPlaces = new Int32Array(order).fill(remnant.length);
  for (let place = remnant.length - 1; place >= 0; place--) oldPlaces[remnant[place]] = place;
  const isOld = (node: number): boolean => oldPlaces[node] < remnant.length;

  let best: { cycle: number[]; root: number; overlap: number } | undefined;
  for (const cycle of faceCyclesOf(shape)) {
    const overlap = cycle.filter(isOld).length;
    if (best && overlap <= best.overlap) continue;
    const roots = cycle.filter((node) => allows(cycle.length, node));
    if (roots.length === 0) continue;
    best = {
      cycle,
      overlap,
      root: roots.reduce((root, node) => (oldPlaces[node] < oldPlaces[root] ? node : root)),
    };
  }
  if (!best) return undefined;

  const { cycle, root } = best;
  const [forward, backward] = ([1, -1] as const).map((step) => walkFrom(cycle, cycle.indexOf(root), step));
  const distanceAhead = (walk: number[]): number => {
    const next = walk.slice(1).find(isOld) ?? root;
    return (oldPlaces[next] - oldPlaces[root] + remnant.length) % remnant.length;
  };
  return distanceAhead(backward) < distanceAhead(forward) ? backward : forward;
}
