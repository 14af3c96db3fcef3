import { isForward } from '../algorithms/edge-list.js';
import { bellmanFord, dijkstra } from '../algorithms/shortest-paths.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { checkOptions } from '../input/options.js';
import { checkNegativeLimit, refuseNegativeCycle } from './negative-cycle.js';
import { nodeOption, readNode, readWeights, weightOption, type WeightOptions } from './question.js';
import { withGraph } from './with-graph.js';

/**
 * What `distancesOf` takes.
 *
 * @example
 * const options: DistanceOptions = { source: 0, weight: 'km' };
 * distancesOf(graphOf(2, [[0, 1, { km: 7 }]]), options).get('1'); // 7
 */
export interface DistanceOptions extends WeightOptions {
  /** The node to measure from. */
  source: string | number;
}

/**
 * The weight of a shortest path from `source` to each node, or `Infinity` if there is none. Paths follow
 * arcs. Weights may be negative, in a graph of at most 50,000 edges. Throws if `source` reaches a negative
 * cycle, and names it. An undirected edge of negative weight is one.
 *
 * @example
 * distancesOf(graphOf(3, [[0, 1, { weight: 2 }]]), { source: 0 }); // Map { '0' => 0, '1' => 2, '2' => Infinity }
 */
export function distancesOf(graph: AnyGraph, options: DistanceOptions): Map<string, number> {
  return withGraph('distancesOf', graph, (keyed) => {
    checkOptions(options, { source: nodeOption(keyed), weight: weightOption });
    const source = readNode(keyed, options, 'source');
    const weights = readWeights(graph, options, 'length');
    const lengths = new Float64Array(keyed.ends.length).map((_, dart) =>
      isForward(keyed, dart) ? weights[dart >> 1] : Infinity,
    );
    const byKey = (distances: Float64Array): Map<string, number> =>
      new Map(keyed.nodeKeys.map((key, node) => [key, distances[node]]));
    if (weights.every((weight) => weight >= 0)) return byKey(dijkstra(keyed, lengths, source));

    checkNegativeLimit(weights);
    const { distances, cycle } = bellmanFord(keyed, lengths, source);
    return cycle ? refuseNegativeCycle(keyed, weights, cycle) : byKey(distances);
  });
}
