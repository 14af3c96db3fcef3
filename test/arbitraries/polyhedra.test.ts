import * as fc from 'fast-check';
import { cNet, graphOf, nearTriangulation, polyhedralGraph, triangulation } from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { isFace, isPolyhedron, pairsIn, shapeOf } from '../support/polyhedra.js';

const isPolyhedral = (graph) => isPolyhedron(pairsIn(graph));
const isTriangulation = (graph) => isPolyhedral(graph) && graph.size === 3 * graph.order - 6;
const outerFaceOf = (graph) => graph.getAttribute('outerFace');
const isCNet = (graph) => isPolyhedral(graph) && isFace(pairsIn(graph), shapeOf(graph).outerFace);
const isDisk = (graph) => isCNet(graph) && graph.size === 3 * graph.order - 3 - outerFaceOf(graph).length;

const range = { minNodes: 5, maxNodes: 9 };

describeArbitrary('polyhedralGraph', polyhedralGraph(range), isPolyhedral);
describeArbitrary('unlabeled polyhedralGraph', polyhedralGraph({ ...range, labeled: false }), isPolyhedral);
describeArbitrary('triangulation', triangulation(range), isTriangulation);
describeArbitrary('unlabeled triangulation', triangulation({ ...range, labeled: false }), isTriangulation);
describeArbitrary('cNet', cNet(range), isCNet);
describeArbitrary('cNet with edges', cNet({ edges: 14 }), (graph) => isCNet(graph) && graph.size === 14);
describeArbitrary(
  'cNet with an outer face',
  cNet({ ...range, outerFace: 4, nodeKeys: fc.string(), terminals: 2 }),
  (graph) => isCNet(graph) && outerFaceOf(graph).length === 4,
);
describeArbitrary('nearTriangulation', nearTriangulation(range), isDisk);
describeArbitrary(
  'nearTriangulation with an outer face and a root degree',
  nearTriangulation({ ...range, outerFace: 4, rootDegree: 4, directed: 'oriented' }),
  (graph) => isDisk(graph) && outerFaceOf(graph).length === 4 && graph.degree(outerFaceOf(graph)[0]) === 4,
);

function smallestFailure(arbitrary, holds) {
  const [graph] = fc.check(fc.property(arbitrary, holds), { numRuns: 1000, unbiased: true }).counterexample;
  return [graph.order, graph.size];
}

test('a triangulation without a node of degree 3 shrinks to the octahedron', () => {
  const holds = (graph) => graph.someNode((node) => graph.degree(node) === 3);
  expect(smallestFailure(triangulation(), holds)).toEqual([6, 12]);
});

test('a near-triangulation with three inner nodes shrinks to 6 nodes', () => {
  const holds = (graph) => graph.order - outerFaceOf(graph).length <= 2;
  expect(smallestFailure(nearTriangulation(), holds)).toEqual([6, 12]);
});

test('an example is a c-net only if its outer face is a face', () => {
  const pairs = [...'01 12 20 03 13 23 04 14 24'.split(' ')].map((pair) => [...pair].map(Number));
  const accepts = (face) => {
    const graph = graphOf(5, pairs);
    graph.setAttribute('outerFace', face && [...face]);
    return cNet().canShrinkWithoutContext(graph);
  };
  expect(['013', '310', '420'].map(accepts)).toEqual([true, true, true]);
  expect(['012', '0314', '01', '', '0130', undefined].filter(accepts)).toEqual([]);
});

test.each([
  [
    () => polyhedralGraph({ labeled: false, edges: 9 }),
    'polyhedralGraph: edges: 9 does not go with labeled: false',
  ],
  [() => polyhedralGraph({ labeled: false, method: 'boltzmann' }), "method: 'boltzmann' does not go with"],
  [() => polyhedralGraph({ nodes: 3 }), 'work with nodes: 4'],
  [() => cNet({ outerFace: 4, edges: 'any' }), "cNet: edges: 'any' does not go with outerFace: 4"],
  [() => cNet({ outerFace: 2 }), 'outerFace must be an integer of 3 or more'],
  [() => cNet({ outerFace: 6, nodes: 6 }), 'work with nodes: 7'],
  [() => cNet({ outerFace: 200 }), 'No count up to the limit of 200 nodes'],
  [() => nearTriangulation({ nodes: 8, outerFace: 5, rootDegree: 6 }), 'work with nodes: 9'],
])('impossible constraints throw at once: %s', (create, message) => {
  expect(create).toThrow(message);
});
