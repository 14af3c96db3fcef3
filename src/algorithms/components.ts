import type { EdgeList } from './edge-list.js';
import { incidenceOf } from './incidence.js';

const Int32s = Int32Array;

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
