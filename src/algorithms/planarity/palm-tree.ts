import { zeros } from '../../runtime/pool.js';
import { edgeCountOf, type EdgeList, NONE } from '../edge-list.js';
import { incidenceOf } from '../incidence.js';

/**
 * A depth-first forest, with tree edges directed away from the roots and the other edges, the back
 * edges, towards them. Loops are left out. The return edges of an edge are the back edges that lead
 * from it or its subtree to a node lower than its source.
 */
export interface PalmTree {
  /** For each node, its distance from the root of its tree. */
  readonly height: Int32Array;
  /** For each node, the tree edge that enters it, or NONE. */
  readonly parentEdge: Int32Array;
  /** For each edge, its dart in the chosen direction, or NONE for a loop. */
  readonly forward: Int32Array;
  /** For each edge, the least height that its return edges reach, or else the height of its source. */
  readonly lowpoint: Int32Array;
  /** For each node, the outgoing edge that must lie outermost, or NONE. */
  readonly firstOut: Int32Array;
  /** For each edge, the next edge inwards from the same source, or NONE. */
  readonly nextOut: Int32Array;
}

/** The orientation phase of the left-right planarity test (Brandes, 2009). */
export function palmTreeOf(graph: EdgeList): PalmTree {
  const { order, ends } = graph;
  const size = edgeCountOf(graph);
  const { start, darts } = incidenceOf(graph);
  const cursor = start.slice();
  const height = zeros(order).fill(NONE);
  const parentEdge = zeros(order).fill(NONE);
  const forward = zeros(size).fill(NONE);
  const lowpoint = zeros(size);
  const secondLowpoint = zeros(size);
  // Edges wait in one linked list per nesting depth, which sorts them in linear time.
  const firstAtDepth = zeros(2 * order).fill(NONE);
  const nextOut = zeros(size);

  function finish(edge: number, source: number): void {
    const low = lowpoint[edge];
    const second = secondLowpoint[edge];
    // An edge that returns to two heights must lie inside one that returns to the lower alone.
    const depth = 2 * low + (second < height[source] ? 1 : 0);
    nextOut[edge] = firstAtDepth[depth];
    firstAtDepth[depth] = edge;

    const parent = parentEdge[source];
    if (parent === NONE) return;
    if (low < lowpoint[parent]) {
      secondLowpoint[parent] = second < lowpoint[parent] ? second : lowpoint[parent];
      lowpoint[parent] = low;
    } else {
      const candidate = low > lowpoint[parent] ? low : second;
      if (candidate < secondLowpoint[parent]) secondLowpoint[parent] = candidate;
    }
  }

  for (let root = 0; root < order; root++) {
    if (height[root] !== NONE) continue;
    height[root] = 0;
    for (let node = root; ;) {
      if (cursor[node] === start[node + 1]) {
        if (node === root) break;
        const edge = parentEdge[node];
        node = ends[forward[edge]];
        finish(edge, node);
        continue;
      }
      const dart = darts[cursor[node]++];
      const edge = dart >> 1;
      const target = ends[dart ^ 1];
      if (forward[edge] !== NONE || target === node) continue;
      forward[edge] = dart;
      lowpoint[edge] = secondLowpoint[edge] = height[node];
      if (height[target] === NONE) {
        parentEdge[target] = edge;
        height[target] = height[node] + 1;
        node = target;
      } else {
        lowpoint[edge] = height[target];
        finish(edge, node);
      }
    }
  }

  const firstOut = cursor.fill(NONE);
  for (let depth = 2 * order - 1; depth >= 0; depth--) {
    for (let edge = firstAtDepth[depth]; edge !== NONE;) {
      const following = nextOut[edge];
      const source = ends[forward[edge]];
      nextOut[edge] = firstOut[source];
      firstOut[source] = edge;
      edge = following;
    }
  }
  return { height, parentEdge, forward, lowpoint, firstOut, nextOut };
}
