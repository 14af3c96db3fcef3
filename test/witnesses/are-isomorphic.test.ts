import { areIsomorphic } from 'fast-check-planar';
import { MultiDirectedGraph, MultiUndirectedGraph } from 'graphology';
import { range } from '../support/brute-force.js';

/** A graph from words such as 'ab', one for each edge. A single letter is a node. */
function graphFrom(words: string, graph = new MultiUndirectedGraph()) {
  for (const [from, to] of words.split(' ')) {
    if (to) graph.mergeEdge(from, to, { word: words });
    else graph.mergeNode(from);
  }
  return graph;
}

test.each([
  ['ab bc', 'yz xz', true],
  ['ab bc cd', 'ab ac ad', false],
  ['ab', 'ab c', false],
  ['ab ab bc', 'ab bc bc', true],
  ['ab ab bc cd', 'ab bc bc cd', false],
  ['aa ab bc', 'ab bc cc', true],
  ['aa ab bc', 'ab bb bc', false],
  ['aa bb', 'ab ab', false],
])('%s and %s: %s', (a, b, expected) => {
  expect(areIsomorphic(graphFrom(a), graphFrom(b))).toBe(expected);
});

test('ignores direction, and changes neither graph', () => {
  const [a, b] = [graphFrom('ab cb', new MultiDirectedGraph()), graphFrom('ab bc')];
  const before = [a.export(), b.export()];
  expect(areIsomorphic(a, b)).toBe(true);
  expect([a.export(), b.export()]).toEqual(before);
});

test('serves 5,000 nodes, and refuses more', () => {
  const graph = new MultiUndirectedGraph();
  expect(areIsomorphic(graph, graph)).toBe(true);
  for (const node of range(5000)) graph.addNode(`n${node}`);
  expect(areIsomorphic(graph, graph)).toBe(true);
  graph.addNode('one more');
  expect(() => areIsomorphic(graphFrom('a'), graph)).toThrow(
    /areIsomorphic: .* 5001 nodes .* at most 5000 nodes/,
  );
});

test('names itself when it is given no graph', () => {
  expect(() => areIsomorphic(graphFrom('a'), undefined)).toThrow(
    /areIsomorphic: expected a graphology graph/,
  );
});
