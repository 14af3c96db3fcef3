import { Int32s } from '../../runtime/typed-arrays.js';
import { edgeCountOf, type EdgeList, NONE } from '../edge-list.js';
import { incidenceOf } from '../incidence.js';
import { numbersBelow } from '../lists.js';

const { min } = Math;

/**
 * A depth-first tree in the form that Hopcroft and Tarjan's path search needs. An edge is an arc to a child,
 * or a frond to an ancestor. The root is node 0, and the subtree of v is the nodes from v to just below
 * v + `sizes[v]`. Children that are searched earlier have higher numbers.
 */
export interface NumberedTree {
  /** For each node, what it was in the graph. */
  readonly origins: Int32Array;
  /** The graph's edges, each along its even dart. */
  readonly ends: number[];
  /** For each node, the edges out of it. Those that return nearest the root come first. */
  readonly outgoing: number[][];
  /** For each node, the fronds into it, in the order that the search meets them. */
  readonly incoming: number[][];
  readonly sizes: Int32Array;
  /** The lowest and second lowest of each node and those that fronds from its subtree lead to. */
  readonly low: Int32Array;
  readonly secondLow: Int32Array;
}

/** Needs a simple 2-connected graph. */
export function numberTree(graph: EdgeList): NumberedTree {
  const { order, ends } = graph;
  const { visited, ranks, forward, sizes, low, secondLow } = searchDepthFirst(graph);
  const [tailOf, headOf] = [0, 1].map((side) => forward.map((dart) => ends[dart ^ side]));
  const isFrond = (edge: number): boolean => ranks[headOf[edge]] < ranks[tailOf[edge]];
  const keys = headOf.map((head, edge) =>
    isFrond(edge) ? 3 * ranks[head] + 1 : 3 * low[head] + (secondLow[head] < ranks[tailOf[edge]] ? 0 : 2),
  );
  const outgoing = Array.from({ length: order }, (): number[] => []);
  const incoming = Array.from({ length: order }, (): number[] => []);
  for (const edge of numbersBelow(keys.length).sort((a, b) => keys[a] - keys[b]))
    outgoing[tailOf[edge]].push(edge);

  const numbers = new Int32s(order);
  const origins = new Int32s(order);
  /** For each node, the number past those that are left for its children. */
  const unused = sizes.slice();
  for (const pending = outgoing[0].toReversed(); pending.length > 0;) {
    const edge = pending.pop() as number;
    const head = headOf[edge];
    if (isFrond(edge)) {
      incoming[head].push(edge);
      continue;
    }
    unused[head] = unused[tailOf[edge]];
    numbers[head] = unused[tailOf[edge]] -= sizes[head];
    origins[numbers[head]] = head;
    for (const onward of outgoing[head].toReversed()) pending.push(onward);
  }
  return {
    origins,
    ends: Array.from(ends, (_, dart) => numbers[ends[forward[dart >> 1] ^ (dart & 1)]]),
    outgoing: Array.from(origins, (node) => outgoing[node]),
    incoming: Array.from(origins, (node) => incoming[node]),
    sizes: origins.map((node) => sizes[node]),
    low: origins.map((node) => numbers[visited[low[node]]]),
    secondLow: origins.map((node) => numbers[visited[secondLow[node]]]),
  };
}

/** `ranks` are places in `visited`, and so are the lowpoints. `forward` has the dart taken of each edge. */
function searchDepthFirst(
  graph: EdgeList,
): Record<'visited' | 'ranks' | 'forward' | 'sizes' | 'low' | 'secondLow', Int32Array> {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const cursor = start.slice();
  const [visited, low, secondLow] = [0, 1, 2].map(() => new Int32s(order));
  const ranks = new Int32s(order).fill(NONE);
  const forward = new Int32s(edgeCountOf(graph)).fill(NONE);
  const sizes = new Int32s(order).fill(1);

  function offer(node: number, rank: number): void {
    if (rank === low[node]) return;
    secondLow[node] = rank < low[node] ? low[node] : min(secondLow[node], rank);
    low[node] = min(low[node], rank);
  }

  ranks[0] = 0;
  for (let count = 1, path = [0]; path.length > 1 || cursor[0] < start[1];) {
    const node = path[path.length - 1];
    if (cursor[node] === start[node + 1]) {
      path.pop();
      const parent = path[path.length - 1];
      offer(parent, low[node]);
      offer(parent, secondLow[node]);
      sizes[parent] += sizes[node];
      continue;
    }
    const dart = darts[cursor[node]++];
    if (forward[dart >> 1] !== NONE) continue;
    forward[dart >> 1] = dart;
    const next = ends[dart ^ 1];
    if (ranks[next] === NONE) {
      visited[count] = next;
      ranks[next] = low[next] = secondLow[next] = count++;
      path.push(next);
    } else {
      offer(node, ranks[next]);
    }
  }
  return { visited, ranks, forward, sizes, low, secondLow };
}
