import { Bytes, Doubles, Int32s } from '../runtime/typed-arrays.js';
import { type EdgeList, NONE } from './edge-list.js';
import { incidenceOf } from './incidence.js';
import { NodeHeap } from './node-heap.js';

const { abs } = Math;
const { EPSILON, isSafeInteger } = Number;

/** The length of each dart: `Infinity` for one that cannot be followed. */
export type Lengths = Float64Array;

/** The distances from `source`, where no length is negative (Dijkstra, 1959). */
export function dijkstra(graph: EdgeList, lengths: Lengths, source: number): Float64Array {
  const { start, darts } = incidenceOf(graph);
  const distances = new Doubles(graph.order).fill(Infinity);
  const heap = new NodeHeap(distances);
  distances[source] = 0;
  for (let node = source; node !== NONE; node = heap.pop()) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const next = graph.ends[darts[slot] ^ 1];
      const distance = distances[node] + lengths[darts[slot]];
      if (distance < distances[next]) heap.lower(next, distance);
    }
  }
  return distances;
}

/**
 * The distances from `source`, or the darts of a negative cycle that it reaches (Bellman, 1958). A gain
 * within the rounding so far does not count, so that 0.3 − 0.1 − 0.2 is no negative cycle.
 */
export function bellmanFord(
  graph: EdgeList,
  lengths: Lengths,
  source: number,
): { distances: Float64Array; cycle?: number[] } {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const distances = new Doubles(order).fill(Infinity);
  const errors = new Doubles(order);
  const dartsBack = new Int32s(order).fill(NONE);
  const isQueued = new Bytes(order);
  const queue = new Int32s(order);
  distances[source] = 0;
  queue[0] = source;
  for (let head = 0, tail = 1; head < tail; head++) {
    const node = queue[head % order];
    isQueued[node] = 0;
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const dart = darts[slot];
      const next = ends[dart ^ 1];
      const distance = distances[node] + lengths[dart];
      const error = errors[node] + roundingOf(distance, lengths[dart]);
      if (!(distances[next] - distance > error)) continue;
      distances[next] = distance;
      errors[next] = error;
      dartsBack[next] = dart ^ 1;
      if (!isQueued[next]) queue[tail++ % order] = next;
      isQueued[next] = 1;
    }
    const cycle =
      head % order === order - 1 || head + 1 === tail ? findCycleAmong(graph, dartsBack) : undefined;
    if (cycle) return { distances, cycle: cycle.reverse().map((dart) => dart ^ 1) };
  }
  return { distances };
}

/** A bound on the error that adding `term` brings into `sum`, the error of its decimal digits included. */
export function roundingOf(sum: number, term: number): number {
  return isSafeInteger(sum) && isSafeInteger(term) ? 0 : EPSILON * abs(sum) + EPSILON * abs(term);
}

/** The darts of a cycle, in order, where each node has one dart to leave by, or NONE. */
export function findCycleAmong({ order, ends }: EdgeList, exits: Int32Array): number[] | undefined {
  const walkOf = new Int32s(order).fill(NONE);
  for (let first = 0; first < order; first++) {
    let node = first;
    for (; walkOf[node] === NONE && exits[node] !== NONE; node = ends[exits[node] ^ 1]) walkOf[node] = first;
    if (walkOf[node] !== first) continue;
    const cycle = [exits[node]];
    for (let next = ends[exits[node] ^ 1]; next !== node; next = ends[exits[next] ^ 1])
      cycle.push(exits[next]);
    return cycle;
  }
  return undefined;
}
