import * as fc from 'fast-check';
import { sample, sampleEdges } from 'fast-check-planar';
import {
  boundMapAutomorphisms,
  countMapAutomorphisms,
} from '../../src/algorithms/isomorphism/map-automorphisms.js';
import { embed } from '../../src/algorithms/planarity/planarity.js';
import { canonicalForm } from '../support/canonical.js';
import { cyclesOf, dartsOf, rootedMapKey } from '../support/polyhedra.js';

test('with reflections, a polyhedron has the automorphisms of its graph', () => {
  fc.assert(
    fc.property(fc.integer({ min: 4, max: 9 }), fc.nat(), (nodes, seed) => {
      const graph = sampleEdges('polyhedral', { nodes, edges: 'any', seed });
      expect(countMapAutomorphisms(graph, embed(graph), true)).toBe(canonicalForm(graph).automorphisms);
    }),
  );
});

test('without them, a map has one for each dart that gives the same rooted map, within the bound', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { rotation } = dartsOf(sample('map', { maxEdges: 5, rooted: false, seed }));
      const nodes = cyclesOf(rotation);
      const ends = Int32Array.from(rotation, (_, dart) => nodes.findIndex((darts) => darts.includes(dart)));
      const map = { order: nodes.length, ends };
      const keys = rotation.map((_, dart) => rootedMapKey(rotation, dart).join());
      const automorphisms = keys.filter((key) => key === keys[0]).length;
      expect(countMapAutomorphisms(map, Int32Array.from(rotation), false)).toBe(automorphisms);
      expect(boundMapAutomorphisms(map) % automorphisms).toBe(0);
    }),
  );
});
