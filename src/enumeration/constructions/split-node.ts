import type { Rotation } from '../../algorithms/edge-list.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import {
  type BitGraph,
  edgeListOf,
  lowestOf,
  type NodeSet,
  sizeOf,
  toggleEdge,
  withNode,
} from '../bit-graph.js';
import type { Construction, Step } from '../construction.js';

/**
 * Triangulations, grown from K4 by splitting a node v between two of its neighbors, a and b:
 *
 *        a               a          Contracting vw undoes this. Every larger triangulation has an edge
 *        |              / \         whose ends have just two common neighbors, and contracting such an
 *     ·· v ··   →   ·· v — w ··     edge leaves a triangulation (Steinitz and Rademacher, 1934).
 *        |              \ /
 *        b               b
 */
export function bySplittingNodes(): Construction {
  return {
    smallest: [0b1110, 0b1101, 0b1011, 0b0111],
    parentSizesOf: ({ order, edges }) => [{ order: order - 1, edges: edges - 3 }],
    stepsFrom,
  };
}

function stepsFrom(parent: BitGraph): Step[] {
  const added = parent.length;
  const ofDegree3 = parent.reduce((nodes, row, node) => (sizeOf(row) === 3 ? nodes | (1 << node) : nodes), 0);
  const steps: Step[] = [];
  ringsOf(parent).forEach((ring, node) => {
    for (let from = 0; from < ring.length; from++) {
      for (let to = from + 1; to < ring.length; to++) {
        const shared = (1 << ring[from]) | (1 << ring[to]);
        // The edges at a node of degree 3 can all be contracted, and outrank those between higher degrees.
        const makesDegree3 = to - from === 1 || to - from === ring.length - 1;
        if (!makesDegree3 && (ofDegree3 & ~shared) !== 0) continue;
        const child = withNode(parent, shared | (1 << node));
        for (let between = from + 1; between < to; between++) {
          toggleEdge(child, ring[between], node);
          toggleEdge(child, ring[between], added);
        }
        const rivals = rivalsIn(child, node, added);
        if (rivals)
          steps.push({ child, place: [1 << node, shared], site: (1 << node) | (1 << added), rivals });
      }
    }
  });
  return steps;
}

/** Each node's neighbors in the order round it. A triangulation has only one embedding, and its mirror. */
function ringsOf(graph: BitGraph): number[][] {
  const edgeList = edgeListOf(graph);
  const { ends } = edgeList;
  const rotation = embed(edgeList) as Rotation;
  return graph.map((row, node) => {
    const ring: number[] = [];
    for (let dart = ends.indexOf(node); ring.length < sizeOf(row); dart = rotation[dart]) {
      ring.push(ends[dart ^ 1]);
    }
    return ring;
  });
}

/** The other edges that can be contracted and rank as high as this one. Undefined if one is higher. */
function rivalsIn(child: BitGraph, kept: number, added: number): NodeSet[] | undefined {
  const own = rankOf(child, kept, added);
  const rivals: NodeSet[] = [];
  for (let one = 0; one < child.length; one++) {
    for (let rest = child[one] & -(1 << one); rest !== 0; rest &= rest - 1) {
      const other = lowestOf(rest);
      if (sizeOf(child[one] & child[other]) !== 2 || (one === kept && other === added)) continue;
      const rank = rankOf(child, one, other);
      if (rank > own) return undefined;
      if (rank === own) rivals.push((1 << one) | (1 << other));
    }
  }
  return rivals;
}

/** Low degrees come first: those of the two ends, and then those of the two common neighbors. */
function rankOf(graph: BitGraph, one: number, other: number): number {
  const common = graph[one] & graph[other];
  const sides = degreePair(graph, lowestOf(common), lowestOf(common & (common - 1)));
  return -(1024 * degreePair(graph, one, other) + sides);
}

function degreePair(graph: BitGraph, one: number, other: number): number {
  const first = sizeOf(graph[one]);
  const second = sizeOf(graph[other]);
  return first < second ? 32 * first + second : 32 * second + first;
}
