import * as fc from 'fast-check';
import { checkFlow, checkNodeCut, checkShortestPath } from 'fast-check-planar';
import { range } from '../../support/brute-force.js';
import { cycle } from '../../support/hard-graphs.js';
import { allCuts, graphFrom, written } from '../../support/keyed-graphs.js';
import {
  allPaths,
  editsOf,
  misjudged,
  onNegativeCycles,
  reachedFrom,
  smallestNodeCuts,
  smallNetworks,
  subsets,
} from '../../support/right-answers.js';

const terminals = { source: 0, sink: 1 };
const withTerminals = (maxNodes, edgesPerNode) =>
  smallNetworks(maxNodes, edgesPerNode).filter(({ order }) => order > 1);
const square = written('02 21 03 31');

describe('checkNodeCut', () => {
  test('of all sets of nodes it accepts exactly the smallest that separate', () => {
    fc.assert(
      fc.property(withTerminals(6, 5), fc.constantFrom({}, terminals), (network, options) => {
        const graph = graphFrom(network);
        const cuts = smallestNodeCuts(network, options).map(String);
        const isRight = (nodes) => (nodes ? cuts.includes(`${nodes}`) : cuts.length === 0);
        const answers = [null, undefined, ...subsets(range(network.order))];
        expect(misjudged(answers, (nodes) => checkNodeCut(graph, nodes, options), isRight)).toEqual([]);
      }),
      { numRuns: 150 },
    );
  });

  test('it finds a smaller cut that holds the node of least degree', () => {
    const cliques = [1, 6].flatMap((first) =>
      subsets(range(5))
        .filter(({ length }) => length === 2)
        .map((pair) => pair.map((node) => first + node)),
    );
    const graph = graphFrom({ order: 11, pairs: [...cliques, [0, 1], [0, 2], [0, 6], [0, 7]] });
    expect(checkNodeCut(graph, [1, 2])).toBe("The cut has 2 nodes, but removing '0' is enough.");
  });

  test.each([
    [[2], terminals, "The cut leaves a path from source to sink, through the nodes '0', '3' and '1'."],
    [[0], terminals, "The cut has the source, node '0'."],
    [null, terminals, "The answer is that there is no cut, but removing '2' and '3' is enough."],
    [[2], {}, "After removing '2', every node still reaches every other."],
    [[0, 1, 2], {}, 'The cut leaves 1 node, so it separates nothing.'],
    [[2, 2], {}, "The cut has node '2' twice."],
    [2, {}, 'The cut must be a list of nodes, but is 2.'],
  ])('the fault is named: %j', (answer, options, fault) => {
    expect(checkNodeCut(square, answer, options)).toBe(fault);
  });

  test('it has a limit', () => {
    expect(() => checkNodeCut(graphFrom(cycle(5001)), [0, 2])).toThrow(/^checkNodeCut: 5,001 edges/);
  });
});

describe('checkFlow', () => {
  test('of all whole flows, and those past a capacity by 1, it accepts exactly the maximum ones', () => {
    fc.assert(
      fc.property(withTerminals(4, 2), (whole) => {
        const pairs = whole.pairs.slice(0, 5);
        const weights = pairs.map((_, edge) => Math.ceil(whole.weights[edge] ?? 1) % 3);
        const network = { ...whole, pairs, weights };
        const graph = graphFrom(network);
        const best = Math.min(...allCuts(network, terminals).map(({ weight }) => weight));
        const least = (edge) => (network.directed[edge] ? 0 : -weights[edge]);
        const gain = (flows, node) =>
          pairs.reduce((sum, [u, v], edge) => sum + flows[edge] * (+(v === node) - +(u === node)), 0);
        const isRight = (flows) =>
          flows.every((flow, edge) => flow >= least(edge) && flow <= weights[edge]) &&
          range(network.order).every((node) => gain(flows, node) === ([-best, best][node] ?? 0));
        const within = pairs.reduce(
          (lists, _, edge) =>
            lists.flatMap((list) =>
              range(weights[edge] - least(edge) + 1).map((at) => [...list, least(edge) + at]),
            ),
          [[]],
        );
        const right = within.filter(isRight);
        const nudged = right
          .slice(0, 3)
          .flatMap((flows) =>
            flows.flatMap((flow, edge) => [-1, 1].map((step) => flows.with(edge, flow + step))),
          );
        expect(right).not.toEqual([]);
        expect(
          misjudged([...within, ...nudged], (flows) => checkFlow(graph, flows, terminals), isRight),
        ).toEqual([]);
        const triples = right.map((flows) => flows.map((flow, edge) => [...pairs[edge], flow]));
        expect(triples.filter((flows) => checkFlow(graph, flows, terminals))).toEqual([]);
      }),
      { numRuns: 100 },
    );
  });

  const network = written('02 02 12 23', { weights: [1, 2, 5, 1], directed: [true, true] });

  test.each([
    { e0: 1, e1: 2, e2: -3 },
    new Map([
      ['e0', 1],
      ['e1', 2],
      ['e2', -3],
      ['e3', 0],
    ]),
    { value: 3, flows: Float64Array.of(1, 2, -3, 0) },
    {
      flows: [
        ['e0', 1],
        ['e1', 2],
        [[2, 1], 3],
      ],
    },
    {
      flows: [
        [0, 2, 3],
        [1, 2, -3],
      ],
    },
    { 0: { 2: 3 }, 1: { 2: 0 }, 2: { 0: 0, 1: 3, 3: 0 } },
  ])('it takes the form %j', (flows) => {
    expect(checkFlow(network, flows, terminals)).toBeUndefined();
  });

  test.each([
    [{ e0: 2 }, "The flow sends 2 along edge 'e0' ('0' to '2'), but its capacity is 1."],
    [{ e0: -1 }, "The flow sends 1 along edge 'e0' ('0' to '2'), against its direction."],
    [[[2, 0, 1]], "The flow sends 1 along edge 'e0' ('0' to '2'), against its direction."],
    [
      [
        [0, 2, 4],
        [2, 1, 4],
      ],
      "The flow sends 3 along edge 'e1' ('0' to '2'), but its capacity is 2.",
    ],
    [{ e0: 1 }, "The flow brings 1 to node '2', but takes 0 away."],
    [{ e0: 1, e2: -1 }, "The flow has the value 1, but 2 more can go through the nodes '0', '2' and '1'."],
    [{ value: 2, flows: [1, 2, -3, 0] }, 'The flow gives its value as 2, but 3 leaves the source.'],
    [{ e0: NaN }, "The flow on 'e0' must be a number, but is NaN."],
    [{ e9: 0 }, "The graph has no edge with the key 'e9'."],
    [[[0, 1, 0]], 'The graph has no edge [0, 1].'],
    [[1], 'The list has 1 flow for 4 edges.'],
    [3, 'The flows must be a Map, a plain object or a list, but are 3.'],
  ])('the fault is named: %j', (flows, fault) => {
    expect(checkFlow(network, flows, terminals)).toBe(fault);
  });

  test('whole numbers are exact, and others have room for rounding', () => {
    expect(checkFlow(written('01', { weights: [1e15 + 1] }), [1e15], terminals)).toMatch(/1 more/);
    const graph = written('02 02 21', { weights: [0.1, 0.2, 0.3] });
    expect(checkFlow(graph, [0.1, 0.2, 0.1 + 0.2], terminals)).toBeUndefined();
    expect(checkFlow(graph, [0.1, 0.199999, 0.299999], terminals)).toMatch(/more can go/);
  });

  test('an infinite flow must go all the way', () => {
    const graph = written('02 21 22', { weights: [Infinity, Infinity, Infinity] });
    expect(checkFlow(graph, { value: Infinity, flows: [Infinity, Infinity, 0] }, terminals)).toBeUndefined();
    expect(checkFlow(graph, [5, 5, 0], terminals)).toMatch(/Infinity more/);
    expect(checkFlow(graph, [0, 0, Infinity], terminals)).toMatch(/not all the way/);
  });
});

describe('checkShortestPath', () => {
  test('it accepts exactly the shortest paths, as nodes, keys and pairs', () => {
    fc.assert(
      fc.property(withTerminals(5, 3), fc.nat(1), fc.nat(1), (plain, shift, sink) => {
        const network = {
          ...plain,
          weights: plain.weights.map((weight = 1, edge) => weight - (plain.directed[edge] ? shift : 0)),
        };
        const graph = graphFrom(network);
        const check = (path) => checkShortestPath(graph, path, { source: 0, sink });
        const isBetween = (node) => reachedFrom(network, 0).has(node) && reachedFrom(network, node).has(sink);
        if (onNegativeCycles(network).some(isBetween))
          return expect(() => check(null)).toThrow(/negative cycle/);

        const all = allPaths(network, 0);
        const paths = all.filter(({ nodes }) => nodes.at(-1) === sink);
        const best = paths.filter(({ weight }) => paths.every((other) => weight <= other.weight + 1e-12));
        expect([null, undefined].map((none) => !check(none))).toEqual([best.length === 0, best.length === 0]);
        const forms = [
          [({ nodes }) => nodes, range(network.order)],
          [({ edges }) => edges.map((edge) => `e${edge}`), graph.edges()],
          [({ nodes }) => nodes.slice(1).map((node, at) => [nodes[at], node]), []],
        ];
        for (const [form, items] of forms) {
          const right = new Set([...best.map(form).map(String), ...(sink === 0 ? [''] : [])]);
          const answers = [
            ...all.slice(0, 60).map(form),
            ...best.map(form),
            ...best.slice(0, 1).flatMap((path) => editsOf(form(path), items)),
          ];
          expect(misjudged(answers, check, (path) => right.has(`${path}`))).toEqual([]);
        }
      }),
      { numRuns: 120 },
    );
  });

  const graph = written('02 12 01 31', { weights: [1, 1, 5, 1], directed: [true, false, false, true] });

  test('an undirected edge may be named from either end', () => {
    expect(
      checkShortestPath(
        graph,
        [
          [0, 2],
          [1, 2],
        ],
        terminals,
      ),
    ).toBeUndefined();
    expect(
      checkShortestPath(
        graph,
        [
          [2, 0],
          [2, 1],
        ],
        terminals,
      ),
    ).toMatch(/no undirected edge does/);
  });

  test('edge keys may look like nodes', () => {
    const numbered = graph.emptyCopy();
    graph.forEachEdge((key, attributes, u, v) =>
      numbered.addUndirectedEdgeWithKey(key.slice(1), u, v, attributes),
    );
    expect([[0, 2, 1], [0, 1], [2]].map((path) => !checkShortestPath(numbered, path, terminals))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each([
    [['e2'], "The path weighs 5, but the one through the nodes '0', '2' and '1' weighs 2."],
    [null, "The answer is that there is no path, but the one through the nodes '0', '2' and '1' weighs 2."],
    [[2, 1], "The path starts at node '2', not at the source."],
    [[0, 2], "The path ends at node '2', not at the sink."],
    [[0, 3, 1], "The path goes from node '0' to node '3', but no edge does."],
    [['e1'], "The path is at node '0', but edge 'e1' ('1' to '2') does not leave it."],
    [['e2', 'e2', 'e2'], "The path has node '0' twice."],
    [2, 'The path must be a list of nodes or edges, but is 2.'],
  ])('the fault is named: %j', (path, fault) => {
    expect(checkShortestPath(graph, path, terminals)).toBe(fault);
  });
});
