import * as fc from 'fast-check';
import { sample, sampleEdges } from 'fast-check-planar';
import { rebuild, snapshotOf } from '../support/arbitrary-suite.js';
import { range } from '../support/brute-force.js';
import { shapeOf } from '../support/polyhedra.js';
import { equalWeights, expectDistribution } from '../support/uniformity.js';

test('sample and sampleEdges give the same graph, and it prints as a call that rebuilds it', () => {
  const constraints = fc.record({
    seed: fc.string(),
    directed: fc.constantFrom(false, true, 'oriented' as const),
    terminals: fc.constantFrom(undefined, 0, 3),
  });
  fc.assert(
    fc.property(fc.constantFrom('planar', 'multigraph', 'map', 'c-net'), constraints, (name, given) => {
      const graph = sample(name, given);
      const { order, ends, terminals } = sampleEdges(name, given);
      expect(shapeOf(graph)).toMatchObject({ order, ends: [...ends] });
      expect(graph.getAttribute('terminals')).toEqual(terminals?.map(String));
      expect(graph.type).toBe(given.directed ? 'directed' : 'undirected');
      expect(snapshotOf(rebuild(graph))).toEqual(snapshotOf(graph));
    }),
    { numRuns: 40 },
  );
});

test('an edge goes one way, the other way or both ways, equally often', () => {
  const arcsOf = (directed) => (index) => {
    const { ends } = sampleEdges('planar', { nodes: 2, connectivity: 1, directed, seed: 'arcs', index });
    return ends.length === 4 ? 'both' : ends.join('');
  };
  expectDistribution(equalWeights(['01', '10', 'both']), 3000, arcsOf(true));
  expectDistribution(equalWeights(['01', '10']), 1000, arcsOf('oriented'));
});

test('every list of distinct terminals is equally likely', () => {
  const lists = range(64)
    .map((code) => [code & 3, (code >> 2) & 3, code >> 4])
    .filter((list) => new Set(list).size === 3);
  expectDistribution(equalWeights(lists.map(String)), 3000, (index) =>
    String(sampleEdges('planar', { nodes: 4, terminals: 3, seed: 'terminals', index }).terminals),
  );
});

test('sample names itself in its errors', () => {
  expect(() => sample('planar', {})).toThrow("sample('planar'): seed is required");
});
