import { edgeCountOf, type EdgeList, withEdges } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { inverseOf, numbersBelow } from '../../algorithms/lists.js';
import { breadthFirst, depthFirst, search } from '../../algorithms/search-order.js';
import { pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';

// A shuffle is the typical listing. But real graphs come sorted, or numbered by a search, and greedy steps,
// queues and loops that start at the first node go wrong on those.

const { max, min } = Math;

interface NodeOrder extends Strategy {
  nodesOf(graph: EdgeList): ArrayLike<number>;
}

function byFallingDegree(graph: EdgeList): number[] {
  const degrees = degreesOf(graph);
  return numbersBelow(graph.order).sort((a, b) => degrees[b] - degrees[a]);
}

function withHubsAtEnds(graph: EdgeList): number[] {
  const [first, last] = byFallingDegree(graph);
  return [first, ...numbersBelow(graph.order).filter((node) => node !== first && node !== last), last];
}

// prettier-ignore
const NODE_ORDERS: readonly NodeOrder[] = [
  { name: 'shuffled',                 share: 28, nodesOf: ({ order }) => numbersBelow(order) },
  { name: 'breadth first',            share: 14, nodesOf: (graph) => search(graph, breadthFirst).nodes },
  { name: 'breadth first, backwards', share: 20, nodesOf: (graph) => search(graph, breadthFirst).nodes.reverse() },
  { name: 'depth first',              share: 10, nodesOf: (graph) => search(graph, depthFirst).nodes },
  { name: 'depth first, backwards',   share: 4,  nodesOf: (graph) => search(graph, depthFirst).nodes.reverse() },
  { name: 'by falling degree',        share: 12, nodesOf: byFallingDegree },
  { name: 'hubs first and last',      share: 12, nodesOf: withHubsAtEnds },
];

/** The share of graphs whose edges are sorted by their ends. */
const SORTING = 0.45;

/** Gives a shuffled graph's nodes, and perhaps its edges, an order. Each edge keeps its random first end. */
export function relist(graph: EdgeList, random: Random): EdgeList {
  if (graph.order < 2) return graph;
  const numbers = inverseOf(pickByShare(NODE_ORDERS, random).nodesOf(graph));
  const numbered = { order: graph.order, ends: graph.ends.map((node) => numbers[node]) };
  return random.chance(SORTING) ? withEdgesSorted(numbered) : numbered;
}

function withEdgesSorted(graph: EdgeList): EdgeList {
  const { order, ends } = graph;
  const edges = numbersBelow(edgeCountOf(graph));
  const keys = edges.map((edge) => {
    const [one, other] = [ends[2 * edge], ends[2 * edge + 1]];
    return min(one, other) * order + max(one, other);
  });
  return withEdges(
    graph,
    edges.sort((a, b) => keys[a] - keys[b]),
  );
}
