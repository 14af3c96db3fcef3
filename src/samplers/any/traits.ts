import { isPlanarWithConnectivity } from '../../algorithms/connectivity.js';
import { edgeCountOf, type EdgeList } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { simpleEdgesOf } from '../../algorithms/simple-graph.js';
import { graphWith } from './ends.js';
import { bipartitePartOf } from './restrict.js';

/** What a planar graph must be, and whether it may have parallel edges and loops. */
export interface Traits {
  readonly connectivity: number;
  /** Infinity for no bound. A loop counts twice. */
  readonly maxDegree: number;
  readonly bipartite: boolean;
  readonly eulerian: boolean;
  readonly multi: boolean;
  readonly loops: boolean;
}

export function hasTraits(graph: EdgeList, traits: Traits): boolean {
  const { ends } = graph;
  const loopEnds = ends.filter((node, dart) => dart % 2 === 0 && node === ends[dart + 1]);
  const distinctEdges = (): number => simpleEdgesOf(graph).length + new Set(loopEnds).size;
  return (
    (traits.loops || loopEnds.length === 0) &&
    degreesOf(graph).every((degree) => degree <= traits.maxDegree && !(traits.eulerian && degree % 2)) &&
    (traits.multi || distinctEdges() === edgeCountOf(graph)) &&
    (!traits.bipartite || bipartitePartOf(graph).ends.length === ends.length) &&
    isPlanarWithConnectivity(graph, traits.connectivity)
  );
}

/**
 * For connectivity 1 and 2, and any other traits, these hold a smallest graph of even order and one of
 * odd order. Subdividing them gives all larger orders. Each pair of digits is an edge.
 */
const SMALLEST = {
  edge: '01',
  'double edge': '01 01',
  path: '01 12',
  triangle: '01 12 20',
  'doubled path': '01 01 12 12',
  square: '01 12 23 30',
  'K2,3': '02 03 04 12 13 14',
  'K2,3 with one path doubled': '02 03 04 12 13 14 02 12',
  'two squares at a node': '01 12 23 30 04 45 56 60',
  'ring of three squares': '03 31 04 41 15 52 16 62 27 70 28 80',
};

export function smallestWith(traits: Traits): EdgeList[] {
  return Object.values(SMALLEST)
    .map((text) => Array.from(text.replaceAll(' ', ''), Number))
    .map((ends) => graphWith(Math.max(...ends) + 1, ends))
    .filter((graph) => hasTraits(graph, traits));
}

/** Subdividing an edge twice keeps a graph bipartite. */
export function subdivisionStepOf({ bipartite }: Traits): number {
  return bipartite ? 2 : 1;
}

/** Whether subdividing a graph can give it this order, and keep its traits. */
export function growsTo(graph: EdgeList, order: number, traits: Traits): boolean {
  const missing = order - graph.order;
  return missing === 0 || (missing > 0 && traits.maxDegree >= 2 && missing % subdivisionStepOf(traits) === 0);
}
