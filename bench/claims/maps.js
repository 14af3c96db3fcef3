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

export default [
  ...[4, 12].map((minNodes) => ({
    graphs: minNodes === 4 ? 'triangulation' : `triangulation, minNodes: ${minNodes}`,
    claim: 'has a node of degree 3',
    arbitrary: triangulation({ minNodes }),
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
  {
    graphs: 'c-net, outerFace: 5',
    claim: 'has at most 2 inner nodes',
    arbitrary: cNet({ outerFace: 5 }),
    holds: (graph) => innerNodesOf(graph) <= 2,
    minimum: [8, 12],
  },
  {
    graphs: 'map',
    claim: 'has no face with more than 3 sides',
    arbitrary: planarMap(),
    holds: hasShortFaces,
    minimum: [3, 2],
  },
  {
    graphs: 'map, connectivity: 2',
    claim: 'has no face with more than 3 sides',
    arbitrary: planarMap({ connectivity: 2 }),
    holds: hasShortFaces,
    minimum: [4, 4],
  },
  {
    graphs: 'near-triangulation',
    claim: 'has at most 2 inner nodes',
    arbitrary: nearTriangulation(),
    holds: (graph) => innerNodesOf(graph) <= 2,
    minimum: [6, 12],
  },
];
