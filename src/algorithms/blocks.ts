import { zeros } from '../runtime/pool.js';
import { Bytes } from '../runtime/typed-arrays.js';
import { edgeCountOf, type EdgeList } from './edge-list.js';
import { incidenceOf } from './incidence.js';

export interface Blocks {
  /** The number of blocks. A loop is a block of its own, and a node without edges is in none. */
  readonly count: number;
  /** For each edge, its block. */
  readonly blockOf: Int32Array;
  /** For each node, 1 if removing it leaves more components. A loop does not make a cut node. */
  readonly isCutNode: Uint8Array;
  /** For each edge, 1 if removing it leaves more components. */
  readonly isBridge: Uint8Array;
}

/** The depth-first search of Hopcroft and Tarjan (1973). */
export function findBlocks(graph: EdgeList): Blocks {
  const { order, ends } = graph;
  const size = edgeCountOf(graph);
  const { start, darts } = incidenceOf(graph);
  const cursor = start.slice();
  /** Roots have depth 1, and nodes not yet reached 0. */
  const depth = zeros(order);
  /** The least depth that an edge from the node's subtree returns to. */
  const lowpoint = zeros(order);
  const dartToParent = zeros(order).fill(-1);
  const openEdges = zeros(size);
  const blockOf = zeros(size);
  const isCutNode = new Bytes(order);
  const isBridge = new Bytes(size);
  let open = 0;
  let count = 0;

  for (let root = 0; root < order; root++) {
    if (depth[root] > 0) continue;
    depth[root] = lowpoint[root] = 1;
    let rootBlocks = 0;
    for (let node = root; ;) {
      if (cursor[node] < start[node + 1]) {
        const dart = darts[cursor[node]++];
        const neighbor = ends[dart ^ 1];
        if (neighbor === node) {
          if ((dart & 1) === 0) blockOf[dart >> 1] = count++;
        } else if (depth[neighbor] === 0) {
          openEdges[open++] = dart >> 1;
          dartToParent[neighbor] = dart ^ 1;
          depth[neighbor] = lowpoint[neighbor] = depth[node] + 1;
          node = neighbor;
        } else if (depth[neighbor] < depth[node] && dart !== dartToParent[node]) {
          openEdges[open++] = dart >> 1;
          if (depth[neighbor] < lowpoint[node]) lowpoint[node] = depth[neighbor];
        }
        continue;
      }
      if (node === root) break;
      const treeEdge = dartToParent[node] >> 1;
      const parent = ends[dartToParent[node] ^ 1];
      if (lowpoint[node] >= depth[parent]) {
        do blockOf[openEdges[--open]] = count;
        while (openEdges[open] !== treeEdge);
        count++;
        if (parent !== root || ++rootBlocks > 1) isCutNode[parent] = 1;
        if (lowpoint[node] > depth[parent]) isBridge[treeEdge] = 1;
      } else if (lowpoint[node] < lowpoint[parent]) {
        lowpoint[parent] = lowpoint[node];
      }
      node = parent;
    }
  }
  return { count, blockOf, isCutNode, isBridge };
}
