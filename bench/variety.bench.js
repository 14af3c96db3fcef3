// How often the graphs that bugs need turn up.
import * as fc from 'fast-check';
import { anyPlanarGraph, minCutOf, planarGraph } from 'fast-check-planar';
import { printTable } from './measure.js';

const GRAPHS = 3000;
const SEEDS = 300;

const percent = (items, isCounted) => (100 * items.filter(isCounted).length) / items.length;

function hasInnerCut(graph) {
  const atNode = (node) => graph.reduceEdges(node, (sum, _edge, { weight }) => sum + weight, 0);
  return minCutOf(graph).weight < Math.min(...graph.mapNodes(atNode));
}

const weightings = {
  'weights: true': { weights: true },
  'independent weights': { edgeAttributes: fc.record({ weight: fc.integer({ min: 1, max: 20 }) }) },
};
printTable(
  'Connected graphs of 8 to 100 nodes whose minimum cut is lighter than every node, %',
  [anyPlanarGraph, planarGraph].map((factory) => ({
    arbitrary: factory.name,
    ...Object.fromEntries(
      Object.entries(weightings).map(([name, weighting]) => {
        const graphs = factory({ connectivity: 1, minNodes: 8, maxNodes: 100, ...weighting });
        return [name, percent(fc.sample(graphs.map(hasInnerCut), { seed: 1, numRuns: GRAPHS }), Boolean)];
      }),
    ),
  })),
);

const sizes = anyPlanarGraph().map(({ order, size }) => `${order} ${size}`);
const runs = Array.from({ length: SEEDS }, (_, seed) => fc.sample(sizes, { seed, numRuns: 100 }));
printTable(
  `Seeds, of ${SEEDS}, for which 100 runs of anyPlanarGraph() have a tiny graph`,
  Object.entries({ 'no nodes': '0 0', 'one node': '1 0', 'one edge': '2 1' }).map(([graph, counts]) => ({
    graph,
    'seeds, %': percent(runs, (seen) => seen.includes(counts)),
  })),
);
