import { anyPlanarGraph } from 'fast-check-planar';
import { isBipartite } from '../../bench/graph-facts.js';
import { faultIn } from '../support/any-traits.js';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { edgeListOf } from '../support/brute-force.js';
import { pairsIn } from '../support/polyhedra.js';
import { endsOf } from '../support/shrinking.js';

for (const traits of [
  {},
  { connectivity: 2, bipartite: true, maxDegree: 3 },
  { connectivity: 1, eulerian: true, multi: true, loops: true },
  { connectivity: 3, maxDegree: 4 },
  { connectivity: 1, loops: true },
  { multi: true },
] as const) {
  describeArbitrary(
    `anyPlanarGraph(${JSON.stringify(traits)})`,
    anyPlanarGraph({ ...traits, minNodes: 5, maxNodes: 10 }),
    (graph) => graph.multi === 'multi' in traits && faultIn(edgeListOf(pairsIn(graph)), traits) === undefined,
  );
}

const hasLowDegrees = (graph) => graph.everyNode((node) => graph.degree(node) <= 2);
const hasLoopAndEdge = (graph) =>
  graph.someNode((node) => graph.hasEdge(node, node) && graph.degree(node) > 3);

test.each([
  [{}, isBipartite, '3, 3'],
  [{}, (graph) => graph.order > 0, '0, 0'],
  [{ bipartite: true, connectivity: 2 }, hasLowDegrees, '5, 6'],
  [{ eulerian: true, connectivity: 1 }, hasLowDegrees, '5, 6'],
  [{ eulerian: true, multi: true, connectivity: 1 }, hasLowDegrees, '2, 4'],
  [{ loops: true, connectivity: 1 }, (graph) => !hasLoopAndEdge(graph), '3, 3'],
])('a false claim about %j ends at its minimum, case %#', (constraints, holds, minimum) => {
  expect(endsOf(anyPlanarGraph({ ...constraints, size: 'xsmall' }), holds, 2)).toEqual([minimum]);
});
