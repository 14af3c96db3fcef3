import { Int32s } from '../runtime/typed-arrays.js';
import { type Digraph, type EdgeList, isForward } from './edge-list.js';
import { incidenceOf } from './incidence.js';

export interface Components {
  readonly count: number;
  /** For each node, its component. Components are numbered in the order of their lowest nodes. */
  readonly componentOf: Int32Array;
}

export function findComponents(graph: EdgeList): Components {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const componentOf = new Int32s(order).fill(-1);
  const pending = new Int32s(order);
  let count = 0;
  for (let root = 0; root < order; root++) {
    if (componentOf[root] >= 0) continue;
    componentOf[root] = count;
    pending[0] = root;
    for (let waiting = 1; waiting > 0;) {
      const node = pending[--waiting];
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const neighbor = ends[darts[slot] ^ 1];
        if (componentOf[neighbor] >= 0) continue;
        componentOf[neighbor] = count;
        pending[waiting++] = neighbor;
      }
    }
    count++;
  }
  return { count, componentOf };
}

/** Whether there is exactly one component, so the empty graph is not connected. */
export function isConnected(graph: EdgeList): boolean {
  return findComponents(graph).count === 1;
}

/**
 * The classes of nodes that reach each other, by the two searches of Kosaraju and Sharir (1981): one for
 * the order in which nodes finish, and one against the arcs from the last of them.
 */
export function findStrongComponents(graph: Digraph): Components {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);

  /** Calls `finish` for each node that a depth-first search leaves, with the root that it started from. */
  function search(roots: Iterable<number>, back: 0 | 1, finish: (node: number, root: number) => void): void {
    const cursor = new Int32s(order).fill(-1);
    for (const root of roots) {
      if (cursor[root] >= 0) continue;
      cursor[root] = start[root];
      for (const path = [root]; path.length > 0;) {
        const node = path[path.length - 1];
        if (cursor[node] === start[node + 1]) {
          finish(path.pop() as number, root);
          continue;
        }
        const dart = darts[cursor[node]++];
        const next = ends[dart ^ 1];
        if (cursor[next] >= 0 || !isForward(graph, dart ^ back)) continue;
        cursor[next] = start[next];
        path.push(next);
      }
    }
  }

  const finished: number[] = [];
  const roots = new Int32s(order);
  search(roots.keys(), 0, (node) => finished.push(node));
  search(finished.reverse(), 1, (node, root) => (roots[node] = root));
  const numbers = new Int32s(order).fill(-1);
  let count = 0;
  for (const root of roots) if (numbers[root] < 0) numbers[root] = count++;
  return { count, componentOf: roots.map((root) => numbers[root]) };
}
