import * as fc from 'fast-check';
import { imageOf } from '../../src/enumeration/bit-graph.js';
import { symmetryOf } from '../../src/enumeration/symmetry.js';
import { allPairs, edgeListOf, range } from '../support/brute-force.js';
import { canonicalForm } from '../support/canonical.js';

function rowsOf(order, pairs) {
  const rows = range(order).map(() => 0);
  for (const [u, v] of pairs) [rows[u], rows[v]] = [rows[u] | (1 << v), rows[v] | (1 << u)];
  return rows;
}

function renumber(rows, images) {
  const result = [];
  rows.forEach((row, node) => (result[images[node]] = imageOf(row, images)));
  return result;
}

function groupSize(order, generators) {
  const group = new Map([[`${range(order)}`, range(order)]]);
  for (const element of group.values()) {
    for (const generator of generators) {
      const product = element.map((node) => generator[node]);
      if (!group.has(`${product}`)) group.set(`${product}`, product);
    }
  }
  return group.size;
}

const anyGraph = fc
  .integer({ min: 0, max: 6 })
  .chain((order) => fc.record({ order: fc.constant(order), pairs: fc.subarray(allPairs(order)) }));

/** Refinement alone tells no two nodes of these apart, though cycles of different lengths are not alike. */
const cycles = fc
  .uniqueArray(fc.integer({ min: 3, max: 7 }), { minLength: 1, maxLength: 3 })
  .map((lengths) => {
    const graph = { order: 0, pairs: [] };
    for (const length of lengths) {
      graph.pairs.push(...range(length).map((at) => [graph.order + at, graph.order + ((at + 1) % length)]));
      graph.order += length;
    }
    return graph;
  });

const withShuffle = fc
  .oneof({ arbitrary: anyGraph, weight: 4 }, { arbitrary: cycles, weight: 1 })
  .chain((graph) =>
    fc.tuple(fc.constant(graph), fc.shuffledSubarray(range(graph.order), { minLength: graph.order })),
  );

test('a graph and its shuffle get the same canonical form', () => {
  const formOf = (rows) => renumber(rows, symmetryOf(rows).numbering);
  fc.assert(
    fc.property(withShuffle, ([{ order, pairs }, shuffle]) => {
      const rows = rowsOf(order, pairs);
      expect(formOf(renumber(rows, shuffle))).toEqual(formOf(rows));
    }),
    { numRuns: 300 },
  );
});

test('the generators are automorphisms, and generate them all', () => {
  fc.assert(
    fc.property(withShuffle, ([graph, shuffle]) => {
      const rows = renumber(rowsOf(graph.order, graph.pairs), shuffle);
      const { generators } = symmetryOf(rows);
      for (const generator of generators) expect(renumber(rows, generator)).toEqual(rows);
      expect(groupSize(graph.order, generators)).toBe(canonicalForm(edgeListOf(graph)).automorphisms);
    }),
    { numRuns: 60 },
  );
});
