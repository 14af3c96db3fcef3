// How the witnesses scale, and what the slower ones cost.
import * as planar from 'fast-check-planar';
import assert from 'node:assert/strict';
import { compare, describe, meanTime, median, printTable } from './measure.js';

const { areIsomorphic, checkDrawing, checkMinCut, drawingOf, kuratowskiOf, minCutOf, profileOf, sample } =
  planar;
const seed = 'bench';

const [small, large] = [10_000, 100_000].map((nodes) =>
  sample('planar', { minNodes: 0.99 * nodes, maxNodes: 1.01 * nodes, connectivity: 1, seed }),
);
function scalingOf(name, work) {
  globalThis.gc?.();
  const { time, baseline, ratio } = compare(
    () => work(large),
    () => work(small),
    { duration: 400 },
  );
  return { call: name, '10,000 nodes, ms': baseline, '100,000 nodes, ms': time, ratio };
}

const scaling = ['isPlanar', 'embeddingOf', 'facesOf', 'blocksOf', 'drawingOf', 'componentsOf'].map((name) =>
  scalingOf(name, planar[name]),
);
// The larger graph does not fit the processor's cache. This row shows what that costs any code.
const walk = scalingOf('graph.mapEdges, for scale', (graph) =>
  graph.mapEdges((_edge, _attributes, source) => source),
);
printTable('Linear witnesses on connected planar graphs', [...scaling, walk]);

/** Graphs with fractional weights. */
function weighted(family, constraints, length = 5) {
  return Array.from({ length }, (_, index) => {
    const graph = sample(family, { nodes: 1000, ...constraints, seed, index });
    graph.edges().forEach((edge, at) => graph.setEdgeAttribute(edge, 'weight', 1 + ((at * 37) % 100) / 10));
    return graph;
  });
}

/** `prepare` takes a graph, and returns the call to time. */
function rowFor(call, graphs, list, prepare) {
  const times = list.map((graph) => meanTime(prepare(graph), { duration: 50 }));
  return { call, graphs, 'median, ms': median(times), 'slowest, ms': Math.max(...times) };
}

const triangulations = weighted('triangulation');
const twoWay = weighted('triangulation', { directed: true });
// The square of an odd cycle has a Kuratowski subgraph through every node, and is the slowest case known.
const steps = Array.from({ length: 999 }, (_, node) => [1, 2].map((step) => [node, (node + step) % 999]));
const square = planar.graphOf(999, steps.flat());
const nonPlanar = weighted('non-planar');

const checking = (check, witness) => (graph) => {
  const answer = witness(graph);
  return () => check(graph, answer);
};
printTable('Slower witnesses at 1,000 nodes', [
  rowFor('kuratowskiOf', 'non-planar', nonPlanar, (graph) => () => kuratowskiOf(graph)),
  rowFor('kuratowskiOf', 'square of an odd cycle', [square], (graph) => () => kuratowskiOf(graph)),
  rowFor('global minCutOf', 'triangulation', triangulations, (graph) => () => minCutOf(graph)),
  rowFor('global minCutOf', 'directed triangulation', twoWay, (graph) => () => minCutOf(graph)),
  rowFor('global checkMinCut', 'triangulation', triangulations, checking(checkMinCut, minCutOf)),
  rowFor('checkDrawing', 'triangulation', triangulations, checking(checkDrawing, drawingOf)),
]);

const families = [
  ['triangulation', {}],
  ['polyhedral', {}],
  ['planar', { connectivity: 2 }],
];
printTable(
  'A global minCutOf with fractional weights, against isPlanar',
  families.flatMap(([family, constraints]) =>
    [2000, 20_000].map((nodes) => {
      const [graph] = weighted(family, { ...constraints, nodes }, 1);
      const { time, baseline, ratio } = compare(
        () => minCutOf(graph),
        () => planar.isPlanar(graph),
      );
      return {
        graphs: describe(family, constraints),
        nodes,
        'minCutOf, ms': time,
        'isPlanar, ms': baseline,
        ratio,
      };
    }),
  ),
);

const timeOf = (call, ...inputs) => meanTime(() => planar[call](...inputs), { calls: 3 });

const wide = families.map(
  ([family, constraints]) => weighted(family, { ...constraints, nodes: 10_000 }, 1)[0],
);
const ends = { source: 0, sink: 1 };
const questions = {
  connectivityOf: {},
  minNodeCutOf: ends,
  spqrTreeOf: undefined,
  separationPairsOf: undefined,
  maxFlowOf: ends,
  distancesOf: { source: 0 },
};
printTable(
  'Connectivity, flows and distances at 10,000 nodes',
  Object.entries(questions).map(([call, options]) => ({
    call,
    ...Object.fromEntries(
      wide.map((graph, at) => [`${describe(...families[at])}, ms`, timeOf(call, graph, options)]),
    ),
  })),
);

/** Checkers need right answers, which are easy to write down for a square grid. */
function checkersOnGrid(side) {
  const nodes = Array.from({ length: side * side }, (_, node) => node);
  const across = nodes.filter((node) => node % side > 0).map((node) => [node - 1, node]);
  const down = nodes.slice(side).map((node) => [node - side, node]);
  const grid = planar.graphOf(nodes.length, [...across, ...down]);
  const corners = { source: 0, sink: nodes.length - 1 };
  const answers = {
    checkNodeCut: [[1, side], corners],
    checkFlow: [planar.maxFlowOf(grid, corners), corners],
    checkBlocks: [planar.blocksOf(grid)],
    checkFaces: [planar.facesOf(grid)],
    checkStNumbering: [nodes, corners],
    checkShortestPath: [nodes.filter((node) => node < side || node % side === side - 1), corners],
    checkSpanningTree: [[...across.slice(0, side - 1), ...down]],
    checkMatching: [across.filter(([node]) => node % 2 === 0)],
    checkColoring: [nodes.map((node) => (node + Math.floor(node / side)) % 2)],
  };
  return Object.entries(answers).map(([call, inputs]) => {
    assert.equal(planar[call](grid, ...inputs), undefined);
    return { call, ms: timeOf(call, grid, ...inputs) };
  });
}
printTable('Checkers on a grid of 10,000 nodes', checkersOnGrid(100));

printTable('The diameter makes a profile quadratic', [
  { call: 'profileOf', nodes: 1000, ms: meanTime(() => profileOf(triangulations[0])) },
]);

printTable(
  'areIsomorphic on cubic graphs',
  [100, 5000].map((nodes) => {
    const [graph, other] = [0, 1].map((index) => sample('cubic', { nodes, seed: 'bench', index }));
    const reversed = graph.nullCopy();
    for (const edge of graph.edges().reverse()) reversed.mergeEdge(...graph.extremities(edge));
    return {
      nodes,
      'isomorphic, ms': meanTime(() => areIsomorphic(graph, reversed)),
      'different, ms': meanTime(() => areIsomorphic(graph, other)),
    };
  }),
);
