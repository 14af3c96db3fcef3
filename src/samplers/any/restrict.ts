import { edgeCountOf, type EdgeList, withEdges } from '../../algorithms/edge-list.js';
import { degreesOf, incidenceOf } from '../../algorithms/incidence.js';
import { complementOf, numbersBelow } from '../../algorithms/lists.js';
import { breadthFirst, search } from '../../algorithms/search-order.js';
import { rootOf } from '../../algorithms/union-find.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';

// Each of these deletes edges to give a graph a property, and none if it has that property already.

/** Puts each node, in the order of a search, on the side that keeps the most edges to earlier nodes. */
export function bipartitePartOf(graph: EdgeList): EdgeList {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const sides = new Int32s(order);
  for (const node of search(graph, breadthFirst).nodes) {
    let pull = 0;
    for (let slot = start[node]; slot < start[node + 1]; slot++) pull += sides[ends[darts[slot] ^ 1]];
    sides[node] = pull > 0 ? -1 : 1;
  }
  return withEdges(
    graph,
    numbersBelow(edgeCountOf(graph)).filter((edge) => sides[ends[2 * edge]] !== sides[ends[2 * edge + 1]]),
  );
}

/** Keeps edges in random order while their ends have room, those of a spanning forest first. */
export function cappedPartOf(graph: EdgeList, maxDegree: number, random: Random): EdgeList {
  const { order, ends } = graph;
  const edges = numbersBelow(edgeCountOf(graph));
  random.shuffle(edges);
  const degrees = new Int32s(order);
  const trees = new Int32s(numbersBelow(order));
  const kept: number[] = [];
  const keep = (edge: number, onlyJoins: boolean): boolean => {
    const [from, to] = [ends[2 * edge], ends[2 * edge + 1]];
    if (degrees[from] >= maxDegree || degrees[to] >= maxDegree) return false;
    if (onlyJoins && rootOf(trees, from) === rootOf(trees, to)) return false;
    trees[rootOf(trees, from)] = rootOf(trees, to);
    degrees[from]++;
    degrees[to]++;
    return kept.push(edge) > 0;
  };
  for (const edge of edges.filter((each) => !keep(each, true))) keep(edge, false);
  return withEdges(graph, kept);
}

/** Goes up a spanning forest from its leaves, and deletes the edge to the parent of each node of odd degree. */
export function evenPartOf(graph: EdgeList, random: Random): EdgeList {
  const degrees = degreesOf(graph);
  const { nodes, dartInto } = search(graph, (count) => random.below(count));
  const deleted: number[] = [];
  for (const node of nodes.reverse()) {
    if (degrees[node] % 2 === 0) continue;
    deleted.push(dartInto[node] >> 1);
    degrees[graph.ends[dartInto[node]]]--;
  }
  return withEdges(graph, complementOf(deleted, edgeCountOf(graph)));
}
