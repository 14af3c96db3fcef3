import * as fc from 'fast-check';
import { checkColoring, checkMatching, checkSpanningTree, checkStNumbering } from 'fast-check-planar';
import { countComponents, multigraphs, permutations, range } from '../../support/brute-force.js';
import { graphFrom, written } from '../../support/keyed-graphs.js';
import { editsOf, misjudged, smallNetworks, subsets } from '../../support/right-answers.js';

const keys = (edges) => edges.map((edge) => `e${edge}`);
const fewEdges = smallNetworks(6, 2).map((network) => ({ ...network, pairs: network.pairs.slice(0, 7) }));

describe('checkSpanningTree', () => {
  test('of all sets of edges it accepts exactly the lightest spanning forests', () => {
    fc.assert(
      fc.property(fewEdges, fc.nat(2), (plain, shift) => {
        const network = { ...plain, weights: plain.weights.map((weight = 1) => weight - shift) };
        const { order, pairs, weights } = network;
        const graph = graphFrom(network);
        const parts = countComponents(network);
        const spans = (edges) =>
          edges.length === order - parts &&
          countComponents({ order, pairs: edges.map((edge) => pairs[edge]) }) === parts;
        const weigh = (edges) => edges.reduce((sum, edge) => sum + weights[edge], 0);
        const all = subsets(range(pairs.length));
        const least = Math.min(...all.filter(spans).map(weigh));
        const isRight = (edges) => spans(edges) && weigh(edges) < least + 1e-12;
        expect(misjudged(all, (edges) => checkSpanningTree(graph, keys(edges)), isRight)).toEqual([]);
        const asPairs = all.filter(isRight).map((edges) => edges.map((edge) => pairs[edge].toReversed()));
        expect(asPairs.filter((edges) => checkSpanningTree(graph, edges))).toEqual([]);
      }),
      { numRuns: 80 },
    );
  });

  test.each([
    [['e1', 'e2'], undefined],
    [
      ['e0', 'e1'],
      "The tree has edge 'e0' ('1' to '0') of weight 10, but edge 'e2' ('2' to '0') of weight 1 could take its place.",
    ],
    [['e0', 'e1', 'e2'], "The tree has a cycle, which edge 'e2' ('2' to '0') closes."],
    [['e1'], "The tree does not connect the ends of edge 'e0' ('1' to '0')."],
  ])('the lightest tree of a triangle with one heavy edge weighs 2: %j', (edges, fault) => {
    expect(checkSpanningTree(written('10 21 20', { weights: [10, 1, 1] }), edges)).toBe(fault);
  });

  test('infinite weights tie', () => {
    const graph = written('01 01 12 12', { weights: [Infinity, Infinity, Infinity, 1] });
    expect(
      [
        ['e1', 'e3'],
        ['e0', 'e2'],
      ].map((edges) => !checkSpanningTree(graph, edges)),
    ).toEqual([true, false]);
  });
});

describe('checkMatching', () => {
  test('of all sets of edges it accepts exactly the largest matchings', () => {
    fc.assert(
      fc.property(fewEdges, (network) => {
        const graph = graphFrom(network);
        const isMatching = (pairs) => new Set(pairs.flat()).size === 2 * pairs.length;
        const all = subsets(network.pairs);
        const most = Math.max(...all.filter(isMatching).map(({ length }) => length));
        expect(
          misjudged(
            all,
            (pairs) => checkMatching(graph, pairs),
            (pairs) => isMatching(pairs) && pairs.length === most,
          ),
        ).toEqual([]);
      }),
      { numRuns: 50 },
    );
  });

  test('following its advice leads to a largest matching, through nested odd cycles too', () => {
    function largest(pairs, free, known = new Map()) {
      if (free === 0 || known.has(free)) return known.get(free) ?? 0;
      const bit = free & -free;
      const masks = pairs.filter(([u, v]) => u !== v).map(([u, v]) => (1 << u) | (1 << v));
      const sizes = masks
        .filter((mask) => mask & bit && (mask & free) === mask)
        .map((mask) => 1 + largest(pairs, free ^ mask, known));
      return known.set(free, Math.max(largest(pairs, free ^ bit, known), ...sizes)).get(free);
    }
    fc.assert(
      fc.property(fc.noBias(multigraphs(13, 2)), (network) => {
        const graph = graphFrom(network);
        let matching = network.pairs.reduce(
          (chosen, [u, v]) =>
            u === v || chosen.flat().some((node) => node === u || node === v) ? chosen : [...chosen, [u, v]],
          [],
        );
        for (let fault; (fault = checkMatching(graph, matching));) {
          expect(fault).toMatch(/gains one/);
          const path = fault.match(/(?<=')\d+(?=')/g).map(Number);
          const kept = matching.filter(([node]) => !path.includes(node));
          expect(kept.length + path.length / 2).toBe(matching.length + 1);
          matching = [...kept, ...range(path.length / 2).map((at) => path.slice(2 * at, 2 * at + 2))];
        }
        expect(matching).toHaveLength(largest(network.pairs, 2 ** network.order - 1));
      }),
      { numRuns: 400 },
    );
  });

  test.each([
    [
      ['e1'],
      "The matching has 1 edge, but gains one if the nodes '3', '2', '1' and '0' are paired in this order.",
    ],
    [['e0', 'e1'], "The matching has two edges at node '1': to '0' and '2'."],
    [['e3'], "The matching has a loop, edge 'e3' ('3' to '3')."],
  ])('the fault is named: %j', (edges, fault) => {
    expect(checkMatching(written('01 12 23 33'), edges)).toBe(fault);
  });
});

describe('checkColoring', () => {
  test('of all colorings it accepts exactly the proper ones with few enough colors', () => {
    fc.assert(
      fc.property(smallNetworks(4, 1), fc.constantFrom(undefined, 1, 2), ({ order, ...network }, most) => {
        const graph = graphFrom({ order, ...network });
        const all = range(3 ** order).map((code) =>
          range(order).map((node) => Math.floor(code / 3 ** node) % 3),
        );
        const isRight = (colors) =>
          network.pairs.every(([u, v]) => colors[u] !== colors[v]) && new Set(colors).size <= (most ?? 3);
        const classes = (colors) =>
          range(3).map((color) => range(order).filter((node) => colors[node] === color));
        expect(misjudged(all, (colors) => checkColoring(graph, colors, { most }), isRight)).toEqual([]);
        expect(misjudged(all, (colors) => checkColoring(graph, classes(colors), { most }), isRight)).toEqual(
          [],
        );
      }),
      { numRuns: 50 },
    );
  });

  test.each([
    [{ 0: true, 1: false, 2: true }, undefined],
    [Uint8Array.of(0, 1, 0), undefined],
    [['a', 'b', 'b'], "Both ends of edge 'e1' ('1' to '2') have the color 'b'."],
    [[0, 1, 2], 'The coloring has 3 colors, but may have at most 2.'],
    [[0, 1], "The coloring lacks node '2'."],
    [[0, 1, NaN], "The color of node '2' must be a finite number, a string or a boolean, but is NaN."],
    [
      [
        [0, 2],
        [1, 2],
      ],
      "The coloring has node '2' twice.",
    ],
  ])('the verdict on %j', (colors, fault) => {
    expect(checkColoring(written('01 12'), colors, { most: 2 })).toBe(fault);
  });
});

describe('checkStNumbering', () => {
  const terminals = { source: 0, sink: 1 };

  test('of all orders it accepts exactly those that keep both parts connected at every split', () => {
    fc.assert(
      fc.property(
        smallNetworks(5, 4).filter(({ order }) => order > 2),
        (network) => {
          const graph = graphFrom(network);
          const nodes = range(network.order);
          const isRight = (order) =>
            `${order.toSorted()}` === `${nodes}` &&
            order[0] === 0 &&
            order.at(-1) === 1 &&
            nodes
              .slice(1)
              .every((at) =>
                [order.slice(0, at), order.slice(at)].every((part) => countComponents(network, part) === 1),
              );
          const all = permutations(nodes);
          const edited = all
            .filter(isRight)
            .slice(0, 1)
            .flatMap((order) => editsOf(order, nodes));
          expect(
            misjudged([...all, ...edited], (order) => checkStNumbering(graph, order, terminals), isRight),
          ).toEqual([]);
        },
      ),
      { numRuns: 50 },
    );
  });

  test.each([
    [{ 0: 1, 2: 2, 3: 3, 1: 4 }, undefined],
    [[0, 3, 2, 1], "No neighbor of node '3' comes before it."],
    [[2, 0, 3, 1], "The order starts at node '2', not at the source."],
    [[0, 2, 1], "The order lacks node '3'."],
    [{ 0: 1, 2: 2, 3: 2, 1: 4 }, "Both node '2' and node '3' have the number 2."],
  ])('the verdict on %j', (order, fault) => {
    expect(checkStNumbering(written('02 23 31 10'), order, terminals)).toBe(fault);
  });
});
