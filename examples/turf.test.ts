// @turf/polygonize 7.4.0 goes wrong where a region has a hole.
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

test('it is wrong on one triangle inside another', () => {
  // fc.check returns the failure that fc.assert would throw.
  const { counterexample } = fc.check(fc.property(anyPlanarGraph({ positions: true }), findsTheRegions));

  const [graph] = counterexample;
  expect(graph.size).toBe(6);
  expect(regionsOf(graph).flatMap(({ holes }) => holes)).toHaveLength(1);
});
