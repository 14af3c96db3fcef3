import { Bytes, Int32s } from '../runtime/typed-arrays.js';
import { minCutBetween, spreadOut } from './cuts.js';
import { type Digraph, isForward, NONE } from './edge-list.js';
import { numbersBelow } from './lists.js';

/**
 * The fewest nodes whose removal leaves no path from `source` to `sink`, or undefined if an edge leads from
 * one to the other. It is a minimum cut of the graph in which node v is an arc from 2v to 2v + 1.
 */
export function minNodeCutBetween(graph: Digraph, source: number, sink: number): number[] | undefined {
  const next = successorsOf(graph, 0);
  if (next[source].includes(sink)) return undefined;
  const ends: number[] = [];
  const capacities: bigint[] = [];
  const unlimited = BigInt(graph.order);
  next.forEach((targets, node) => {
    ends.push(2 * node, 2 * node + 1);
    capacities.push(1n, 0n);
    for (const target of targets) {
      ends.push(2 * node + 1, 2 * target);
      capacities.push(unlimited, 0n);
    }
  });
  const isInside = minCutBetween(
    { order: 2 * graph.order, ends: Int32s.from(ends) },
    capacities,
    2 * source + 1,
    2 * sink,
  );
  return numbersBelow(graph.order).filter((node) => isInside[2 * node] > isInside[2 * node + 1]);
}

/**
 * The fewest nodes whose removal leaves no path from some node to some other, or undefined if edges lead from
 * every node to every other. `spend` hears of the steps taken, and may throw.
 *
 * Take the nodes in any order, and suppose a cut of fewer than k (Even, 1975). Either it parts two of the
 * first k nodes. Or one of its sides has none of them, and then it parts that side's earliest node from all
 * before it. Reversing the arcs covers the case that this is the side which they cannot enter.
 */
export function globalMinNodeCut(graph: Digraph, spend: (steps: number) => void): number[] | undefined {
  const { order } = graph;
  const ways = graph.isDirected.includes(1)
    ? [successorsOf(graph, 0), successorsOf(graph, 1)]
    : [successorsOf(graph, 0)];
  let best = ways
    .flat()
    .reduce<number[] | undefined>(
      (fewest, next) => (next.length < (fewest?.length ?? order - 1) ? next : fewest),
      undefined,
    );
  if (!best) return undefined;
  const nodes = spreadOut(graph);
  for (const next of ways) {
    const fan = new Fan(next, spend);
    for (let step = 0; step < order && best.length > 0; step++) {
      const source = nodes[step];
      if (step >= best.length) {
        best = fan.findCut(source, best.length) ?? best;
      } else {
        const neighbors = new Set(next[source]);
        for (const sink of nodes.subarray(0, step)) {
          if (!neighbors.has(sink)) best = fan.findCut(source, best.length, sink) ?? best;
        }
      }
      fan.isTarget[source] = 1;
    }
  }
  return best.sort((a, b) => a - b);
}

/** For each node, the other nodes that one step leads to, each once. With `back`, steps go against the arcs. */
function successorsOf(graph: Digraph, back: 0 | 1): number[][] {
  const { order, ends } = graph;
  const next = Array.from({ length: order }, (): number[] => []);
  ends.forEach((node, dart) => isForward(graph, dart ^ back) && next[node].push(ends[dart ^ 1]));
  const seenFrom = new Int32s(order).fill(NONE);
  return next.map((targets, node) =>
    targets.filter((target) => {
      const isNew = target !== node && seenFrom[target] !== node;
      seenFrom[target] = node;
      return isNew;
    }),
  );
}

/**
 * Paths out of one node that share no other, found one by one. A search enters a node and then leaves it. If
 * a path has the node already, the search goes back along that path instead, and so reroutes it. It costs
 * only what it visits.
 */
class Fan {
  /** For each node, 1 if a path may end there. */
  readonly isTarget: Uint8Array;
  /** For each node on a path, the node before it. */
  private readonly before: Int32Array;
  /** For each node, the last search that entered it, and that left it. */
  private readonly entered: Int32Array;
  private readonly left: Int32Array;
  /** For each node entered, the node that was left for it. That is itself where a path is given up. */
  private readonly enteredFrom: Int32Array;
  /** For each node left, the node that was entered just before: itself, or the next on its path. */
  private readonly leftAfter: Int32Array;
  private search = 0;

  constructor(
    private readonly next: readonly number[][],
    private readonly spend: (steps: number) => void,
  ) {
    this.isTarget = new Bytes(next.length);
    this.before = new Int32s(next.length).fill(NONE);
    [this.entered, this.left, this.enteredFrom, this.leftAfter] = [0, 1, 2, 3].map(
      () => new Int32s(next.length),
    );
  }

  /** Fewer than `size` nodes that meet all paths to `sink`, or else to the targets, if there are so few. */
  findCut(source: number, size: number, sink = NONE): number[] | undefined {
    const { before, entered, left, enteredFrom, leftAfter } = this;
    const touched: number[] = [];
    let cut: number[] | undefined;
    for (let paths = 0; paths < size && !cut; paths++) {
      let node = this.findEnd(source, sink);
      if (node === NONE) {
        cut = numbersBelow(before.length).filter(
          (other) => entered[other] === this.search && left[other] !== this.search,
        );
      }
      while (node !== NONE) {
        const from = enteredFrom[node];
        before[node] = from === node ? NONE : from;
        touched.push(node);
        node = from === source ? NONE : leftAfter[from];
      }
    }
    for (const node of touched) before[node] = NONE;
    return cut;
  }

  /** Searches breadth first for the end of one more path. */
  private findEnd(source: number, sink: number): number {
    const { next, isTarget, before, entered, left, enteredFrom, leftAfter } = this;
    const search = ++this.search;
    const queue = [source];
    left[source] = search;
    for (const from of queue) {
      const targets = next[from];
      this.spend(targets.length + 1);
      // The turn before the first target steps back into the node itself, which needs a path through it.
      for (let slot = before[from] === NONE ? 0 : -1; slot < targets.length; slot++) {
        const node = slot < 0 ? from : targets[slot];
        if (entered[node] === search) continue;
        entered[node] = search;
        enteredFrom[node] = from;
        if (sink === NONE ? isTarget[node] && before[node] === NONE : node === sink) return node;
        const onward = before[node] === NONE ? node : before[node];
        if (left[onward] === search) continue;
        left[onward] = search;
        leftAfter[onward] = node;
        queue.push(onward);
      }
    }
    return NONE;
  }
}
