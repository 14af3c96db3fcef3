// How the witnesses scale, and what the slower ones cost.
import * as planar from 'fast-check-planar';
import { compare, meanTime, median, printTable } from './measure.js';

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

const scaling = ['isPlanar', 'embeddingOf', 'facesOf', 'blocksOf', 'drawingOf'].map((name) =>
  scalingOf(name, planar[name]),
);
// The larger graph does not fit the processor's cache. This row shows what that costs any code.
const walk = scalingOf('graph.mapEdges, for scale', (graph) =>
  graph.mapEdges((_edge, _attributes, source) => source),
);
printTable('Linear witnesses on connected planar graphs', [...scaling, walk]);

/** Five graphs, with fractional weights. */
function weighted(family, constraints) {
  return Array.from({ length: 5 }, (_, index) => {
    const graph = sample(family, { ...constraints, nodes: 1000, seed, index });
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
