import * as fc from 'fast-check';
import { anyPlanarGraph, graphOf, planarGraph, sample, sampleEdges, tree } from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { range } from '../support/brute-force.js';
import { counterexampleOf, only, shrunk } from '../support/shrinking.js';

describeArbitrary(
  'plane trees with awkward keys',
  tree({ maxNodes: 8, plane: true, rooted: true, terminals: 1, nodeKeys: 'awkward' }),
  (graph) => graph.hasNode(graph.getAttribute('root')) && graph.size === graph.order - 1,
);

test('100 small graphs have all the usual suspects, and only keys that graphology can hold', () => {
  const lists = range(100).map(
    (index) => sampleEdges('tree', { nodes: 20, nodeKeys: 'awkward', seed: 1, index }).keys,
  );
  const keys = [...new Set(lists.flat())];
  expect(keys).toEqual(expect.arrayContaining(['', '0', '00', '-1', '1e3', 'null', 'undefined', 'length']));
  for (const pattern of [/ /, /,/, /->/, /[^ -~]/, /^([a-z])\1$/])
    expect(keys.some((key) => pattern.test(key))).toBe(true);
  expect(keys.filter((key) => key in Object.prototype)).toEqual([]);
  expect(lists.filter((list) => new Set(list).size !== 20)).toEqual([]);
});

test('a graph with more nodes than there are awkward keys has plain ones for the rest', () => {
  expect(sample('tree', { nodes: 1000, nodeKeys: 'awkward', seed: 1 }).order).toBe(1000);
});

test('a counterexample keeps only the awkward key that matters', () => {
  const holds = (graph) => !graph.hasNode('length') || graph.degree('length') < 3;
  const [graph] = counterexampleOf(fc.property(anyPlanarGraph({ nodeKeys: 'awkward' }), holds));
  expect(graph.nodes()).toEqual(['length', '1', '2', '3']);
});

test('a failure that needs no key keeps none', () => {
  expect(shrunk(planarGraph({ nodeKeys: 'awkward' }), (graph) => graph.size < 2)).toBe(
    'graphOf(3, [[0, 1], [0, 2]])',
  );
});

test('a plain key makes way for an awkward one that looks the same', () => {
  const holds = (graph) => !graph.hasNode('1') || graph.nodes()[0] !== '1' || graph.order < 2;
  expect(shrunk(planarGraph(), holds, only(graphOf(['1', 'b'], [])))).toBe("graphOf(['1', '2'], [])");
});

test('another word is refused with the two things that work', () => {
  expect(() => planarGraph({ nodeKeys: 'odd' })).toThrow(/must be 'awkward' or a fast-check arbitrary/);
});
