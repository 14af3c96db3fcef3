import * as fc from 'fast-check';
import { cubicPlanarGraph, cubicPlanarMultigraph } from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { isCubicPlanar } from '../support/cubic.js';
import { shapeOf } from '../support/polyhedra.js';

for (const labeled of [true, false]) {
  for (const connectivity of labeled ? [0, 1, 2, 3] : [1, 2, 3]) {
    describeArbitrary(
      `cubicPlanarGraph with labeled: ${labeled} and connectivity: ${connectivity}`,
      cubicPlanarGraph({ labeled, connectivity, minNodes: 6, maxNodes: 10 }),
      (graph) => graph.order >= 6 && !graph.multi && isCubicPlanar(shapeOf(graph), { connectivity }),
    );
  }
}

describeArbitrary(
  'cubicPlanarGraph with terminals, directions and weights',
  cubicPlanarGraph({
    maxNodes: 12,
    terminals: 2,
    directed: 'oriented',
    edgeAttributes: fc.record({ weight: fc.nat(9) }),
  }),
  (graph) => new Set(graph.getAttribute('terminals')).size === 2 && isCubicPlanar(shapeOf(graph), {}),
);

describeArbitrary(
  'cubicPlanarMultigraph',
  cubicPlanarMultigraph({ maxNodes: 12 }),
  (graph) => graph.multi && isCubicPlanar(shapeOf(graph), { multi: true }),
);

test.each([1, 2, 3])('a graph of connectivity %i shrinks to the least size that fails', (connectivity) => {
  const property = fc.property(cubicPlanarGraph({ connectivity, maxNodes: 40 }), (graph) => graph.order < 11);
  expect(fc.check(property, { unbiased: true }).counterexample[0].order).toBe(12);
});

test('a multigraph with a loop shrinks to two nodes', () => {
  const property = fc.property(cubicPlanarMultigraph(), (graph) => graph.selfLoopCount === 0);
  const [graph] = fc.check(property, { unbiased: true }).counterexample;
  expect([graph.order, graph.selfLoopCount]).toEqual([2, 2]);
});
