import { findIsomorphism, WorkLimitError } from '../algorithms/isomorphism/isomorphism.js';
import { type AnyGraph, readGraph } from '../graphology/read-graph.js';

const NODE_LIMIT = 5000;
const EDGE_LIMIT = 100_000;
/** Several seconds. */
const WORK_LIMIT = 300_000_000;

/**
 * Whether two graphs are the same up to the names of their nodes. Loops and parallel edges count;
 * direction, keys and attributes do not. The graphs need not be planar.
 *
 * Throws a `RangeError` past 5,000 nodes or 100,000 edges. No quick method is known for all graphs, so on
 * a pair built to defeat the search it also throws, after several seconds, rather than hang.
 *
 * @example
 * areIsomorphic(graphOf(3, [[0, 1], [1, 2]]), graphOf(3, [[0, 2], [0, 1]])); // true
 */
export function areIsomorphic(a: AnyGraph, b: AnyGraph): boolean {
  const [first, second] = [a, b].map((graph) => {
    const read = readGraph(graph, 'areIsomorphic');
    if (graph.order <= NODE_LIMIT && graph.size <= EDGE_LIMIT) return read;
    throw new RangeError(
      `areIsomorphic: a graph with ${graph.order} nodes and ${graph.size} edges is past the limit. ` +
        `Use at most ${NODE_LIMIT} nodes and ${EDGE_LIMIT} edges.`,
    );
  });
  try {
    return findIsomorphism(first, second, WORK_LIMIT) !== undefined;
  } catch (error) {
    if (!(error instanceof WorkLimitError)) throw error;
    throw new RangeError(
      `areIsomorphic: gave up after ${WORK_LIMIT} steps, because too many nodes of these graphs look alike. ` +
        'Compare smaller graphs, or their components one by one.',
      { cause: error },
    );
  }
}
