import { edgeCountOf, type EdgeList } from '../../algorithms/edge-list.js';
import { incidenceOf } from '../../algorithms/incidence.js';

/** In place of the dart that leads into a node. A root has −1. */
const UNREACHED = -2;

/** A spanning forest, listed so that the items of a run lie close together in the graph. */
export interface Forest {
  /** The nodes by their distance from the start of their tree. */
  readonly levelOrder: readonly number[];
  /** Each node before its subtree. */
  readonly preorder: readonly number[];
  /** The edges of the forest, in the preorder of their lower ends. */
  readonly treeEdges: readonly number[];
  /** The other edges. Deleting any of them leaves each component whole. */
  readonly otherEdges: readonly number[];
  /** For each node, its distance from the start of its tree. */
  readonly depths: Int32Array;
}

/** A breadth-first forest. The first tree grows from all `starts` at once. */
export function forestOf(graph: EdgeList, starts: readonly number[] = []): Forest {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const dartInto = new Int32Array(order).fill(UNREACHED);
  const levelOrder: number[] = [];
  const reach = (node: number, dart: number): void => {
    if (dartInto[node] !== UNREACHED) return;
    dartInto[node] = dart;
    levelOrder.push(node);
  };
  for (const node of starts) reach(node, -1);
  for (let done = 0, lowest = 0; done < order; done++) {
    while (done === levelOrder.length) reach(lowest++, -1);
    const node = levelOrder[done];
    for (let slot = start[node]; slot < start[node + 1]; slot++) reach(ends[darts[slot] ^ 1], darts[slot]);
  }

  const preorder: number[] = [];
  const treeEdges: number[] = [];
  const otherEdges: number[] = [];
  const isListed = new Uint8Array(edgeCountOf(graph));
  const pending = levelOrder.filter((node) => dartInto[node] < 0).reverse();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    preorder.push(node);
    if (dartInto[node] >= 0) treeEdges.push(dartInto[node] >> 1);
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const dart = darts[slot];
      if (dartInto[ends[dart ^ 1]] === dart) pending.push(ends[dart ^ 1]);
      else if (!isListed[dart >> 1]) otherEdges.push(dart >> 1);
      isListed[dart >> 1] = 1;
    }
  }

  const depths = new Int32Array(order);
  for (const node of levelOrder) if (dartInto[node] >= 0) depths[node] = depths[ends[dartInto[node]]] + 1;
  return { levelOrder, preorder, treeEdges, otherEdges, depths };
}

/**
 * The edges of disjoint paths that lead from each depth to the next, the shallowest first. In a ladder they are
 * the rails. Nodes with the fewest ways up choose first, which leaves few without one.
 */
export function strandsOf(graph: EdgeList, { levelOrder, depths }: Forest): number[] {
  const { order, ends } = graph;
  const waysUp = Array.from({ length: order }, (): number[] => []);
  ends.forEach((node, dart) => depths[ends[dart ^ 1]] < depths[node] && waysUp[node].push(dart));
  const nodes = [...levelOrder].sort((a, b) => depths[a] - depths[b] || waysUp[a].length - waysUp[b].length);
  const isContinued = new Uint8Array(order);
  return nodes.flatMap((node) => {
    const dart = waysUp[node].find((way) => !isContinued[ends[way ^ 1]]);
    if (dart === undefined) return [];
    isContinued[ends[dart ^ 1]] = 1;
    return dart >> 1;
  });
}
