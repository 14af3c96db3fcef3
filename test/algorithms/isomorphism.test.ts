import * as fc from 'fast-check';
import { findIsomorphism, WorkLimitError } from '../../src/algorithms/isomorphism/isomorphism.js';
import { edgeListOf, multigraphs, type Pairs, range } from '../support/brute-force.js';
import { canonicalForm } from '../support/canonical.js';
import {
  complement,
  copies,
  cycle,
  graphWhere,
  mobiusLadder,
  prism,
  rook,
  shrikhande,
  shuffled,
  twisted,
  union,
  withHub,
} from '../support/hard-graphs.js';

const edgeSet = (pairs: number[][]) =>
  pairs
    .map(([u, v]) => `${Math.min(u, v)}-${Math.max(u, v)}`)
    .sort()
    .join();

/** The search's answer on shuffled copies. A mapping is checked edge by edge. */
function isFound(a: Pairs, b: Pairs, workLimit = 1e7) {
  const [first, second] = [shuffled(a, 'first'), shuffled(b, 'second')];
  const mapping = findIsomorphism(edgeListOf(first), edgeListOf(second), workLimit);
  if (!mapping) return false;
  expect(new Set(mapping).size).toBe(a.order);
  expect(edgeSet(first.pairs.map((pair) => pair.map((node) => mapping[node])))).toBe(edgeSet(second.pairs));
  return true;
}

const keyOf = (graph: Pairs) => canonicalForm(edgeListOf(graph)).key;

/** Swaps the far ends of two edges, which keeps all degrees. */
function switched({ order, pairs }: Pairs, i: number, j: number): Pairs {
  const copy = pairs.map((pair) => [...pair]);
  const [one, other] = [copy[i % copy.length], copy[j % copy.length]];
  if (one) [one[1], other[1]] = [other[1], one[1]];
  return { order, pairs: copy };
}

/** The union of the cycles of one or two permutations: regular, so that refinement alone tells nothing. */
const regular = (order: number, permutations: number) =>
  fc
    .array(fc.shuffledSubarray(range(order), { minLength: order }), {
      minLength: permutations,
      maxLength: permutations,
    })
    .map((all) => ({ order, pairs: all.flatMap((images) => images.map((image, node) => [node, image])) }));

test('agrees with a canonical form on small multigraphs that have the same degrees', () => {
  const graphs = fc.oneof(multigraphs(8, 2), regular(9, 1), regular(7, 2));
  const answers = new Set();
  fc.assert(
    fc.property(graphs, fc.nat(), fc.nat(), (graph, i, j) => {
      const other = switched(graph, i, j);
      const expected = keyOf(graph) === keyOf(other);
      answers.add(expected);
      return isFound(graph, graph) && isFound(graph, other) === expected;
    }),
    { numRuns: 500 },
  );
  expect(answers.size).toBe(2);
});

test('matches lists of look-alike parts, also under a hub, nested or complemented', () => {
  const parts = [prism(3), mobiusLadder(3), prism(4), mobiusLadder(4), union(copies(2, mobiusLadder(2)))];
  const lists = fc.array(fc.nat(parts.length - 1), { minLength: 1, maxLength: 3 });
  // Swapping a part for its look-alike keeps the number of nodes.
  const lookAlike = [1, 0, 3, 4, 2];
  const build = (groups: number[][]) =>
    union(groups.map((group) => withHub(union(group.map((part) => parts[part])))));
  const describe = (groups: number[][]) =>
    groups
      .map((group) => group.toSorted().join())
      .sort()
      .join(';');
  const answers = new Set();
  fc.assert(
    fc.property(lists, fc.infiniteStream(fc.nat(3)), fc.boolean(), (list, choices, isDense) => {
      const vary = () =>
        range(2).map(() => list.map((part) => (choices.next().value ? part : lookAlike[part])));
      const [a, b] = [vary(), vary()];
      const [first, second] = [a, b].map(build).map((graph) => (isDense ? complement(graph) : graph));
      answers.add(describe(a) === describe(b));
      return isFound(first, second) === (describe(a) === describe(b));
    }),
    { numRuns: 200 },
  );
  expect(answers.size).toBe(2);
});

const mix = (count: number, one: Pairs, otherCount: number, other: Pairs) =>
  union([...copies(count, one), ...copies(otherCount, other)]);
const [triangle, hexagon] = [cycle(3), cycle(6)];
const [wheel, doubleWheel] = [withHub(cycle(60)), withHub(union(copies(2, cycle(30))))];

test.each([
  ['one cycle or two', cycle(5000), union(copies(2, cycle(2500)))],
  ['prism or Möbius ladder', prism(1000), mobiusLadder(1000)],
  ['triangles and hexagons', mix(400, triangle, 200, hexagon), mix(402, triangle, 199, hexagon)],
  [
    'the same under a hub',
    withHub(mix(200, triangle, 100, hexagon)),
    withHub(mix(202, triangle, 99, hexagon)),
  ],
  [
    'their complements',
    complement(mix(20, triangle, 10, hexagon)),
    complement(mix(22, triangle, 9, hexagon)),
  ],
  ['wheels', mix(20, wheel, 20, doubleWheel), mix(21, wheel, 19, doubleWheel)],
  ['strongly regular graphs', mix(30, rook, 30, shrikhande), mix(31, rook, 29, shrikhande)],
  ['Cai-Fürer-Immerman graphs', twisted(prism(30), 2), twisted(prism(30), 1)],
])('tells look-alikes apart in few steps: %s', (_, a, b) => {
  expect([isFound(a, a), isFound(a, b), isFound(b, a)]).toEqual([true, false, false]);
});

test.each([
  ['no nodes', { order: 0, pairs: [] }],
  ['isolated nodes', { order: 20_000, pairs: [] }],
  ['a star', withHub({ order: 20_000, pairs: [] })],
  ['a complete graph', graphWhere(150, () => true)],
  ['a binary tree', { order: 4095, pairs: range(4094).map((node) => [node + 1, node >> 1]) }],
])('needs no deep call stack for %s', (_, graph) => {
  expect(isFound(graph, graph)).toBe(true);
});

test('throws rather than answer wrongly when its work runs out', () => {
  expect(() => isFound(twisted(prism(30), 0), twisted(prism(30), 1), 20_000)).toThrow(WorkLimitError);
});
