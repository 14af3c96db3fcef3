import * as fc from 'fast-check';
import { cutNodesOf, facesOf, minCutOf, planarGraph, planarMultigraph } from 'fast-check-planar';
import { degreesOf, distancesFrom, hasK4Minor, isBipartite, isThreeColorable } from '../graph-facts.js';

function minCutBetweenTerminals(graph) {
  const [source, sink] = graph.getAttribute('terminals');
  return minCutOf(graph, { source, sink }).weight;
}

/** The claims, for any two factories: of simple graphs, and of graphs with parallel edges. */
export const planarClaims = (planar, multigraph) => [
  { graphs: 'planar', claim: 'is bipartite', arbitrary: planar(), holds: isBipartite, minimum: [3, 3] },
  {
    graphs: 'planar',
    claim: 'has no degree above 4',
    arbitrary: planar(),
    holds: (graph) => degreesOf(graph).every((degree) => degree <= 4),
    minimum: [6, 5],
  },
  {
    graphs: 'planar',
    claim: 'is 3-colorable',
    arbitrary: planar(),
    holds: isThreeColorable,
    minimum: [4, 6],
  },
  {
    graphs: 'connected',
    claim: 'has no cut node',
    arbitrary: planar({ connectivity: 1 }),
    holds: (graph) => cutNodesOf(graph).length === 0,
    minimum: [3, 2],
  },
  {
    graphs: '2-connected',
    claim: 'has no K4 minor',
    arbitrary: planar({ connectivity: 2 }),
    holds: (graph) => !hasK4Minor(graph),
    minimum: [4, 6],
  },
  {
    graphs: '3-connected',
    claim: 'has no face longer than 4',
    arbitrary: planar({ connectivity: 3 }),
    holds: (graph) => facesOf(graph).every((face) => face.length <= 4),
    minimum: [6, 10],
  },
  {
    graphs: 'connected, 2 terminals, weights 0 to 20',
    claim: 'their minimum cut is below 10',
    arbitrary: planar({ connectivity: 1, terminals: 2, edgeAttributes: fc.record({ weight: fc.nat(20) }) }),
    holds: (graph) => minCutBetweenTerminals(graph) < 10,
    minimum: [2, 1],
    isMinimal: (graph) => graph.getEdgeAttribute('e0', 'weight') === 10,
  },
  {
    graphs: 'connected',
    claim: 'has no two nodes 6 steps apart',
    arbitrary: planar({ connectivity: 1 }),
    holds: (graph) => graph.everyNode((node) => ![...distancesFrom(graph, node).values()].includes(6)),
    minimum: [7, 6],
  },
  {
    graphs: 'directed, 2 terminals',
    claim: 'two arcs separate them',
    arbitrary: planar({ directed: 'oriented', terminals: 2 }),
    holds: (graph) => minCutBetweenTerminals(graph) <= 2,
    minimum: [4, 5],
  },
  {
    graphs: 'planar, 30 nodes exactly',
    claim: 'is 3-colorable',
    arbitrary: planar({ nodes: 30, maxNodes: undefined }),
    holds: isThreeColorable,
    minimum: [30, 6],
  },
  {
    graphs: 'multigraph',
    claim: 'has no triple edge',
    arbitrary: multigraph,
    holds: (graph) =>
      graph.everyEdge((_edge, _attributes, source, target) => graph.edges(source, target).length < 3),
    minimum: [2, 3],
  },
];

export default planarClaims(
  (constraints) => planarGraph({ maxNodes: 100, ...constraints }),
  planarMultigraph({ maxNodes: 100, loops: false }),
);
