import { zeros } from '../runtime/pool.js';
import { edgeCountOf, type EdgeList, withEdges } from './edge-list.js';
import { incidenceOf } from './incidence.js';

/** The edges that remain without loops and with only the first of parallel edges, in no set order. */
export function simpleEdgesOf(graph: EdgeList): Int32Array {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const seenFrom = zeros(order).fill(-1);
  const kept = zeros(edgeCountOf(graph));
  let count = 0;
  for (let node = 0; node < order; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const neighbor = ends[darts[slot] ^ 1];
      if (neighbor <= node || seenFrom[neighbor] === node) continue;
      seenFrom[neighbor] = node;
      kept[count++] = darts[slot] >> 1;
    }
  }
  return kept.subarray(0, count);
}

/** The graph without its loops and repeated edges: the same object if it has none. */
export function simplify(graph: EdgeList): EdgeList {
  const kept = simpleEdgesOf(graph);
  return kept.length === edgeCountOf(graph) ? graph : withEdges(graph, kept);
}

/** Whether there are no loops and no parallel edges. */
export function isSimple(graph: EdgeList): boolean {
  return simpleEdgesOf(graph).length === edgeCountOf(graph);
}

export function hasLoop({ ends }: EdgeList): boolean {
  return ends.some((node, dart) => node === ends[dart ^ 1]);
}
