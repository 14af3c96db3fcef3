import { edgeCountOf, type EdgeList, type Rotation } from '../../algorithms/edge-list.js';
import { complementOf } from '../../algorithms/lists.js';
import { bundlesOf, type PlaneChoice } from './plane-choice.js';

/**
 * A multigraph as a simple graph of points and straight segments. The first points are its nodes.
 * The others are bends: one on each parallel edge and two on each loop.
 */
export interface Frame extends EdgeList {
  readonly graph: EdgeList;
  /** For each edge, its points from source to target. */
  readonly routes: readonly (readonly number[])[];
  /** The edges that may cross others. A planar graph has none. */
  readonly loose: readonly number[];
  /** The darts below this belong to fixed segments, which never cross. The other segments are loose. */
  readonly fixedDarts: number;
  /** The embedding of the fixed segments. */
  readonly rotation: Rotation;
  /** A fixed dart with the outer face on its left. */
  readonly outerDart: number;
}

export function frameOf(graph: EdgeList, { fixed, rotation, outerDart }: PlaneChoice): Frame {
  const isParallel = new Set(bundlesOf(graph).flatMap((bundle) => (bundle.length > 1 ? bundle : [])));
  const routes: number[][] = [];
  const ends: number[] = [];
  let order = graph.order;
  const addSegments = (edge: number): void => {
    const [source, target] = [graph.ends[2 * edge], graph.ends[2 * edge + 1]];
    const bends = source === target ? [order++, order++] : isParallel.has(edge) ? [order++] : [];
    routes[edge] = [source, ...bends, target];
    routes[edge].slice(1).forEach((point, index) => ends.push(routes[edge][index], point));
  };
  /** For each dart of the fixed edges, the dart of the segment that it starts with. */
  const leading: number[] = [];
  for (const edge of fixed) {
    leading.push(ends.length);
    addSegments(edge);
    leading.push(ends.length - 1);
  }
  const fixedDarts = ends.length;
  const loose = complementOf(fixed, edgeCountOf(graph));
  loose.forEach(addSegments);

  // At a bend, an odd dart and the one after it are the only two.
  const turned = Int32Array.from({ length: fixedDarts }, (_, dart) => (dart & 1 ? dart + 1 : dart - 1));
  leading.forEach((dart, index) => (turned[dart] = leading[rotation[index]]));
  return {
    graph,
    order,
    ends: Int32Array.from(ends),
    routes,
    loose,
    fixedDarts,
    rotation: turned,
    outerDart: leading[outerDart],
  };
}
