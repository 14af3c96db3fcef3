import type { EdgeList } from '../algorithms/edge-list.js';
import { Int32s } from '../runtime/typed-arrays.js';

const { clz32, imul } = Math;

/** A set of nodes: bit v stands for node v. */
export type NodeSet = number;

/** A small simple graph: for each node, the set of its neighbors. Its length is the node count. */
export type BitGraph = readonly NodeSet[];

/** With at most this many nodes, two sets fit in one double. */
export const MOST_NODES = 26;

/** The set of the nodes 0 to `order` − 1. */
export function nodesBelow(order: number): NodeSet {
  return (1 << order) - 1;
}

/** The lowest node of a set that has one. `rest &= rest - 1` takes it out, which is how loops walk a set. */
export function lowestOf(nodes: NodeSet): number {
  return 31 - clz32(nodes & -nodes);
}

/** The number of nodes in a set. */
export function sizeOf(nodes: NodeSet): number {
  const byTwo = nodes - ((nodes >> 1) & 0x55555555);
  const byFour = (byTwo & 0x33333333) + ((byTwo >> 2) & 0x33333333);
  return imul((byFour + (byFour >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

/** The set in which each node v is replaced by `images[v]`. */
export function imageOf(nodes: NodeSet, images: readonly number[]): NodeSet {
  let image = 0;
  for (let rest = nodes; rest !== 0; rest &= rest - 1) image |= 1 << images[lowestOf(rest)];
  return image;
}

/** The nodes that have a neighbor in the set. */
export function neighborsOf(graph: BitGraph, nodes: NodeSet): NodeSet {
  let neighbors = 0;
  for (let rest = nodes; rest !== 0; rest &= rest - 1) neighbors |= graph[lowestOf(rest)];
  return neighbors;
}

/** Whether two nodes have the same neighbors, each other aside. Swapping them is then an automorphism. */
export function areTwins(graph: BitGraph, one: number, other: number): boolean {
  return ((graph[one] ^ graph[other]) & ~((1 << one) | (1 << other))) === 0;
}

/** Joins two nodes, or parts them if they are joined. */
export function toggleEdge(graph: NodeSet[], one: number, other: number): void {
  graph[one] ^= 1 << other;
  graph[other] ^= 1 << one;
}

/** A copy of the graph with one more node, which has these neighbors. */
export function withNode(graph: BitGraph, neighbors: NodeSet): NodeSet[] {
  const order = graph.length;
  const larger: NodeSet[] = [];
  for (let node = 0; node < order; node++) larger.push(graph[node] | (((neighbors >> node) & 1) << order));
  larger.push(neighbors);
  return larger;
}

/** The component of the lowest of these nodes, in the subgraph that they induce. */
export function firstComponentOf(graph: BitGraph, nodes: NodeSet): NodeSet {
  let reached = nodes & -nodes;
  for (let fresh = reached; fresh !== 0; reached |= fresh) {
    fresh = neighborsOf(graph, fresh) & nodes & ~reached;
  }
  return reached;
}

/** Whether the graph stays connected whenever fewer than `connectivity` nodes are removed. */
export function hasConnectivity(graph: BitGraph, connectivity: number): boolean {
  return connectivity <= 0 || staysConnected(graph, nodesBelow(graph.length), connectivity - 1, 0);
}

function staysConnected(graph: BitGraph, nodes: NodeSet, removals: number, from: number): boolean {
  if (firstComponentOf(graph, nodes) !== nodes) return false;
  for (let node = from; removals > 0 && node < graph.length; node++) {
    if (!staysConnected(graph, nodes ^ (1 << node), removals - 1, node + 1)) return false;
  }
  return true;
}

/** The edges in ascending order, each from its lower end. */
export function edgeListOf(graph: BitGraph): EdgeList {
  const order = graph.length;
  let darts = 0;
  for (let node = 0; node < order; node++) darts += sizeOf(graph[node]);
  const ends = new Int32s(darts);
  for (let node = 0, dart = 0; node < order; node++) {
    for (let rest = graph[node] & ~nodesBelow(node); rest !== 0; rest &= rest - 1) {
      ends[dart++] = node;
      ends[dart++] = lowestOf(rest);
    }
  }
  return { order, ends };
}
