// js-graph-algorithms 1.0.18 gets the maximum flow right, but its minCut lists every saturated arc.
import * as fc from 'fast-check';
import { checkMinCut, minCutOf, planarGraph } from 'fast-check-planar';
import { fordFulkerson } from './ford-fulkerson.js';

const networks = planarGraph({
  connectivity: 1,
  directed: 'oriented',
  terminals: 2,
  edgeAttributes: fc.record({ weight: fc.integer({ min: 1, max: 9 }) }),
});

test('the maximum flow weighs as much as a minimum cut', () => {
  fc.assert(
    fc.property(networks, (graph) => {
      const [source, sink] = graph.getAttribute('terminals');
      expect(fordFulkerson(graph).flow).toBe(minCutOf(graph, { source, sink }).weight);
    }),
  );
});

test('minCut is wrong on a path of two arcs with equal capacities', () => {
  // fc.check returns the failure that fc.assert would throw.
  const { counterexample } = fc.check(
    fc.property(networks, (graph) => {
      const [source, sink] = graph.getAttribute('terminals');
      expect(checkMinCut(graph, fordFulkerson(graph).cut, { source, sink })).toBeUndefined();
    }),
  );

  const [graph] = counterexample;
  expect(graph.order).toBe(3);
  expect(graph.mapEdges((_edge, { weight }) => weight)).toEqual([1, 1]);
});
