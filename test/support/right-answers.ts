// Right answers from the definitions, by trying everything. They share no code with the source.
import * as fc from 'fast-check';
import { anyPlanarGraph } from 'fast-check-planar';
import { allPairs, countComponents, labelComponents, range, withoutNodes } from './brute-force.js';
import { networks } from './keyed-graphs.js';

/** A graphology graph as plain lists. Its nodes must be '0', '1', … */
export const networkOf = (graph) => ({
  order: graph.order,
  pairs: graph.mapEdges((_edge, _attributes, source, target) => [+source, +target]),
  directed: graph.mapEdges((edge) => graph.isDirected(edge)),
  weights: graph.mapEdges((_edge, { weight }) => weight),
});

/** Planar or not, with weights, directions, loops and parallel edges. */
export const smallNetworks = (maxNodes: number, edgesPerNode = 3) =>
  fc.oneof(
    networks(maxNodes, edgesPerNode),
    fc
      .oneof(
        ...[false, true].map((directed) =>
          anyPlanarGraph({ minNodes: 1, maxNodes, multi: true, loops: true, directed }),
        ),
      )
      .map(networkOf)
      .filter(({ order, pairs }) => pairs.length <= edgesPerNode * order + 2)
      .chain((network) =>
        fc.tuple(...network.pairs.map(() => fc.nat(4))).map((weights) => ({ ...network, weights })),
      ),
  );

export const subsets = <Item>(items: Item[]) =>
  range(2 ** items.length).map((mask) => items.filter((_, at) => (mask >> at) & 1));

/** Every simple graph on the nodes 0 to `order` − 1. */
export const labeledGraphs = (order: number) =>
  subsets(allPairs(order)).map((pairs) => ({ order, pairs, directed: [], weights: [] }));

/** Each way to follow an edge. */
export const stepsOf = ({ pairs, directed = [], weights = [] }) =>
  pairs.flatMap(([u, v], edge) =>
    (directed[edge]
      ? [[u, v]]
      : [
          [u, v],
          [v, u],
        ]
    ).map(([from, to]) => ({ from, to, edge, weight: weights[edge] ?? 1 })),
  );

export function reachedFrom(network, origin: number, removed: number[] = []) {
  const steps = stepsOf(network);
  const reached = new Set([origin]);
  for (const node of reached)
    for (const { from, to } of steps) if (from === node && !removed.includes(to)) reached.add(to);
  return reached;
}

export function separates(network, removed: number[], { source, sink }: { source?; sink? } = {}) {
  const left = range(network.order).filter((node) => !removed.includes(node));
  if (source === undefined)
    return left.some((node) => reachedFrom(network, node, removed).size < left.length);
  return left.includes(source) && left.includes(sink) && !reachedFrom(network, source, removed).has(sink);
}

/** Every smallest list of nodes that separates. */
export function smallestNodeCuts(network, options = {}) {
  const all = subsets(range(network.order));
  for (const size of range(network.order)) {
    const cuts = all.filter((nodes) => nodes.length === size && separates(network, nodes, options));
    if (cuts.length > 0) return cuts;
  }
  return [];
}

/** Every path from `source` that repeats no node. */
export function allPaths(network, source: number) {
  const steps = stepsOf(network);
  const paths = [{ nodes: [source], edges: [], weight: 0 }];
  for (const { nodes, edges, weight } of paths) {
    for (const step of steps) {
      if (step.from !== nodes.at(-1) || nodes.includes(step.to)) continue;
      paths.push({ nodes: [...nodes, step.to], edges: [...edges, step.edge], weight: weight + step.weight });
    }
  }
  return paths;
}

/** The nodes from which a negative cycle starts. */
export const onNegativeCycles = (network) =>
  range(network.order).filter((node) =>
    allPaths(network, node).some(({ nodes, weight }) =>
      stepsOf(network).some(
        (step) => step.from === nodes.at(-1) && step.to === node && weight + step.weight < -1e-12,
      ),
    ),
  );

/** Two edges share a block when they are in one component and no single node separates them. */
function shareBlock(graph, first, second) {
  const edges = [graph.pairs[first], graph.pairs[second]];
  if (first === second || edges.some(([u, v]) => u === v)) return first === second;
  return [-1, ...range(graph.order)].every((removed) => {
    const labels = labelComponents(withoutNodes(graph, [removed]));
    const [one, other] = edges.map((pair) => labels[pair.find((node) => node !== removed)]);
    return one === other;
  });
}

export function blocksByDefinition(graph) {
  const edges = range(graph.pairs.length);
  return edges
    .map((edge) => edges.filter((other) => shareBlock(graph, edge, other)))
    .filter((block, edge) => block[0] === edge);
}

/** The lists one insertion, deletion or replacement away. */
export const editsOf = <Item>(list: Item[], items: Item[]): Item[][] => [
  ...list.map((_, at) => list.toSpliced(at, 1)),
  ...range(list.length + 1).flatMap((at) => items.map((item) => list.toSpliced(at, 0, item))),
  ...list.flatMap((_, at) => items.map((item) => list.with(at, item))),
];

/** The answers on which a checker and the truth differ. */
export const misjudged = (answers, check, isRight) =>
  answers.filter((answer) => (check(answer) === undefined) !== isRight(answer));

/** What keeps a tree from being the SPQR tree of a graph with edge keys 'e0', 'e1', …, by the definition. */
export function spqrFault({ order, pairs }, { parts, links }) {
  const isTree = (chosen: number[]) => {
    const inner = links
      .map((link) => link.parts.map((part) => chosen.indexOf(part)))
      .filter((pair) => !pair.includes(-1));
    return (
      inner.length === chosen.length - 1 && countComponents({ order: chosen.length, pairs: inner }) === 1
    );
  };
  if (!isTree(range(parts.length))) return 'not a tree';
  const wanted = range(pairs.length).filter((edge) => pairs[edge][0] !== pairs[edge][1]);
  const listed = parts.flatMap(({ edges }) => edges.map((key) => +key.slice(1)));
  if (`${listed.sort((a, b) => a - b)}` !== `${wanted}`) return 'not each edge once';
  if (
    !range(order).every((node) =>
      isTree(range(parts.length).filter((part) => parts[part].nodes.includes(`${node}`))),
    )
  ) {
    return 'the parts of a node are no subtree';
  }
  for (const link of links) {
    const [one, other] = link.parts.map((part) => parts[part]);
    if (one.kind === other.kind && one.kind !== 'R') return 'two parts could be merged';
    if (`${one.nodes.filter((node) => other.nodes.includes(node)).sort()}` !== `${link.nodes.toSorted()}`)
      return 'a link has other nodes';
  }
  return parts.find(({ kind, nodes, edges }, part) => {
    const virtual = links.filter((link) => link.parts.includes(part)).map((link) => link.nodes);
    const own = [...edges.map((key) => pairs[key.slice(1)]), ...virtual].map((pair) =>
      pair.map((node) => nodes.indexOf(`${node}`)).sort((a, b) => a - b),
    );
    if (own.flat().includes(-1)) return true;
    if (kind === 'P') return nodes.length !== 2 || (own.length < 3 && order > 2);
    if (new Set(own.map(String)).size < own.length) return true;
    const isRound = ([u, v]) => v - u === 1 || v - u === nodes.length - 1;
    if (kind === 'S') return nodes.length < 3 || own.length !== nodes.length || !own.every(isRound);
    return nodes.length < 4 || pairsThatSeparate({ order: nodes.length, pairs: own }).length > 0;
  });
}

export function pairsThatSeparate({ order, pairs }) {
  const neighbors = range(order).map(() => []);
  for (const [u, v] of pairs) {
    neighbors[u].push(v);
    neighbors[v].push(u);
  }
  return range(order).flatMap((u) =>
    range(order)
      .slice(u + 1)
      .flatMap((v) => {
        const seen = new Set([u, v, [0, 1, 2].find((node) => node !== u && node !== v)]);
        for (const node of seen)
          if (node !== u && node !== v) neighbors[node]?.forEach((next) => seen.add(next));
        return seen.size < order ? [[`${u}`, `${v}`]] : [];
      }),
  );
}

/** 2-connected multigraphs, planar or not: a cycle, and then paths between any two nodes so far. */
export const earGraphs = (maxEars: number) =>
  fc
    .array(
      fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(0, 0, 0, 1, 1, 2), fc.constantFrom(3, 5, 1000))),
      { maxLength: maxEars, size: 'max' },
    )
    .map((ears) => {
      let order = 3;
      const pairs = [
        [0, 1],
        [1, 2],
        [2, 0],
      ];
      for (const [first, second, inner, reach] of ears) {
        const [from, to] = [first, second].map((pick) => order - 1 - (pick % Math.min(order, reach)));
        const path = [from, ...range(from === to ? 0 : inner).map(() => order++), to];
        path.slice(1).forEach((node, at) => pairs.push([path[at], node]));
      }
      return { order, pairs };
    });
