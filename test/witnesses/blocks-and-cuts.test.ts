import * as fc from 'fast-check';
import { blocksOf, bridgesOf, classify, cutNodesOf, minCutOf, profileOf } from 'fast-check-planar';
import { countComponents, range } from '../support/brute-force.js';
import { allCuts, graphFrom, networks, written } from '../support/keyed-graphs.js';
import { blocksByDefinition } from '../support/right-answers.js';

test('blocks, cut nodes and bridges agree with brute force', () => {
  fc.assert(
    fc.property(networks(9, 2), (network) => {
      const graph = graphFrom(network);
      const edges = range(graph.size);
      const keys = (list) => list.map((edge) => `e${edge}`);
      const parts = countComponents(network);
      const without = (edge) => ({ ...network, pairs: network.pairs.toSpliced(edge, 1) });
      expect(blocksOf(graph)).toEqual(blocksByDefinition(network).map(keys));
      expect(bridgesOf(graph)).toEqual(keys(edges.filter((edge) => countComponents(without(edge)) > parts)));
      expect(cutNodesOf(graph)).toEqual(
        graph.filterNodes((node) => countComponents(network, [+node]) > parts),
      );
    }),
    { numRuns: 400 },
  );
});

test('minimum cuts agree with brute force', () => {
  fc.assert(
    fc.property(networks(7, 5), fc.constantFrom({}, { source: 1, sink: 0 }), (network, options) => {
      fc.pre(network.order > 1);
      const cuts = allCuts(network, options);
      const cut = minCutOf(graphFrom(network), options);
      expect(cuts.find(({ side }) => side.join() === cut.side.join())).toEqual(cut);
      expect(cut.weight).toBeCloseTo(Math.min(...cuts.map(({ weight }) => weight)), 12);
    }),
    { numRuns: 700 },
  );
});

test('weights far apart in size do not swallow each other', () => {
  const graph = written('01 01 12 12', { weights: [1e300, 2e-300, 1e300, 5e-324] });
  expect(minCutOf(graph, { source: 0, sink: 2 }).edges).toEqual(['e2', 'e3']);
  expect(minCutOf(graph).edges).toEqual(['e2', 'e3']);
});

test('the weight attribute can have any name', () => {
  const graph = written('01 12', { weights: [1, 5] });
  graph.setEdgeAttribute('e0', 'capacity', 7);
  expect(minCutOf(graph, { source: '0', sink: '2', weight: 'capacity' })).toEqual({
    weight: 1,
    edges: ['e1'],
    side: ['0', '1'],
  });
});

test.each([-1, NaN, -Infinity, '3', null, 2n])('the weight %p throws and names its edge', (weight) => {
  expect(() => minCutOf(written('01 12', { weights: [1, weight] }))).toThrow(
    /^minCutOf: edge 'e1' has weight: /,
  );
});

test.each([
  [{ source: 0 }, 'sink is missing'],
  [{ source: 0, sink: '0' }, "source and sink are both '0'"],
  [{ source: 0, sink: 7 }, 'sink must be a node of the graph, but is 7'],
  [{ source: 0, target: 1 }, 'target: 1 is unknown'],
])('the options %j throw', (options, message) => {
  expect(() => minCutOf(written('01'), options)).toThrow(`minCutOf: ${message}`);
});

test('a profile ignores direction, and its density ignores loops and repeated edges', () => {
  const graph = written('10 12 12 23 33', { directed: [true, true, true, true] });
  expect(profileOf(graph)).toEqual({
    ...{ order: 4, size: 5, density: 0.5, degrees: { min: 1, mean: 2.5, max: 3 } },
    ...{ diameter: 3, components: 1, blocks: 4 },
  });
  expect(classify(graph)).toEqual([
    'nodes: 4 to 7',
    'edges per node: 1 to 1.5',
    'highest degree: 2 to 3',
    'components: 1',
    'blocks: 4 to 7',
  ]);
});
