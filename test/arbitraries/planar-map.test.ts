import * as fc from 'fast-check';
import { dualOf, planarMap, sample } from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { dartsOf, faceWalksOf, isBlockMap, isPlanarMap } from '../support/polyhedra.js';

for (const constraints of [
  {},
  { rooted: false },
  { connectivity: 2 },
  { connectivity: 2, rooted: false },
  { terminals: 3, directed: 'oriented' },
]) {
  const check = (graph) => {
    const { rotation, rootDart } = dartsOf(graph);
    return (
      isPlanarMap(rotation) &&
      (rootDart === undefined) === (constraints.rooted === false) &&
      (constraints.connectivity !== 2 || isBlockMap(rotation))
    );
  };
  const arbitrary = planarMap({ maxEdges: 12, ...constraints });
  describeArbitrary(`planarMap with ${JSON.stringify(constraints)}`, arbitrary, check, { sizedBy: 'edges' });
}

test('larger maps lie on the sphere, and 2-connected ones are one block', () => {
  const edgeCounts = fc.integer({ min: 1, max: 80 });
  fc.assert(
    fc.property(edgeCounts, fc.constantFrom(1, 2), fc.nat(), (edges, connectivity, seed) => {
      const { rotation } = dartsOf(sample('map', { edges, connectivity, seed }));
      return (
        rotation.length === 2 * edges && isPlanarMap(rotation) && (connectivity === 1 || isBlockMap(rotation))
      );
    }),
  );
});

test('a map with a long face shrinks to the path of 2 edges', () => {
  const holds = (graph) => faceWalksOf(dartsOf(graph).rotation).every((walk) => walk.length <= 3);
  const [graph] = fc.check(fc.property(planarMap(), holds), { unbiased: true }).counterexample;
  expect([graph.order, graph.size]).toEqual([3, 2]);
});

test('a failure on duals prints as a call of graphOf', () => {
  const duals = planarMap().map((map) => dualOf(map));
  expect(() => fc.assert(fc.property(duals, (dual) => dual.order < 2))).toThrow(
    'Counterexample: [graphOf(2, ',
  );
});

test('the map without edges is one node, and is not 2-connected', () => {
  expect(sample('map', { edges: 0, seed: 1 }).getAttributes()).toEqual({ root: '0', embedding: { 0: [] } });
  expect(sample('map', { edges: 0, rooted: false, seed: 1 }).getAttributes()).toEqual({
    embedding: { 0: [] },
  });
  expect(() => planarMap({ edges: 0, connectivity: 2 })).toThrow('work with edges: 1');
});

test('an example is a map only if its embedding lies on the sphere', () => {
  const accepts = (keys) => {
    const graph = sample('map', { edges: 0, seed: 1 });
    for (const key of ['e0', 'e1']) graph.addEdgeWithKey(key, '0', '0');
    graph.setAttribute('embedding', { 0: keys });
    return planarMap().canShrinkWithoutContext(graph);
  };
  expect(accepts(['e0', 'e1', 'e1', 'e0'])).toBe(true);
  expect(accepts(['e0', 'e1', 'e0', 'e1'])).toBe(false);
});
