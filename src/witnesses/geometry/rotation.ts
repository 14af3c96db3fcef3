import type { EdgeList, Rotation } from '../../algorithms/edge-list.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import type { Option } from '../../input/options.js';
import { dartsByNode } from '../checkers/answers.js';
import { PlaneDrawing } from './plane-drawing.js';
import { comparePoints, withPositions } from './points.js';

export const positionsOption: Option = {
  expected: 'true, or a Map, a plain object or an array with a point for each node',
  accepts: (value) => typeof value === 'boolean' || (typeof value === 'object' && value !== null),
};

/** The embedding of the drawing that an option `positions` gives. Throws unless the drawing is plane. */
export function rotationAt(graph: AnyGraph, keyed: KeyedGraph, positions: unknown): Rotation {
  return withPositions(graph, keyed, positions, (points) =>
    rotationIn(new PlaneDrawing(keyed, points), keyed),
  );
}

/**
 * Sorts the darts of each node clockwise, with y upwards, from straight up. Parallel edges lie side by
 * side, so their order at one end is the reverse of that at the other. Loops come last, and are empty.
 */
export function rotationIn({ corners, sideOf }: PlaneDrawing, graph: EdgeList): Rotation {
  const { ends } = graph;
  const rotation = new Int32Array(ends.length);
  dartsByNode(graph).forEach((darts, node) => {
    const center = corners[node];
    /** 0 for the right half of the plane, 1 for the left, and 2 for a loop. */
    const sectorOf = (end: number): number => (end === node ? 2 : +(comparePoints(corners[end], center) < 0));
    darts.sort((dart, other) => {
      const [end, otherEnd] = [ends[dart ^ 1], ends[other ^ 1]];
      if (end === otherEnd) return end < node ? other - dart : dart - other;
      return sectorOf(end) - sectorOf(otherEnd) || sideOf(center, corners[end], corners[otherEnd]);
    });
    darts.forEach((dart, place) => (rotation[dart] = darts[(place + 1) % darts.length]));
  });
  return rotation;
}
