import { Bytes, Doubles, Int32s } from '../runtime/typed-arrays.js';
import { type EdgeList, isForward, NONE } from './edge-list.js';
import { incidenceOf } from './incidence.js';
import type { Network } from './network.js';
import { NodeHeap } from './node-heap.js';
import { DisjointSets } from './union-find.js';

const { min } = Math;
const { isSafeInteger } = Number;

/** More than rounding can add to, or take from, a sum of a million weights. */
const MARGIN = 1 + 1e-9;

/** Another round pays only if the last left at most this share of the nodes. */
const WORTHWHILE = 0.9;

/** A graph with what each dart can carry. */
interface Capacitated extends EdgeList {
  readonly capacities: Float64Array;
}

/**
 * Groups nodes so that some minimum cut splits no group, until at most `fewNodes` groups are left or little
 * is gained. The lightest group is a side of a cut, and is left alone. Others are merged if no lighter cut can
 * part them. Where sums are rounded, they must be more strongly connected than that, by a margin.
 */
export function contractHeavyEdges(
  network: Network,
  fewNodes: number,
): { order: number; groupOf: Int32Array } {
  const { ends } = network;
  // Equal weights, such as 0.1 everywhere, have the cuts of weight 1, which adds up without rounding.
  const [first] = network.weights;
  const weights =
    first > 0 && network.weights.every((weight) => weight === first)
      ? network.weights.map(() => 1)
      : network.weights;
  const isExact =
    weights.every(isSafeInteger) && isSafeInteger(2 * weights.reduce((sum, weight) => sum + weight, 0));
  const groupOf = new Int32s(network.order).map((_, node) => node);
  const capacities = new Doubles(ends.length);
  for (let dart = 0; dart < ends.length; dart++)
    if (isForward(network, dart)) capacities[dart] = weights[dart >> 1];
  let graph: Capacitated = { order: network.order, ends, capacities };
  for (let before = Infinity; graph.order > fewNodes && graph.order <= WORTHWHILE * before;) {
    before = graph.order;
    const { lightest, weight } = lightestNodeOf(graph);
    const { order, images } = numberClasses(
      mergeAbove(graph, isExact ? weight - 1 : weight * MARGIN, lightest),
      before,
    );
    for (let node = 0; node < groupOf.length; node++) groupOf[node] = images[groupOf[node]];
    graph = quotientOf(graph, images, order);
  }
  return { order: graph.order, groupOf };
}

/** The node with the least weight that leaves it, or that enters it. */
function lightestNodeOf({ order, ends, capacities }: Capacitated): { lightest: number; weight: number } {
  const totals = new Doubles(2 * order);
  for (let dart = 0; dart < ends.length; dart++) {
    if (ends[dart] === ends[dart ^ 1]) continue;
    totals[2 * ends[dart]] += capacities[dart];
    totals[2 * ends[dart ^ 1] + 1] += capacities[dart];
  }
  const weight = totals.reduce((least, total) => min(least, total));
  return { lightest: totals.indexOf(weight) >> 1, weight };
}

/**
 * Visits next the node that is most heavily attached to those before it. When an edge raises a node's
 * attachment to r, no cut lighter than r parts its ends (Nagamochi and Ibaraki, 1992). An edge counts with
 * what it carries both ways, which makes that true of arcs too.
 */
function mergeAbove(graph: Capacitated, bound: number, spared: number): DisjointSets {
  const { order, ends, capacities } = graph;
  const { start, darts } = incidenceOf(graph);
  const classes = new DisjointSets(order);
  /** Negated, since the heap yields the least. */
  const attachments = new Doubles(order);
  const heap = new NodeHeap(attachments);
  const isVisited = new Bytes(order);
  for (let root = 0; root < order; root++) {
    for (let node = isVisited[root] ? NONE : root; node !== NONE; node = heap.pop()) {
      isVisited[node] = 1;
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const dart = darts[slot];
        const next = ends[dart ^ 1];
        if (isVisited[next]) continue;
        // Past the bound, the order among nodes does not matter.
        if (-attachments[next] <= bound) {
          heap.lower(next, attachments[next] - min(capacities[dart], capacities[dart ^ 1]));
        }
        if (-attachments[next] > bound && node !== spared && next !== spared) classes.join(next, node);
      }
    }
  }
  return classes;
}

function numberClasses(classes: DisjointSets, size: number): { order: number; images: Int32Array } {
  const images = new Int32s(size).fill(NONE);
  let order = 0;
  for (let node = 0; node < size; node++) {
    const root = classes.find(node);
    if (images[root] === NONE) images[root] = order++;
    images[node] = images[root];
  }
  return { order, images };
}

/** The graph on the images of the nodes, without loops, and with parallel edges added up. */
function quotientOf(graph: Capacitated, images: Int32Array, order: number): Capacitated {
  const mapped = graph.ends.map((node) => images[node]);
  const { start, darts } = incidenceOf({ order, ends: mapped });
  const ends = new Int32s(mapped.length);
  const capacities = new Doubles(mapped.length);
  const dartTo = new Int32s(order).fill(NONE);
  let length = 0;
  for (let node = 0; node < order; node++) {
    const first = length;
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const dart = darts[slot];
      const next = mapped[dart ^ 1];
      if (next <= node) continue;
      if (dartTo[next] < first) {
        dartTo[next] = length;
        ends[length++] = node;
        ends[length++] = next;
      }
      capacities[dartTo[next]] += graph.capacities[dart];
      capacities[dartTo[next] + 1] += graph.capacities[dart ^ 1];
    }
  }
  return { order, ends: ends.subarray(0, length), capacities: capacities.subarray(0, length) };
}
