import {
  cNet,
  facesOf,
  nearTriangulation,
  planarMap,
  polyhedralGraph,
  triangulation,
} from 'fast-check-planar';
import { degreesOf, hasTriangle } from '../graph-facts.js';

const innerNodesOf = (graph) => graph.order - graph.getAttribute('outerFace').length;

function hasShortFaces(map) {
  return facesOf(map, { embedding: map.getAttribute('embedding') }).every((face) => face.length <= 3);
}

// Hardly any large polyhedron lacks a triangle or a node of degree 3. Those claims fail on small graphs in
// any range, and a wide one only slows the search. The claims on high degrees start large instead.
export default [
  ...[4, 12].map((minNodes) => ({
    graphs: minNodes === 4 ? 'triangulation' : `triangulation, minNodes: ${minNodes}`,
    claim: 'has a node of degree 3',
    arbitrary: triangulation(minNodes === 4 ? { maxNodes: 100 } : { minNodes }),
    holds: (graph) => degreesOf(graph).includes(3),
    minimum: minNodes === 4 ? [6, 12] : [12, 30],
  })),
  {
    graphs: 'triangulation, labeled: false',
    claim: 'has a node of degree 3',
    arbitrary: triangulation({ labeled: false }),
    holds: (graph) => degreesOf(graph).includes(3),
    minimum: [6, 12],
  },
  {
    graphs: 'polyhedral',
    claim: 'has a triangle',
    arbitrary: polyhedralGraph({ edges: 'any' }),
    holds: hasTriangle,
    minimum: [8, 12],
  },
  ...[
    ['triangulation', triangulation({ maxNodes: 100 }), [8, 18]],
    ['triangulation, labeled: false', triangulation({ labeled: false, maxNodes: 100 }), [8, 18]],
    ['polyhedral', polyhedralGraph({ maxNodes: 100 }), [8, 14]],
  ].map(([graphs, arbitrary, minimum]) => ({
    graphs,
    claim: 'has no degree above 6',
    arbitrary,
    holds: (graph) => degreesOf(graph).every((degree) => degree <= 6),
    minimum,
  })),
  {
    graphs: 'c-net, outerFace: 5',
    claim: 'has at most 2 inner nodes',
    arbitrary: cNet({ outerFace: 5, maxNodes: 100 }),
    holds: (graph) => innerNodesOf(graph) <= 2,
    minimum: [8, 12],
  },
  {
    graphs: 'map',
    claim: 'has no face with more than 3 sides',
    arbitrary: planarMap({ maxEdges: 200 }),
    holds: hasShortFaces,
    minimum: [3, 2],
  },
  {
    graphs: 'map, connectivity: 2',
    claim: 'has no face with more than 3 sides',
    arbitrary: planarMap({ connectivity: 2, maxEdges: 200 }),
    holds: hasShortFaces,
    minimum: [4, 4],
  },
  {
    graphs: 'near-triangulation',
    claim: 'has at most 2 inner nodes',
    arbitrary: nearTriangulation({ maxNodes: 100 }),
    holds: (graph) => innerNodesOf(graph) <= 2,
    minimum: [6, 12],
  },
];
