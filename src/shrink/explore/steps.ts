import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import type { Edit } from '../edit/edit.js';

// The single steps from which the search for small graphs is built. They need not stay in the family.

export function* edgeDeletions(shape: Shape): Iterable<Edit> {
  for (let edge = 0; edge < edgeCountOf(shape); edge++) yield { deleteEdges: [edge] };
}

export function* nodeRemovals(shape: Shape, multi: boolean): Iterable<Edit> {
  for (let edge = 0; edge < edgeCountOf(shape); edge++) yield { contractEdges: [edge], simplify: !multi };
  for (let node = 0; node < shape.order; node++) yield { deleteNodes: [node] };
}

/** The new edge takes the attributes of edge 0. An embedding gets none, since it would lose its rotation. */
export function* edgeAdditions(shape: Shape, multi: boolean): Iterable<Edit> {
  const { order, ends } = shape;
  if (shape.rotation) return;
  const isJoined = new Uint8Array(order * order);
  ends.forEach((node, dart) => (isJoined[node * order + ends[dart ^ 1]] = 1));
  for (let to = 0; to < order; to++) {
    for (let from = 0; from <= to; from++) {
      if (multi || (from < to && !isJoined[from * order + to])) yield { addEdges: [{ from, to, origin: 0 }] };
    }
  }
}

/** Moves one end of an edge to another node. */
export function* edgeMoves(shape: Shape, multi: boolean): Iterable<Edit> {
  const { ends } = shape;
  for (const { addEdges: [{ from, to }] = [] } of edgeAdditions(shape, multi)) {
    for (let dart = 0; dart < ends.length; dart++) {
      if (ends[dart] !== from && ends[dart] !== to) continue;
      const [stays, moves] = ends[dart] === from ? [from, to] : [to, from];
      const pair = dart & 1 ? { from: moves, to: stays } : { from: stays, to: moves };
      yield { addEdges: [{ ...pair, origin: dart >> 1 }], deleteEdges: [dart >> 1] };
    }
  }
}

/** Merges two nodes that no edge joins. */
export function* nodeMerges(shape: Shape, multi: boolean): Iterable<Edit> {
  for (const addition of edgeAdditions(shape, false)) {
    yield { ...addition, contractEdges: [edgeCountOf(shape)], simplify: !multi };
  }
}
