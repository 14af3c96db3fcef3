import { zeros } from '../runtime/pool.js';
import type { EdgeList } from './edge-list.js';

/** The darts that leave node v are `darts[start[v]]` up to, but not including, `darts[start[v + 1]]`. */
export interface Incidence {
  readonly start: Int32Array;
  readonly darts: Int32Array;
}

/** Lists the darts of each node in ascending order. Dart d leads to `ends[d ^ 1]`; a loop gives two darts. */
export function incidenceOf({ order, ends }: EdgeList): Incidence {
  const start = zeros(order + 1);
  for (let dart = 0; dart < ends.length; dart++) start[ends[dart]]++;
  for (let node = 0; node < order; node++) start[node + 1] += start[node];
  const darts = zeros(ends.length);
  for (let dart = ends.length - 1; dart >= 0; dart--) darts[--start[ends[dart]]] = dart;
  return { start, darts };
}

/** The degree of each node. A loop counts twice. */
export function degreesOf({ order, ends }: EdgeList): Int32Array {
  const degrees = zeros(order);
  for (let dart = 0; dart < ends.length; dart++) degrees[ends[dart]]++;
  return degrees;
}
