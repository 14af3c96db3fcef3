import type { EdgeList } from '../../algorithms/edge-list.js';
import { DisjointSets } from '../../algorithms/union-find.js';
import { dartsByNode } from './answers.js';

/**
 * For each edge, a number that it shares with the edges on a common cycle. It needs no lowpoints: each edge
 * outside a breadth-first forest closes one cycle, and cycles that share an edge are merged.
 */
export function classesByCycles(graph: EdgeList): Int32Array {
  const { order, ends } = graph;
  const darts = dartsByNode(graph);
  const depths = new Int32Array(order).fill(-1);
  const edgeAbove = new Int32Array(order).fill(-1);
  /** For each class with an edge of the forest, its node nearest the root. */
  const tops = new Int32Array(ends.length / 2);
  for (let root = 0; root < order; root++) {
    if (depths[root] >= 0) continue;
    depths[root] = 0;
    const queue = [root];
    for (const node of queue) {
      for (const dart of darts[node]) {
        const child = ends[dart ^ 1];
        if (depths[child] >= 0) continue;
        depths[child] = depths[node] + 1;
        edgeAbove[child] = dart >> 1;
        tops[dart >> 1] = node;
        queue.push(child);
      }
    }
  }

  const classes = new DisjointSets(tops.length);
  for (let edge = 0; edge < tops.length; edge++) {
    let [node, other] = [ends[2 * edge], ends[2 * edge + 1]];
    if (edgeAbove[node] === edge || edgeAbove[other] === edge) continue;
    const passed: number[] = [];
    while (node !== other) {
      if (depths[node] < depths[other]) [node, other] = [other, node];
      passed.push(classes.find(edgeAbove[node]));
      node = tops[passed[passed.length - 1]];
    }
    for (const member of passed) classes.join(member, edge);
    tops[edge] = node;
  }
  return tops.map((_, edge) => classes.find(edge));
}
