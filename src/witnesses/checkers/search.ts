import type { KeyedGraph } from '../../graphology/read-graph.js';
import type { Terminals } from '../question.js';
import { dartsByNode, showNodes } from './answers.js';

/** Whether a search may follow a dart. */
type Gate = (dart: number) => boolean;

/** Each node that `origin` reaches, breadth first, with the dart that arrives there. `origin` has −1. */
export function search(graph: KeyedGraph, origin: number, isOpen: Gate): Map<number, number> {
  const darts = dartsByNode(graph);
  const arrivals = new Map([[origin, -1]]);
  for (const node of arrivals.keys()) {
    for (const dart of darts[node]) {
      if (!arrivals.has(graph.ends[dart ^ 1]) && isOpen(dart)) arrivals.set(graph.ends[dart ^ 1], dart);
    }
  }
  return arrivals;
}

/** The darts of a path with the fewest edges, or undefined if there is none. */
export function findPath(graph: KeyedGraph, [source, sink]: Terminals, isOpen: Gate): number[] | undefined {
  const onward = search(graph, sink, (dart) => isOpen(dart ^ 1));
  if (!onward.has(source)) return undefined;
  const path: number[] = [];
  for (let node = source; node !== sink; node = graph.ends[path[path.length - 1] ^ 1]) {
    path.push((onward.get(node) as number) ^ 1);
  }
  return path;
}

/** Whether `origin` reaches `count` nodes, itself included, and as many reach it. */
export function reachesAllAndBack(graph: KeyedGraph, origin: number, count: number, isOpen: Gate): boolean {
  return [0, 1].every((back) => search(graph, origin, (dart) => isOpen(dart ^ back)).size === count);
}

/** "the nodes 'a', 'b' and 'c'", for a path of one dart or more. */
export function showPath(graph: KeyedGraph, darts: readonly number[]): string {
  const { ends } = graph;
  return `the nodes ${showNodes(graph, [ends[darts[0]], ...darts.map((dart) => ends[dart ^ 1])])}`;
}
