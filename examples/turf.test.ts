// @turf/polygonize 7.4.0 goes wrong where a region has a hole, and may list the outer face where two touch at a node.
import { polygonize } from '@turf/polygonize';
import * as fc from 'fast-check';
import { anyPlanarGraph, regionsOf } from 'fast-check-planar';

/** A ring may start anywhere and run either way. */
const sorted = (polygons) =>
  polygons.map((rings) => rings.map((ring) => [...new Set(ring.map(String))].sort()).sort()).sort();

function findsTheRegions(graph) {
  const at = (node) => [graph.getNodeAttribute(node, 'x'), graph.getNodeAttribute(node, 'y')];
  const coordinates = graph.mapEdges((edge) => graph.extremities(edge).map(at));
  const { features } = polygonize({ type: 'MultiLineString', coordinates });
  const right = regionsOf(graph).map(({ boundary, holes }) =>
    [boundary, ...holes].map((ring) => ring.map(at)),
  );
  expect(sorted(features.map(({ geometry }) => geometry.coordinates))).toEqual(sorted(right));
}

test('polygonize is right on 2-connected drawings, which have no holes', () => {
  fc.assert(fc.property(anyPlanarGraph({ positions: true, connectivity: 2, maxNodes: 30 }), findsTheRegions));
});

const hasHole = (graph) => regionsOf(graph).some(({ holes }) => holes.length > 0);

test.each([
  ['one inside the other', hasHole],
  ['side by side', (graph) => !hasHole(graph)],
])('it is wrong on two triangles, %s', (_, isOfKind) => {
  const property = fc.property(anyPlanarGraph({ positions: true }), (graph) => {
    if (isOfKind(graph)) findsTheRegions(graph);
  });
  // fc.check returns the failure that fc.assert would throw.
  const [graph] = fc.check(property, { numRuns: 1000 }).counterexample;

  expect(regionsOf(graph).map(({ boundary }) => boundary.length)).toEqual([3, 3]);
});
