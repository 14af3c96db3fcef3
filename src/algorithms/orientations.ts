import { Int32s } from '../runtime/typed-arrays.js';
import { type EdgeList, NONE } from './edge-list.js';
import { incidenceOf } from './incidence.js';
import { flagsOf, inverseOf } from './lists.js';
import { depthFirst, search } from './search-order.js';

// Here an orientation is a list of darts, one of each edge. Dart d stands for the arc that leaves `ends[d]`.

/** Turns each arc so that it leads from a lower rank to a higher one. */
export function upward({ ends }: EdgeList, arcs: Int32Array, ranks: ArrayLike<number>): Int32Array {
  return arcs.map((dart) => (ranks[ends[dart]] < ranks[ends[dart ^ 1]] ? dart : dart ^ 1));
}

/** Ranks in which all arcs lead upward, if they form no cycle. Otherwise most of them do. */
export function topologicalRanks(graph: EdgeList, arcs: Int32Array): Int32Array {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const isArc = flagsOf(arcs, ends.length);
  const arriving = new Int32s(order);
  for (const dart of arcs) arriving[ends[dart ^ 1]]++;
  const nodes = [...arriving.keys()].filter((node) => arriving[node] === 0);
  for (let done = 0, lowest = 0; done < order; done++) {
    if (done === nodes.length) {
      while (arriving[lowest] <= 0) lowest++;
      arriving[lowest] = 0;
      nodes.push(lowest);
    }
    for (let slot = start[nodes[done]]; slot < start[nodes[done] + 1]; slot++) {
      const head = ends[darts[slot] ^ 1];
      if (isArc[darts[slot]] && --arriving[head] === 0) nodes.push(head);
    }
  }
  return inverseOf(nodes);
}

/** In a connected graph, turns an arc round whenever no more nodes are reached from the root. */
export function reachingAll(graph: EdgeList, arcs: Int32Array, root: number): Int32Array {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const isArc = flagsOf(arcs, ends.length);
  const isReached = new Uint8Array(order);
  const along: number[] = [];
  const against: number[] = [];
  const reach = (node: number): void => {
    isReached[node] = 1;
    for (let slot = start[node]; slot < start[node + 1]; slot++)
      (isArc[darts[slot]] ? along : against).push(darts[slot]);
  };
  reach(root);
  for (let dart; (dart = along.pop() ?? against.pop()) !== undefined;) {
    if (isReached[ends[dart ^ 1]]) continue;
    [isArc[dart], isArc[dart ^ 1]] = [1, 0];
    reach(ends[dart ^ 1]);
  }
  return arcs.map((dart) => (isArc[dart] ? dart : dart ^ 1));
}

/** The graph with one more edge, which comes last. */
export function withEdge({ order, ends }: EdgeList, from: number, to: number): EdgeList {
  const longer = new Int32s(ends.length + 2);
  longer.set(ends);
  longer.set([from, to], ends.length);
  return { order, ends: longer };
}

/**
 * An st-numbering of a 2-connected graph: every node but the source and the sink has a lower and a higher
 * neighbor. Each node, in the order of a depth-first search, goes next to its parent in a list, on the side
 * of the node that its subtree returns to (Tarjan, 1986).
 */
export function stRanks(graph: EdgeList, source: number, sink: number): Int32Array {
  const closed = withEdge(graph, source, sink);
  const { order, ends } = closed;
  const { nodes, dartInto } = search(closed, depthFirst, source);
  const places = inverseOf(nodes);
  const lowPlace = places.slice();
  const lower = (node: number, place: number): void =>
    void (lowPlace[node] = Math.min(lowPlace[node], place));
  ends.forEach((node, dart) => lower(node, places[ends[dart ^ 1]]));
  for (const node of nodes.slice(1).reverse()) lower(ends[dartInto[node]], lowPlace[node]);

  const [next, previous] = [new Int32s(order).fill(NONE), new Int32s(order).fill(NONE)];
  const link = (left: number, right: number): void => void ([next[left], previous[right]] = [right, left]);
  /** Whether a node lies to the right of its latest child. */
  const isRight = new Uint8Array(order);
  link(source, sink);
  for (const node of nodes.subarray(2)) {
    const parent = ends[dartInto[node]];
    const goesAfter = isRight[nodes[lowPlace[node]]];
    const [left, right] = goesAfter ? [parent, next[parent]] : [previous[parent], parent];
    link(left, node);
    link(node, right);
    isRight[parent] = 1 - goesAfter;
  }
  const ranks = new Int32s(order);
  for (let node = source, rank = 0; node !== NONE; node = next[node]) ranks[node] = rank++;
  return ranks;
}
