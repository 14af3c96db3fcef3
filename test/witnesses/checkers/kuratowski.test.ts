import * as fc from 'fast-check';
import { checkKuratowski, isPlanar, kuratowskiOf } from 'fast-check-planar';
import { range } from '../../support/brute-force.js';
import { graphFrom, K33, K4, K5, networks, written } from '../../support/keyed-graphs.js';

test('a right answer is rejected with any edge more or less', () => {
  fc.assert(
    fc.property(networks(12, 5), (network) => {
      const graph = graphFrom(network);
      fc.pre(!isPlanar(graph));
      const { edges } = kuratowskiOf(graph);
      expect(
        checkKuratowski(
          graph,
          edges.map((edge) => graph.extremities(edge).reverse()),
        ),
      ).toBeUndefined();
      for (const edge of graph.edges()) {
        const spoiled = edges.includes(edge) ? edges.filter((other) => other !== edge) : [...edges, edge];
        expect(checkKuratowski(graph, spoiled)).toMatch(/'e?\d+'/);
      }
    }),
    { numRuns: 50 },
  );
});

test('of the sets of 9 to 11 edges of K6, it accepts the 10 K3,3, the 6 K5 and their 60 subdivisions', () => {
  const graph = graphFrom({ order: 6, pairs: range(6).flatMap((u) => range(u).map((v) => [u, v])) });
  const subsets = range(2 ** 15).map((mask) => graph.edges().filter((_, bit) => (mask >> bit) & 1));
  const accepted = (size) =>
    subsets.filter((edges) => edges.length === size && !checkKuratowski(graph, edges));
  expect([9, 10, 11].map((size) => accepted(size).length)).toEqual([10, 6, 60]);
});

test.each([
  [K4, "The subgraph branches at 4 nodes ('0', '1', '2' and '3'), but K5 has 5 and K3,3 has 6."],
  ['01 12 20 34 45 53 03 14 25', "The paths between the nodes '0', '1' and '2' form a triangle"],
  [`${K5} 56 67 75`, "The subgraph has a separate cycle through edge 'e10' ('5' to '6')."],
  [`${K5} 00`, "The path along edge 'e10' ('0' to '0') leads node '0' back to itself."],
  [`${K33} 06 63`, "The path along edge 'e9' ('0' to '6') leads node '0' to node '3' a second time."],
  [`${K33} 01`, "The subgraph has 4 edges at node '0', but with 6 branch nodes it must be a K3,3"],
])('%s is not a Kuratowski subgraph', (text, fault) => {
  expect(checkKuratowski(written(text), written(text).edges())).toContain(fault);
});

const all = written(K33).edges();

test.each([
  [undefined, 'The edges must be a list of keys or pairs, but are undefined.'],
  [[], 'The subgraph has no edges.'],
  [[...all, 'e9'], "The graph has no edge with the key 'e9'."],
  [[...all, 'e0'], "The list has edge 'e0' ('0' to '3') twice."],
  [[[0, 1]], 'The graph has no edge [0, 1].'],
  [
    [
      [0, 3],
      [3, 0],
    ],
    'The list has the edge [3, 0] more often than the graph.',
  ],
  [{ kind: 'K5', edges: all }, "The edges form a subdivided K3,3, but kind is 'K5'."],
])('a malformed answer is a fault: %#', (answer, fault) => {
  expect(checkKuratowski(written(K33), answer)).toBe(fault);
});
