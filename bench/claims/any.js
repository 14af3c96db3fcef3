import { anyPlanarGraph, componentsOf, distancesOf, minCutOf, regionsOf } from 'fast-check-planar';
import { degreesOf, distancesFrom, hasTriangle } from '../graph-facts.js';
import { planarClaims } from './planar.js';

const hasLowDegrees = (graph) => degreesOf(graph).every((degree) => degree <= 2);
const hasPathOf = (graph, node, arcs) =>
  arcs === 0 || graph.someOutNeighbor(node, (next) => hasPathOf(graph, next, arcs - 1));
const hasShortPaths = (graph) => graph.everyNode((node) => !hasPathOf(graph, node, 3));
const isNearOrigin = (graph) => graph.everyNode((_, { x, y }) => Math.max(Math.abs(x), Math.abs(y)) <= 20);

const isTurned = (graph, edge) =>
  graph.nodes().indexOf(graph.source(edge)) > graph.nodes().indexOf(graph.target(edge));

const claim = (constraints, text, holds, minimum, isMinimal) => ({
  graphs: Object.entries(constraints)
    .map(([name, value]) => `${name}: ${value}`)
    .join(', '),
  claim: text,
  arbitrary: anyPlanarGraph(constraints),
  holds,
  minimum,
  isMinimal,
});

export default [
  ...planarClaims(anyPlanarGraph, anyPlanarGraph({ multi: true })),
  claim({ bipartite: true, connectivity: 2 }, 'has no degree above 2', hasLowDegrees, [5, 6]),
  claim({ eulerian: true, connectivity: 1 }, 'has no degree above 2', hasLowDegrees, [5, 6]),
  claim({ eulerian: true, bipartite: true }, 'has no degree above 2', hasLowDegrees, [6, 8]),
  claim({ maxDegree: 3, connectivity: 3 }, 'has a triangle', hasTriangle, [8, 12]),
  claim(
    { maxDegree: 3, connectivity: 1 },
    'has no two nodes 5 steps apart',
    (graph) => graph.everyNode((node) => ![...distancesFrom(graph, node).values()].includes(5)),
    [6, 5],
  ),
  claim(
    { weights: true, connectivity: 1, minNodes: 2 },
    'a minimum cut cuts off one node',
    (graph) => {
      const atNode = (node) => graph.reduceEdges(node, (sum, _edge, { weight }) => sum + weight, 0);
      return minCutOf(graph).weight === Math.min(...graph.mapNodes(atNode));
    },
    [4, 3],
    (graph) => graph.reduceEdges((sum, _edge, { weight }) => sum + weight, 0) === 5,
  ),
  claim(
    { nodeKeys: 'awkward' },
    "the node '' has no two neighbors",
    (graph) => !graph.hasNode('') || graph.degree('') < 2,
    [3, 2],
    (graph) => graph.filterNodes((node) => !/^\d$/.test(node)).length === 1,
  ),
  claim({ directed: 'acyclic' }, 'no directed path has 3 arcs', hasShortPaths, [4, 3]),
  claim({ directed: 'st', connectivity: 2 }, 'no directed path has 3 arcs', hasShortPaths, [4, 4]),
  claim(
    { directed: 'from-root', connectivity: 1 },
    'no node is 3 arcs from the root',
    (graph) => ![...distancesOf(graph, { source: graph.getAttribute('terminals')[0] }).values()].includes(3),
    [4, 3],
  ),
  claim(
    { directed: true },
    'has no directed cycle',
    (graph) => componentsOf(graph, { strong: true }).length === graph.order,
    [2, 2],
  ),
  claim(
    { directed: true, terminals: 2, nodes: 2 },
    'no arc leads from the sink to the source',
    (graph) => !graph.hasEdge(...graph.getAttribute('terminals').toReversed()),
    [2, 1],
  ),
  claim(
    { nodeKeys: 'awkward', connectivity: 1 },
    'past 2 edges, each is listed from its earlier node',
    (graph) => graph.size < 3 || graph.everyEdge((edge) => !isTurned(graph, edge)),
    [3, 3],
    (graph) => graph.filterEdges((edge) => isTurned(graph, edge)).length === 1 && graph.hasNode('2'),
  ),
  {
    ...claim(
      { positions: true },
      'no region has a hole',
      (graph) => regionsOf(graph).every(({ holes }) => holes.length === 0),
      [5, 6],
      isNearOrigin,
    ),
    // The coordinates shrink after the graph has.
    mostCalls: 400,
  },
];
