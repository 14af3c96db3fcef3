import { canEmbedOnOneFace } from '../algorithms/thin-graphs.js';
import { type AnyGraph, readGraph } from '../graphology/read-graph.js';

/**
 * Whether the graph can be drawn without crossings and with every node on the outer face, in linear
 * time. Direction, loops and parallel edges make no difference.
 *
 * @example
 * isOuterplanar(graphOf(4, [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]])); // false: K4
 */
export function isOuterplanar(graph: AnyGraph): boolean {
  return canEmbedOnOneFace(readGraph(graph, 'isOuterplanar'));
}
