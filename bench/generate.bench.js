// What an arbitrary's `generate` costs, over building the same graphs in graphology with the same keys.
import * as fc from 'fast-check';
import { anyPlanarGraph, planarGraph, planarMultigraph } from 'fast-check-planar';
import { compare, describe, printTable } from './measure.js';

function listingOf(graph) {
  return {
    Graph: graph.constructor,
    nodes: graph.nodes(),
    edges: graph.mapEdges((key, _attributes, source, target) => [key, source, target]),
  };
}

function build({ Graph, nodes, edges }) {
  const graph = new Graph();
  for (const key of nodes) graph.addNode(key);
  for (const [key, source, target] of edges) graph.addEdgeWithKey(key, source, target);
  return graph;
}

/** The source of randomness that fast-check hands to `generate`. */
function randomOfRun() {
  const spy = Object.assign(Object.create(fc.nat()), { generate: (mrng) => new fc.Value(mrng, undefined) });
  return fc.sample(spy, { seed: 1, numRuns: 1 })[0];
}

/** Generates the same `count` graphs at each call. */
function generator(arbitrary, count) {
  const start = randomOfRun();
  return (use = () => {}) => {
    const mrng = start.clone();
    for (let made = 0; made < count; made++) use(arbitrary.generate(mrng, undefined).value);
  };
}

function rowFor(factory, constraints, count) {
  const generateAll = generator(factory(constraints), count);
  const listings = [];
  generateAll((graph) => listings.push(listingOf(graph)));
  const { time, baseline, ratio } = compare(
    () => generateAll(),
    () => listings.forEach(build),
  );
  return {
    arbitrary: describe(factory.name, constraints),
    'generate, ms': time / count,
    'building, ms': baseline / count,
    ratio,
  };
}

printTable('generate, beside building the same graph', [
  rowFor(anyPlanarGraph, {}, 200),
  rowFor(anyPlanarGraph, { weights: true }, 200),
  rowFor(anyPlanarGraph, { connectivity: 2, bipartite: true, maxDegree: 4 }, 200),
  rowFor(anyPlanarGraph, { connectivity: 3, maxDegree: 5 }, 200),
  rowFor(planarGraph, {}, 200),
  rowFor(planarGraph, { nodes: 24 }, 100),
  rowFor(planarGraph, { nodes: 100 }, 30),
  rowFor(planarGraph, { nodes: 100, connectivity: 3 }, 30),
  rowFor(planarGraph, { nodes: 100, directed: true, terminals: 2 }, 30),
  rowFor(planarGraph, { nodes: 5000 }, 2),
  rowFor(planarMultigraph, {}, 200),
]);

function positionsRow(factory, nodes, count) {
  const [placed, plain] = [true, false].map((positions) => generator(factory({ nodes, positions }), count));
  const { time, baseline, ratio } = compare(
    () => placed(),
    () => plain(),
  );
  return {
    arbitrary: describe(factory.name, { nodes }),
    'with positions, ms': time / count,
    'without, ms': baseline / count,
    ratio,
  };
}

printTable(
  'generate with positions, beside without',
  [anyPlanarGraph, planarGraph].flatMap((factory) => [
    positionsRow(factory, 100, 60),
    positionsRow(factory, 10_000, 3),
  ]),
);
