import * as fc from 'fast-check';
import { checkMinCut } from 'fast-check-planar';
import { cycle } from '../../support/hard-graphs.js';
import { allCuts, graphFrom, networks, written } from '../../support/keyed-graphs.js';

const questions = fc.constantFrom({}, { source: 1, sink: 0 });

test('of all cuts it accepts exactly the lightest, in every form', () => {
  fc.assert(
    fc.property(networks(5, 4), questions, (network, options) => {
      fc.pre(network.order > 1);
      const graph = graphFrom(network);
      const cuts = allCuts(network, options);
      const least = Math.min(...cuts.map(({ weight }) => weight));
      for (const cut of cuts) {
        const faults = [cut, cut.edges, { side: new Set(cut.side) }].map((answer) =>
          checkMinCut(graph, answer, options),
        );
        expect(faults.map((fault) => fault === undefined)).toEqual(
          faults.map(() => cut.weight < least + 1e-12),
        );
      }
    }),
    { numRuns: 200 },
  );
});

test('a right answer is rejected with another weight, or any edge more or less', () => {
  fc.assert(
    fc.property(networks(6, 4), questions, (network, options) => {
      fc.pre(network.order > 1);
      const graph = graphFrom(network);
      const [cut] = allCuts(network, options).sort((a, b) => a.weight - b.weight);
      expect(checkMinCut(graph, { ...cut, weight: cut.weight + 1e-6 }, options)).toMatch(/gives its weight/);
      for (const edge of graph.edges()) {
        const edges = cut.edges.includes(edge)
          ? cut.edges.filter((other) => other !== edge)
          : [...cut.edges, edge];
        expect(checkMinCut(graph, { side: cut.side, edges }, options)).toContain(`edge '${edge}'`);
        if (graph.getEdgeAttribute(edge, 'weight') !== 0)
          expect(checkMinCut(graph, edges, options)).toBeDefined();
      }
    }),
    { numRuns: 150 },
  );
});

const terminals = { source: 0, sink: 2 };

test('a pair stands for all parallel edges, and follows direction', () => {
  const graph = written('01 01 10 12', { directed: [true, false, true], weights: [1, 1, 1, 9] });
  expect(checkMinCut(graph, [[0, 1]], terminals)).toBeUndefined();
  expect(
    checkMinCut(
      graph,
      [
        [0, 1],
        [0, 1],
      ],
      terminals,
    ),
  ).toBeUndefined();
  expect(checkMinCut(graph, [[1, 0]], terminals)).toMatch(/leaves a path/);
});

test('whole weights are exact, and others have room for rounding', () => {
  expect(checkMinCut(written('01 12', { weights: [1e15 + 1, 1e15] }), ['e0'])).toMatch(
    /cutting 'e1' is enough/,
  );
  const graph = written('01 01 12', { weights: [0.1, 0.2, 0.3] });
  expect(checkMinCut(graph, { weight: 0.3, edges: ['e0', 'e1'] })).toBeUndefined();
});

test.each([
  [['e0', 'e1'], "The cut weighs 2, but cutting 'e0' is enough and weighs 1."],
  [[], "The cut leaves a path from source to sink, through the nodes '0', '1' and '2'."],
  [1, 'The edges must be a list of keys or pairs, but are 1.'],
  [{ weight: NaN, edges: ['e0'] }, 'The cut gives its weight as NaN, but weighs 1.'],
  [{ weight: '1', edges: ['e0'] }, "The cut gives its weight as '1', but weighs 1."],
  [['e2'], "The graph has no edge with the key 'e2'."],
  [{ side: [1] }, "The side lacks the source, node '0'."],
  [{ side: [0, 2] }, "The side has the sink, node '2'."],
  [{ side: [0, 0] }, "The side has node '0' twice."],
  [{ side: [0, null] }, 'The side has null, which is not a node.'],
  [{ side: '0' }, "The side must be a list of nodes, but is '0'."],
])('the fault is named: %j', (answer, fault) => {
  expect(checkMinCut(written('01 12'), answer, terminals)).toBe(fault);
});

test('a global cut must separate something', () => {
  expect(checkMinCut(written('01'), { side: [0, 1] })).toBe(
    'The side has every node, so it separates nothing.',
  );
  expect(checkMinCut(written('01 01'), ['e0'])).toBe(
    "After cutting 'e0', every node still reaches every other.",
  );
});

test('a bad question throws, where a bad answer would not', () => {
  expect(() => checkMinCut(written('01', { weights: [-1] }), [])).toThrow(
    "checkMinCut: edge 'e0' has weight: -1",
  );
  const ring = graphFrom(cycle(5001));
  expect(() => checkMinCut(ring, { side: [0] })).toThrow(/^checkMinCut: 5,001 edges .* at most 5,000/);
});
