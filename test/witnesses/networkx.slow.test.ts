import * as fc from 'fast-check';
import * as planar from 'fast-check-planar';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { globalMinCut } from '../../src/algorithms/cuts.js';
import { allPairs, edgeListOf, range } from '../support/brute-force.js';
import { shuffled } from '../support/hard-graphs.js';
import { graphFrom, networks } from '../support/keyed-graphs.js';
import { earGraphs, networkOf, pairsThatSeparate, separates, spqrFault } from '../support/right-answers.js';

const { anyPlanarGraph, componentsOf, connectivityOf, distancesOf, maxFlowOf, minCutOf, minNodeCutOf } =
  planar;
const terminals = { source: 0, sink: 1 };
const run = (command, flags, input?) =>
  execFileSync(command, flags, { input, encoding: 'latin1', maxBuffer: 2 ** 28 })
    .trimEnd()
    .split('\n');

/** One graph of each isomorphism class. graph6 holds the upper triangle, six bits to a character. */
const listed = (order: number, ...flags: string[]) =>
  run('nauty-geng', ['-q', ...flags, `${order}`]).map((line) => ({
    order,
    pairs: allPairs(order).filter(
      (_, bit) => ((line.charCodeAt(1 + Math.floor(bit / 6)) - 63) >> (5 - (bit % 6))) & 1,
    ),
  }));

const drawn = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns });

function expectAnswers(network, theirs) {
  const graph = graphFrom(network);
  const cut = minNodeCutOf(graph, terminals);
  const globalCut = minNodeCutOf(graph);
  const { value, flows } = maxFlowOf(graph, terminals);
  const strongConnectivity = theirs.strongConnectivity ?? theirs.connectivity;
  expect({
    network,
    components: componentsOf(graph).map((nodes) => nodes.map(Number)),
    strong: componentsOf(graph, { strong: true }).map((nodes) => nodes.map(Number)),
    connectivity: [connectivityOf(graph), connectivityOf(graph, { strong: true })],
    nodeCuts: [cut?.length ?? null, globalCut?.length ?? network.order - 1],
    separate: [
      !cut || separates(network, cut.map(Number), terminals),
      !globalCut || separates(network, globalCut.map(Number)),
    ],
    weights: [minCutOf(graph).weight, minCutOf(graph, terminals).weight, value],
    distances: Object.fromEntries(
      [...distancesOf(graph, { source: 0 })].filter(([, distance]) => distance < Infinity),
    ),
  }).toEqual({
    network,
    components: theirs.components,
    strong: theirs.strong,
    connectivity: [theirs.connectivity, strongConnectivity],
    nodeCuts: [theirs.nodeCut, strongConnectivity.nodes],
    separate: [true, true],
    weights: [theirs.cut, theirs.flow.value, theirs.flow.value],
    distances: theirs.distances,
  });

  const distinct = new Map(
    network.pairs.filter(([u, v]) => u !== v).map((pair) => [`${pair.toSorted()}`, pair]),
  );
  const simple = graphFrom({ order: network.order, pairs: [...distinct.values()] as number[][] });
  const faults = [
    planar.checkNodeCut(graph, cut, terminals),
    planar.checkNodeCut(graph, globalCut),
    planar.checkFlow(graph, flows, terminals),
    planar.checkFlow(graph, theirs.flow, terminals),
    planar.checkShortestPath(graph, theirs.path, terminals),
    planar.checkSpanningTree(graph, theirs.tree),
    planar.checkMatching(graph, theirs.matching),
    planar.checkBlocks(graph, theirs.blocks, { loops: 'omitted' }),
    planar.checkColoring(simple, theirs.colors),
    theirs.faces && planar.checkFaces(simple, theirs.faces, { loneNodes: false }),
  ];
  expect({ network, faults: faults.filter(Boolean) }).toEqual({ network, faults: [] });
}

const mixes = [false, true, 'oriented', 'from-root'].flatMap((directed, at) => [
  { directed, connectivity: 1 + (at % 3) },
  { directed, connectivity: directed === 'from-root' ? 1 : 0, multi: true, loops: true },
]);

test.each([
  [
    'all graphs on 2 to 7 nodes',
    () =>
      range(6)
        .flatMap((more) => listed(2 + more))
        .map((graph, at) => shuffled(graph, `${at}`)),
  ],
  [
    'anyPlanarGraph',
    () =>
      mixes
        .flatMap((mix) => drawn(anyPlanarGraph({ ...mix, minNodes: 2, maxNodes: 40, weights: true }), 30))
        .map(networkOf),
  ],
  [
    'dense mixed multigraphs',
    () =>
      drawn(
        fc.noBias(networks(14, 8)).filter(({ order }) => order > 1),
        200,
      ),
  ],
])('witnesses and checkers agree with NetworkX on %s', (_name, make) => {
  // NetworkX's flows are reliable on whole numbers only.
  const all = make().map(({ order, pairs, directed = [], weights = [] }) => ({
    order,
    pairs,
    directed: pairs.map((_, edge) => directed[edge] ?? false),
    weights: pairs.map((_, edge) => Math.round(10 * (weights[edge] ?? 1))),
  }));
  const lines = run(
    '/usr/bin/python3',
    [join(__dirname, 'networkx-answers.py')],
    all.map((network) => JSON.stringify(network)).join('\n'),
  );
  expect(lines).toHaveLength(all.length);
  all.forEach((network, at) => expectAnswers(network, JSON.parse(lines[at])));
});

test('SPQR trees and separation pairs meet their definitions', () => {
  const small = [6, 7, 8].flatMap((order) => listed(order, '-C'));
  expect(small).toHaveLength(56 + 468 + 7123);
  const all = [
    ...small,
    ...drawn(earGraphs(50), 500),
    ...drawn(anyPlanarGraph({ connectivity: 2, multi: true, loops: true, maxNodes: 50 }), 300).map(networkOf),
  ];
  const wrong = all
    .map((graph, at) => shuffled(graph, `${at}`))
    .filter((network) => {
      const graph = graphFrom(network);
      return (
        spqrFault(network, planar.spqrTreeOf(graph)) ||
        `${planar.separationPairsOf(graph)}` !== `${pairsThatSeparate(network)}`
      );
    });
  expect(wrong).toEqual([]);
});

test('a global cut found by contraction weighs as much as one found by flows alone', () => {
  const kinds = [false, true, 'both'].flatMap((directed) => [0.125, 1].map((step) => [directed, step]));
  for (const [directed, step] of kinds) {
    const weights = { min: step, max: 8, step };
    for (const graph of drawn(
      anyPlanarGraph({ connectivity: 2, minNodes: 250, maxNodes: 600, weights, directed }),
      20,
    )) {
      const network = networkOf(graph);
      const list = edgeListOf(network);
      const capacities = Array.from(list.ends, (_, dart) =>
        directed && dart % 2 ? 0n : BigInt(8 * network.weights[dart >> 1]),
      );
      const isInside = globalMinCut(list, capacities);
      const weight = capacities.reduce(
        (sum, capacity, dart) =>
          isInside[list.ends[dart]] > isInside[list.ends[dart ^ 1]] ? sum + capacity : sum,
        0n,
      );
      expect(8 * minCutOf(graph).weight).toBe(Number(weight));
    }
  }
});
