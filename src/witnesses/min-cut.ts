import { minCutBetween } from '../algorithms/cuts.js';
import { exactCapacitiesOf, lightestSideOf } from '../algorithms/network.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { type MinCutOptions, readCutProblem } from './cut-problem.js';
import { checkLimit, LIMITS } from './limits.js';
import { withGraph } from './with-graph.js';

/**
 * What `minCutOf` returns.
 *
 * @example
 * const { weight, edges }: MinCut = minCutOf(graphOf(2, [[0, 1]])); // 1 and ['e0']
 */
export interface MinCut {
  /** The total weight of `edges`. */
  weight: number;
  /** The keys of the edges that leave `side`, those of weight 0 included. */
  edges: string[];
  /** The nodes on one side: the source's, if there is a source. */
  side: string[];
}

/**
 * A cut of least weight between `source` and `sink` or, without them, between any two nodes. A directed
 * edge counts only where it leaves `side`. A graph with fewer than two nodes has no cut, and gives the
 * weight `Infinity`, as does one whose every cut has an infinite edge. Throws on a negative or non-numeric
 * weight, and past 300,000 edges.
 *
 * @example
 * minCutOf(graphOf(3, [[0, 1, { weight: Infinity }], [1, 2]]), { source: 0, sink: 2 }).edges; // ['e1']
 */
export function minCutOf(graph: AnyGraph, options: MinCutOptions = {}): MinCut {
  return withGraph('minCutOf', graph, (keyed) => {
    const { order, ends, isDirected, nodeKeys, edgeKeys } = keyed;
    checkLimit(edgeKeys.length, LIMITS.minCutEdges, 'edges');
    const problem = readCutProblem(graph, keyed, options);
    const { weights, terminals } = problem;
    if (order < 2) return { weight: Infinity, edges: [], side: [] };

    const isInside = terminals
      ? minCutBetween(keyed, exactCapacitiesOf(problem).capacities, ...terminals)
      : lightestSideOf(problem);
    const leaves = (dart: number): boolean => isInside[ends[dart]] > isInside[ends[dart ^ 1]];
    const isCut = (edge: number): boolean => leaves(2 * edge) || (!isDirected[edge] && leaves(2 * edge + 1));
    return {
      weight: weights.reduce((sum, weight, edge) => (isCut(edge) ? sum + weight : sum), 0),
      edges: edgeKeys.filter((_, edge) => isCut(edge)),
      side: nodeKeys.filter((_, node) => isInside[node]),
    };
  });
}
