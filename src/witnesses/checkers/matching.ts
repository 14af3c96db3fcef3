import type { AnyGraph } from '../../graphology/read-graph.js';
import {
  type EdgeName,
  Fault,
  firstFault,
  type List,
  readEdges,
  showCount,
  showEdge,
  showNode,
  showNodes,
} from './answers.js';
import { findAugmentingPath } from './augmenting-path.js';

/**
 * Returns undefined if no two of `edges` share a node and no larger such set exists. Otherwise it returns a
 * sentence on the first fault. It ignores direction and weights, and the graph need not be bipartite.
 * Takes close to linear time.
 *
 * @example
 * checkMatching(graphOf(4, [[0, 1], [1, 2], [2, 3]]), [[0, 1], [3, 2]]); // undefined
 */
export function checkMatching(graph: AnyGraph, edges: List<EdgeName>): string | undefined {
  return firstFault('checkMatching', graph, (keyed) => {
    const { order, ends } = keyed;
    const matching = readEdges(keyed, edges, 'subgraph');
    const mates = new Int32Array(order).fill(-1);
    for (const edge of matching) {
      const [source, target] = [ends[2 * edge], ends[2 * edge + 1]];
      if (source === target) throw new Fault(`The matching has a loop, ${showEdge(keyed, edge)}.`);
      const taken = [source, target].find((node) => mates[node] >= 0);
      if (taken !== undefined) {
        const partners = showNodes(keyed, [mates[taken], source + target - taken]);
        throw new Fault(`The matching has two edges at ${showNode(keyed, taken)}: to ${partners}.`);
      }
      [mates[source], mates[target]] = [target, source];
    }
    const path = findAugmentingPath(keyed, mates);
    if (!path) return;
    throw new Fault(
      `The matching has ${showCount(matching.length, 'edge')}, but gains one if the nodes ${showNodes(keyed, path)} are paired in this order.`,
    );
  });
}
