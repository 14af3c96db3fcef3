import { findBlocks } from '../algorithms/blocks.js';
import { type AnyGraph, readGraph } from '../graphology/read-graph.js';

/**
 * The edge keys of each block, or biconnected component. A bridge is a block, and so is a loop. Blocks and
 * their edges follow the graph's order of edges. Takes linear time.
 *
 * @example
 * blocksOf(graphOf(4, [[0, 1], [1, 2], [2, 0], [2, 3]])); // [['e0', 'e1', 'e2'], ['e3']]
 */
export function blocksOf(graph: AnyGraph): string[][] {
  const keyed = readGraph(graph, 'blocksOf');
  const { count, blockOf } = findBlocks(keyed);
  const positions = new Int32Array(count).fill(-1);
  const blocks: string[][] = [];
  keyed.edgeKeys.forEach((key, edge) => {
    const block = blockOf[edge];
    if (positions[block] < 0) positions[block] = blocks.push([key]) - 1;
    else blocks[positions[block]].push(key);
  });
  return blocks;
}

/**
 * The nodes whose removal leaves more components, in the graph's order. Takes linear time.
 *
 * @example
 * cutNodesOf(graphOf(4, [[0, 1], [1, 2], [2, 0], [2, 3]])); // ['2']
 */
export function cutNodesOf(graph: AnyGraph): string[] {
  const keyed = readGraph(graph, 'cutNodesOf');
  const { isCutNode } = findBlocks(keyed);
  return keyed.nodeKeys.filter((_, node) => isCutNode[node]);
}

/**
 * The keys of the edges whose removal leaves more components, in the graph's order. Takes linear time.
 *
 * @example
 * bridgesOf(graphOf(4, [[0, 1], [1, 2], [2, 0], [2, 3]])); // ['e3']
 */
export function bridgesOf(graph: AnyGraph): string[] {
  const keyed = readGraph(graph, 'bridgesOf');
  const { isBridge } = findBlocks(keyed);
  return keyed.edgeKeys.filter((_, edge) => isBridge[edge]);
}
