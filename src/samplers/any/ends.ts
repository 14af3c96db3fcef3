import type { EdgeList } from '../../algorithms/edge-list.js';
import { zeros } from '../../runtime/pool.js';

/** The graph whose edges are given as a plain list of ends. */
export function graphWith(order: number, ends: readonly number[]): EdgeList {
  const copy = zeros(ends.length);
  for (let dart = 0; dart < copy.length; dart++) copy[dart] = ends[dart];
  return { order, ends: copy };
}

/** A graph's ends as a list that can grow, with `shift` added to each node. */
export function endsOf({ ends }: EdgeList, shift = 0): number[] {
  const list: number[] = [];
  for (let dart = 0; dart < ends.length; dart++) list.push(ends[dart] + shift);
  return list;
}
