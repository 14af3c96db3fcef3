import * as fc from 'fast-check';
import { isPlanarWithConnectivity } from '../../src/algorithms/connectivity.js';
import { dual, traceFaces } from '../../src/algorithms/faces.js';
import { canEmbed, embed } from '../../src/algorithms/planarity/planarity.js';
import { isSimple } from '../../src/algorithms/simple-graph.js';
import { connectivityOf, countComponents, edgeListOf, multigraphs, range } from '../support/brute-force.js';

test('the labeled graphs on 6 nodes have the known counts at each connectivity', () => {
  const all = range(6).flatMap((u) => range(u).map((v) => [u, v]));
  const counts = [0, 0, 0, 0];
  for (let mask = 0; mask < 1 << all.length; mask++) {
    const graph = edgeListOf({ order: 6, pairs: all.filter((_, bit) => (mask >> bit) & 1) });
    for (let k = 0; k <= 3 && isPlanarWithConnectivity(graph, k); k++) counts[k]++;
  }
  expect(counts).toEqual([32071, 26013, 10707, 1227]);
});

test('an embedding of a multigraph satisfies Euler’s formula, and so does its dual', () => {
  fc.assert(
    fc.property(multigraphs(25, 2), (graph) => {
      const list = edgeListOf(graph);
      const rotation = embed(list);
      expect(canEmbed(list)).toBe(rotation !== undefined);
      if (!rotation) return;
      expect(rotation.map((next) => list.ends[next])).toEqual(list.ends);
      expect(new Set(rotation).size).toBe(rotation.length);
      const faces = traceFaces(list, rotation).count;
      expect(graph.order - graph.pairs.length + faces).toBe(2 * countComponents(graph));
      const other = dual(list, rotation);
      expect([other.order, traceFaces(other, other.rotation).count]).toEqual([faces, graph.order]);
    }),
    { numRuns: 500 },
  );
});

test('connectivity and simplicity agree with brute force on multigraphs', () => {
  fc.assert(
    fc.property(multigraphs(8, 4), (graph) => {
      const list = edgeListOf(graph);
      const highest = canEmbed(list) ? connectivityOf(graph) : -1;
      expect(range(4).map((k) => isPlanarWithConnectivity(list, k))).toEqual(
        range(4).map((k) => k <= highest),
      );
      const distinct = new Set(graph.pairs.filter(([u, v]) => u !== v).map((pair) => pair.toSorted().join()));
      expect(isSimple(list)).toBe(distinct.size === graph.pairs.length);
    }),
    { numRuns: 500 },
  );
});
