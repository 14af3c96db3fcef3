import type { EdgeList } from '../../algorithms/edge-list.js';
import {
  areTwins,
  type BitGraph,
  edgeListOf,
  lowestOf,
  type NodeSet,
  nodesBelow,
  sizeOf,
  withNode,
} from '../bit-graph.js';
import type { Construction, GraphSize, Step } from '../construction.js';

/**
 * A class that is closed under removing a node, grown by adding a node of the least degree. Each of its
 * graphs has a node of degree `mostDegree` or less. Without `belongs`, the class is that of all graphs.
 */
export function byAddingNodes(mostDegree: number, belongs?: (graph: EdgeList) => boolean): Construction {
  return {
    smallest: [],
    parentSizesOf({ order, edges }, connectivity) {
      const sizes: GraphSize[] = [];
      const least = Math.max(0, Math.min(connectivity, order - 1));
      // The least degree is at most the mean.
      for (
        let degree = least;
        degree <= mostDegree && degree < order && degree * order <= 2 * edges;
        degree++
      ) {
        sizes.push({ order: order - 1, edges: edges - degree });
      }
      return sizes;
    },
    stepsFrom,
    // A lone node or a leaf closes no cycle, so it cannot spoil an embedding or make a forbidden minor.
    admits: belongs && ((child) => sizeOf(child[child.length - 1]) < 2 || belongs(edgeListOf(child))),
  };
}

/** Trees, grown by adding a leaf. */
export function byAddingLeaves(): Construction {
  return {
    smallest: [0],
    parentSizesOf: ({ order, edges }) => [{ order: order - 1, edges: edges - 1 }],
    stepsFrom,
  };
}

function stepsFrom(parent: BitGraph, { edges }: GraphSize): Step[] {
  const order = parent.length;
  const degrees = parent.map(sizeOf);
  const degree = edges - degrees.reduce((sum, each) => sum + each, 0) / 2;
  // No node may end with a lower degree than the new one, so those that are one short must be joined to it.
  let short = 0;
  let level = 0;
  for (let node = 0; node < order; node++) {
    if (degrees[node] < degree - 1) return [];
    if (degrees[node] === degree - 1) short |= 1 << node;
    if (degrees[node] === degree) level |= 1 << node;
  }

  const steps: Step[] = [];
  const choose = (neighbors: NodeSet, missing: number, candidates: NodeSet): void => {
    if (missing === 0) {
      const child = withNode(parent, neighbors);
      const rivals = rivalsIn(child, short | (level & ~neighbors));
      if (rivals) steps.push({ child, place: [neighbors, 0], site: 1 << order, rivals });
    }
    for (let rest = candidates; missing > 0 && rest !== 0; rest &= rest - 1) {
      choose(neighbors | (rest & -rest), missing - 1, rest & (rest - 1));
    }
  };
  choose(short, degree - sizeOf(short), nodesBelow(order) ^ short);
  return steps;
}

/** Of the other nodes of the least degree, those that rank as high as the last. Undefined if one is higher. */
function rivalsIn(child: BitGraph, others: NodeSet): NodeSet[] | undefined {
  const rivals: NodeSet[] = [];
  if (others === 0) return rivals;
  const last = child.length - 1;
  const own = rankOf(child, last);
  for (let rest = others; rest !== 0; rest &= rest - 1) {
    const node = lowestOf(rest);
    if (areTwins(child, node, last)) continue;
    const rank = rankOf(child, node);
    if (rank > own) return undefined;
    if (rank === own) rivals.push(1 << node);
  }
  return rivals;
}

/** Any mix of the degrees nearby would do. The fewer ties, the fewer canonical numberings are needed. */
function rankOf(graph: BitGraph, node: number): number {
  let rank = 0;
  for (let near = graph[node]; near !== 0; near &= near - 1) {
    const row = graph[lowestOf(near)];
    let weight = 64 * sizeOf(row) + 7 * sizeOf(row & graph[node]);
    for (let far = row; far !== 0; far &= far - 1) {
      const degree = sizeOf(graph[lowestOf(far)]);
      weight += degree * degree;
    }
    rank += weight * weight;
  }
  return rank;
}
