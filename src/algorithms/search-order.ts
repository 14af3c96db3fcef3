import { zeros } from '../runtime/pool.js';
import { type EdgeList, NONE } from './edge-list.js';
import { incidenceOf } from './incidence.js';

const UNREACHED = -2;

/** A spanning forest, as a search found it. */
export interface Search {
  /** The nodes in the order of their discovery. */
  readonly nodes: Int32Array;
  /** For each node, the dart from its parent, or NONE for a root. */
  readonly dartInto: Int32Array;
}

/** Which of the `count` waiting darts, listed from the oldest to the newest, a search follows next. */
export type Discipline = (count: number) => number;

export const breadthFirst: Discipline = () => 0;
export const depthFirst: Discipline = (count) => count - 1;

/** Searches from `first`, and then from the lowest node of each other component. */
export function search(graph: EdgeList, discipline: Discipline, first = 0): Search {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const nodes = zeros(order);
  const dartInto = zeros(order).fill(UNREACHED);
  const waiting = zeros(ends.length);
  let [found, head, tail] = [0, 0, 0];
  const reach = (node: number, dart: number): void => {
    if (dartInto[node] !== UNREACHED) return;
    dartInto[node] = dart;
    nodes[found++] = node;
    for (let slot = start[node]; slot < start[node + 1]; slot++) waiting[tail++] = darts[slot];
  };
  for (let root = -1; found < order; root++) {
    reach(root < 0 ? first : root, NONE);
    while (head < tail) {
      const place = head + discipline(tail - head);
      const dart = waiting[place];
      if (place === head) head++;
      else waiting[place] = waiting[--tail];
      reach(ends[dart ^ 1], dart);
    }
  }
  return { nodes, dartInto };
}
