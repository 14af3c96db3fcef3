import type { EdgeList } from '../../algorithms/edge-list.js';
import { Int32s } from '../../runtime/typed-arrays.js';

/** The graph whose edges are given as a plain list of ends. */
export function graphWith(order: number, ends: readonly number[]): EdgeList {
  return { order, ends: new Int32s(ends) };
}

/** A graph's ends as a list that can grow, with `shift` added to each node. */
export function endsOf({ ends }: EdgeList, shift = 0): number[] {
  const list: number[] = [];
  for (let dart = 0; dart < ends.length; dart++) list.push(ends[dart] + shift);
  return list;
}
