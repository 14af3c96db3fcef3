import { canEmbed } from '../../algorithms/planarity/planarity.js';
import {
  type BitGraph,
  edgeListOf,
  lowestOf,
  neighborsOf,
  type NodeSet,
  nodesBelow,
  sizeOf,
  toggleEdge,
} from '../bit-graph.js';
import type { Construction, GraphSize, Step } from '../construction.js';

/**
 * Simple cubic planar graphs, connected or not. There are three steps, here from the highest rank down:
 *
 *     K4        Add a K4 as a new component.                            x
 *                                                                     / | \
 *     diamond   Put a K4 less an edge into an edge ab.          a — p   |   q — b
 *                                                                     \ | /
 *     rung      Put a node into each of two edges, and join them.       y
 *
 * One of them can always be undone, leaving a simple graph. Without a K4, a graph that has no rung to take
 * out has a diamond at each edge (compare Brinkmann, Goedgebeur and McKay, 2011). Then a and b are never
 * neighbors, and where they are one node, the third diamond at that node can be taken out.
 */
export function byInsertingEdges(): Construction {
  return {
    smallest: [],
    parentSizesOf: ({ order, edges }) => [
      { order: order - 4, edges: edges - 6 },
      { order: order - 2, edges: edges - 3 },
    ],
    stepsFrom,
    admits: (child) => canEmbed(edgeListOf(child)),
  };
}

/** Above the rank of any rung. */
const DIAMOND_RANK = 1 << 20;
const K4_RANK = DIAMOND_RANK + 1;
const IRREDUCIBLE = -1;

function stepsFrom(parent: BitGraph, { order }: GraphSize): Step[] {
  const edges: NodeSet[] = [];
  parent.forEach((row, node) => {
    for (let rest = row & nodesBelow(node); rest !== 0; rest &= rest - 1)
      edges.push((1 << node) | (rest & -rest));
  });
  // In each step, the site is the edge between the last two nodes.
  const [x, y] = [order - 2, order - 1];
  const start = [...parent, ...Array<number>(order - parent.length).fill(0)];
  toggleEdge(start, x, y);
  const steps: Step[] = [];
  const offer = (child: BitGraph, place: Step['place']): void => {
    const rivals = rivalsIn(child);
    if (rivals) steps.push({ child, place, site: (1 << x) | (1 << y), rivals });
  };

  if (order === parent.length + 2) {
    for (let first = 0; first < edges.length; first++) {
      const half = withDetour(start, edges[first], x, x);
      for (let second = 0; second < first; second++) {
        offer(withDetour(half, edges[second], y, y), [edges[first], edges[second]]);
      }
    }
    return steps;
  }
  const [p, q] = [order - 4, order - 3];
  for (const tip of [p, q]) for (const middle of [x, y]) toggleEdge(start, tip, middle);
  for (const edge of edges) offer(withDetour(start, edge, p, q), [edge, 0]);
  toggleEdge(start, p, q);
  offer(start, [0, 0]);
  return steps;
}

/** A copy in which an edge is gone, and its two ends are joined to `entry` and to `exit`. */
function withDetour(graph: BitGraph, edge: NodeSet, entry: number, exit: number): BitGraph {
  const a = lowestOf(edge);
  const b = lowestOf(edge & (edge - 1));
  const changed = graph.slice();
  toggleEdge(changed, a, b);
  toggleEdge(changed, a, entry);
  toggleEdge(changed, exit, b);
  return changed;
}

/** The other sites that rank as high as the edge between the last two nodes. Undefined if one is higher. */
function rivalsIn(child: BitGraph): NodeSet[] | undefined {
  const order = child.length;
  const own = rankOf(child, order - 2, order - 1);
  const rivals: NodeSet[] = [];
  for (let one = 0; one < order - 2; one++) {
    for (let rest = child[one] & ~nodesBelow(one); rest !== 0; rest &= rest - 1) {
      const rank = rankOf(child, one, lowestOf(rest));
      if (rank > own) return undefined;
      if (rank === own) rivals.push((1 << one) | (rest & -rest));
    }
  }
  return rivals;
}

/** The rank of the edge xy as a part of a K4, as the middle of a diamond, or as a rung. */
function rankOf(graph: BitGraph, x: number, y: number): number {
  const besideX = graph[x] ^ (1 << y);
  const besideY = graph[y] ^ (1 << x);
  const near = graph[x] | graph[y];
  if (besideX === besideY) {
    if (hasEdge(graph, besideX)) return K4_RANK;
    const outside = neighborsOf(graph, besideX) & ~near;
    return sizeOf(outside) === 2 && !hasEdge(graph, outside) ? DIAMOND_RANK : IRREDUCIBLE;
  }
  if (hasEdge(graph, besideX) || hasEdge(graph, besideY)) return IRREDUCIBLE;
  // Rungs among short cycles come first: those with few nodes within one, two and three edges.
  const within2 = near | neighborsOf(graph, near);
  const within3 = within2 | neighborsOf(graph, within2 ^ near);
  return DIAMOND_RANK - (1024 * sizeOf(near) + 32 * sizeOf(within2) + sizeOf(within3));
}

/** Whether the two nodes of a set are neighbors. */
function hasEdge(graph: BitGraph, pair: NodeSet): boolean {
  return (graph[lowestOf(pair)] & pair) !== 0;
}
