import { edgeCountOf, type EdgeList, withEdges } from '../edge-list.js';
import { appendTo } from '../lists.js';
import { DisjointSets } from '../union-find.js';
import { type Split, splitAtPairs } from './path-search.js';

const { max, min } = Math;

export type Kind = 'S' | 'P' | 'R';

export interface Part {
  readonly kind: Kind;
  /** Ascending, or for a cycle in order round it, from the lowest node towards its lower neighbor. */
  readonly nodes: number[];
  /** The graph's own edges, ascending. */
  readonly edges: number[];
}

export interface Link {
  /** Both pairs ascend. */
  readonly parts: readonly [number, number];
  readonly nodes: readonly [number, number];
}

/** The SPQR tree of a connected graph with two nodes or more and no cut node. Loops are in no part. */
export function findSpqrTree(graph: EdgeList): { parts: Part[]; links: Link[] } {
  const size = edgeCountOf(graph);
  const { ends, pieces } = splitMultigraph(graph);
  const nodesOf = (edges: number[]): Set<number> =>
    new Set(edges.flatMap((edge) => [ends[2 * edge], ends[2 * edge + 1]]));
  const kinds = pieces.map((edges): Kind => {
    const order = nodesOf(edges).size;
    return order === 2 ? 'P' : order === edges.length ? 'S' : 'R';
  });

  // Two cycles that share a virtual edge are one cycle, and so for parallel edges. That makes the tree unique.
  const sides = new Map<number, number[]>();
  pieces.forEach((edges, piece) => edges.forEach((edge) => edge >= size && appendTo(sides, edge, piece)));
  const merged = new DisjointSets(pieces.length);
  for (const [edge, [piece, other]] of sides) {
    if (kinds[piece] === 'R' || kinds[piece] !== kinds[other]) continue;
    merged.join(piece, other);
    sides.delete(edge);
  }
  const skeletons = new Map<number, number[]>();
  pieces.forEach((edges, piece) => {
    for (const edge of edges)
      if (edge < size || sides.has(edge)) appendTo(skeletons, merged.find(piece), edge);
  });

  const positions = new Map(Array.from(skeletons.keys(), (piece, position) => [piece, position]));
  const parts = Array.from(skeletons, ([piece, edges]) => ({
    kind: kinds[piece],
    nodes: kinds[piece] === 'S' ? walkRound(ends, edges) : [...nodesOf(edges)].sort(ascending),
    edges: edges.filter((edge) => edge < size).sort(ascending),
  }));
  const links = Array.from(sides, ([edge, both]) => ({
    parts: both.map((piece) => positions.get(merged.find(piece)) as number).sort(ascending) as [
      number,
      number,
    ],
    nodes: ends.slice(2 * edge, 2 * edge + 2).sort(ascending) as [number, number],
  }));
  return { parts, links };
}

function ascending(a: number, b: number): number {
  return a - b;
}

/** Makes a piece of each set of parallel edges, and splits the simple graph that is left. */
function splitMultigraph(graph: EdgeList): Split {
  const { order } = graph;
  const ends = Array.from(graph.ends);
  const parallels = new Map<number, number[]>();
  for (let dart = 0; dart < ends.length; dart += 2) {
    const [low, high] = [min(ends[dart], ends[dart + 1]), max(ends[dart], ends[dart + 1])];
    if (low !== high) appendTo(parallels, low * order + high, dart >> 1);
  }
  const bundles = [...parallels.values()];
  if (order === 2) return { ends, pieces: bundles };

  const simple = splitAtPairs(
    withEdges(
      graph,
      bundles.map(([edge]) => edge),
    ),
  );
  const addEdge = (edge: number): number =>
    ends.push(simple.ends[2 * edge], simple.ends[2 * edge + 1]) / 2 - 1;
  const pieces: number[][] = [];
  const names = Array.from({ length: simple.ends.length / 2 }, (_, edge) => {
    if (edge >= bundles.length) return addEdge(edge);
    if (bundles[edge].length === 1) return bundles[edge][0];
    const virtual = addEdge(edge);
    pieces.push([...bundles[edge], virtual]);
    return virtual;
  });
  return { ends, pieces: pieces.concat(simple.pieces.map((edges) => edges.map((edge) => names[edge]))) };
}

function walkRound(ends: readonly number[], cycle: readonly number[]): number[] {
  const neighbors = new Map<number, number[]>();
  for (const edge of cycle)
    for (const side of [0, 1]) appendTo(neighbors, ends[2 * edge + side], ends[2 * edge + 1 - side]);
  const nodes = [[...neighbors.keys()].reduce((a, b) => min(a, b))];
  while (nodes.length < cycle.length) {
    const [one, other] = neighbors.get(nodes[nodes.length - 1]) as number[];
    nodes.push(nodes.length === 1 ? min(one, other) : one + other - nodes[nodes.length - 2]);
  }
  return nodes;
}
