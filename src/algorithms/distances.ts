import type { EdgeList } from './edge-list.js';
import { incidenceOf } from './incidence.js';

/** For each node, the fewest edges between it and any of the sources, or −1 if no path leads there. */
export function distancesFrom(graph: EdgeList, sources: Iterable<number>): Int32Array {
  const { start, darts } = incidenceOf(graph);
  const distances = new Int32Array(graph.order).fill(-1);
  const queue = [...sources];
  for (const source of queue) distances[source] = 0;
  for (const node of queue) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const neighbor = graph.ends[darts[slot] ^ 1];
      if (distances[neighbor] >= 0) continue;
      distances[neighbor] = distances[node] + 1;
      queue.push(neighbor);
    }
  }
  return distances;
}
