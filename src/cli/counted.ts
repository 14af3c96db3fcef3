import { edgeCountOf, type EdgeList } from '../algorithms/edge-list.js';

/** "1 run", "1,000 runs". `toLocaleString` would take longer than a short list does. */
export function counted(count: number, noun: string): string {
  return `${`${count}`.replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

export function sizeOf(graph: EdgeList): string {
  return `${counted(graph.order, 'node')} and ${counted(edgeCountOf(graph), 'edge')}`;
}
