import { maxFlowBetween } from '../algorithms/cuts.js';
import { isForward } from '../algorithms/edge-list.js';
import { exactCapacitiesOf } from '../algorithms/network.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { findPath } from './checkers/search.js';
import { type FlowProblem, readFlowProblem, type RouteOptions } from './cut-problem.js';
import { checkLimit, LIMITS } from './limits.js';
import { withGraph } from './with-graph.js';

/**
 * What `maxFlowOf` returns.
 *
 * @example
 * const { value, flows }: MaxFlow = maxFlowOf(graphOf(2, [[1, 0]]), { source: 0, sink: 1 });
 * [value, flows.get('e0')]; // [1, -1]
 */
export interface MaxFlow {
  /** What leaves the source. */
  value: number;
  /** The flow on each edge, by key. It is negative where it goes against an undirected edge's listing. */
  flows: Map<string, number>;
}

/**
 * A flow of greatest value from `source` to `sink`, with the weights as capacities. It is found without
 * rounding, and each number is rounded once at the end. If a path has infinite capacity, the flow is
 * `Infinity` along one such path. Throws on a negative or non-numeric weight, and past 300,000 edges.
 *
 * @example
 * const graph = graphOf(3, [[0, 1, { weight: 3 }], [1, 2, { weight: 2 }]]);
 * maxFlowOf(graph, { source: 0, sink: 2 }).value; // 2
 */
export function maxFlowOf(graph: AnyGraph, options: RouteOptions): MaxFlow {
  return withGraph('maxFlowOf', graph, (keyed) => {
    checkLimit(graph.size, LIMITS.minCutEdges, 'edges');
    const problem = readFlowProblem(graph, keyed, options);
    const { value, amounts } = infiniteFlowOf(problem) ?? finiteFlowOf(problem);
    return { value, flows: new Map(keyed.edgeKeys.map((key, edge) => [key, amounts[edge]])) };
  });
}

interface Amounts {
  value: number;
  amounts: number[];
}

function infiniteFlowOf(problem: FlowProblem): Amounts | undefined {
  const { weights, terminals } = problem;
  if (!weights.includes(Infinity)) return undefined;
  const path = findPath(
    problem,
    terminals,
    (dart) => weights[dart >> 1] === Infinity && isForward(problem, dart),
  );
  if (!path) return undefined;
  const amounts = weights.map(() => 0);
  for (const dart of path) amounts[dart >> 1] = dart & 1 ? -Infinity : Infinity;
  return { value: Infinity, amounts };
}

function finiteFlowOf(problem: FlowProblem): Amounts {
  const { ends, terminals } = problem;
  const { capacities, unscale } = exactCapacitiesOf(problem);
  const exact = maxFlowBetween(problem, capacities, ...terminals);
  const value = ends.reduce(
    (sum, node, dart) =>
      node !== terminals[0] ? sum : dart & 1 ? sum - exact[dart >> 1] : sum + exact[dart >> 1],
    0n,
  );
  return { value: unscale(value), amounts: exact.map(unscale) };
}
