import type { EdgeList } from '../../algorithms/edge-list.js';
import { incidenceOf } from '../../algorithms/incidence.js';
import { inverseOf, numbersBelow } from '../../algorithms/lists.js';
import { breadthFirst, depthFirst, type Discipline, search } from '../../algorithms/search-order.js';
import { pick, pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';

/** Each edge as it is listed and, if `isTwoWay` says so, the other way too. A loop is its own opposite. */
export function drawTwoWayArcs({ ends }: EdgeList, isTwoWay: () => boolean, random: Random): Int32Array {
  const arcs: number[] = [];
  for (let dart = 0; dart < ends.length; dart += 2) {
    arcs.push(dart);
    if (isTwoWay() && ends[dart] !== ends[dart + 1]) arcs.push(dart + 1);
  }
  random.shuffle(arcs);
  return Int32Array.from(arcs);
}

function anyOrder(random: Random): Discipline {
  return (count) => random.below(count);
}

function shuffledNodes({ order }: EdgeList, random: Random): number[] {
  const nodes = numbersBelow(order);
  random.shuffle(nodes);
  return nodes;
}

/** Each node gets the lowest level that no earlier neighbor has. So a bipartite graph has two. */
function fewLevels(graph: EdgeList, nodes: Iterable<number>): Int32Array {
  const { start, darts } = incidenceOf(graph);
  const levels = new Int32Array(graph.order).fill(-1);
  const takenAt = new Int32Array(graph.order + 1).fill(-1);
  for (const node of nodes) {
    for (let slot = start[node]; slot < start[node + 1]; slot++)
      takenAt[levels[graph.ends[darts[slot] ^ 1]] + 1] = node;
    levels[node] = 0;
    while (takenAt[levels[node] + 1] === node) levels[node]++;
  }
  return levels;
}

interface Ranking extends Strategy {
  /** For each node a number, and different ones for neighbors. */
  ranks(graph: EdgeList, random: Random): Int32Array;
}

const RANKINGS: readonly Ranking[] = [
  { name: 'any order', share: 4, ranks: (graph, random) => inverseOf(shuffledNodes(graph, random)) },
  { name: 'deep', share: 2, ranks: (graph) => inverseOf(search(graph, depthFirst).nodes) },
  { name: 'in layers', share: 1, ranks: (graph) => inverseOf(search(graph, breadthFirst).nodes) },
  { name: 'spreading', share: 1, ranks: (graph, random) => inverseOf(search(graph, anyOrder(random)).nodes) },
  { name: 'shallow', share: 1, ranks: (graph) => fewLevels(graph, search(graph, breadthFirst).nodes) },
];

/** Ranks for an acyclic orientation. The numbers of the nodes say nothing about them. */
export function drawRanks(graph: EdgeList, random: Random): Int32Array {
  if (graph.order === 0) return new Int32Array(0);
  // A search starts each component at its lowest node, so it runs on a copy with other numbers.
  const numbers = shuffledNodes(graph, random);
  const copy = { order: graph.order, ends: graph.ends.map((node) => numbers[node]) };
  const ranks = pickByShare(RANKINGS, random).ranks(copy, random);
  const sign = random.chance(1 / 2) ? 1 : -1;
  return ranks.map((_, node) => sign * ranks[numbers[node]]);
}

/** Turns the edges of a random spanning tree away from the root, and leaves the others as they are listed. */
export function drawArcsFrom(graph: EdgeList, root: number, random: Random): Int32Array {
  const arcs = Int32Array.from(numbersBelow(graph.ends.length >> 1), (edge) => 2 * edge);
  const discipline = pick([breadthFirst, depthFirst, anyOrder(random)], random);
  for (const dart of search(graph, discipline, root).dartInto) if (dart >= 0) arcs[dart >> 1] = dart;
  return arcs;
}
