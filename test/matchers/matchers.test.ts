import * as fc from 'fast-check';
import * as library from 'fast-check-planar';
import { drawingOf, embeddingOf, kuratowskiOf, minCutOf } from 'fast-check-planar';
import { matchers } from 'fast-check-planar/matchers';
import declareMatcherChecks from '../installs/matchers.cjs';
import { permutations } from '../support/brute-force.js';
import { graphFrom, K33, K4, written } from '../support/keyed-graphs.js';

expect.extend(matchers);

// The same checks run under Vitest, on the packed package.
declareMatcherChecks(test, expect, library, matchers);

const [planar, tangled] = [written(K4), written(K33)];
const terminals = { source: 0, sink: 1 };
const row = (...heights) => heights.map((y, node) => ({ x: [0, 2, 1][node], y, width: 1, height: 1 }));

test.each([
  ['toBePlanar', [], planar, tangled, /Expected a planar graph. The edges 'e0', .* form a subdivided K3,3/],
  ['toBeEmbeddingOf', [planar], embeddingOf(planar), {}, "lacks node '0'"],
  ['toBeDrawingOf', [planar], drawingOf(planar), undefined, 'must be a Map or a plain object'],
  ['toBeKuratowskiSubgraphOf', [tangled], kuratowskiOf(tangled), ['e0'], 'dead end'],
  ['toBeMinCutOf', [planar, terminals], minCutOf(planar, terminals), { side: [2] }, 'lacks the source'],
  ['toBeNodeCutOf', [written('02 21'), terminals], [2], [], 'leaves a path'],
  ['toBeFlowOf', [planar, terminals], library.maxFlowOf(planar, terminals), {}, 'more can go'],
  ['toBeBlocksOf', [written('01 11'), { loops: 'omitted' }], [['e0']], [['e0'], ['e1']], 'A block has'],
  ['toBeFacesOf', [written('01'), { outerFace: false }], [], [[0, 1]], 'no outer face'],
  ['toBeStNumberingOf', [planar, terminals], [0, 2, 3, 1], [0, 1, 2, 3], 'not at the sink'],
  ['toBeShortestPathOf', [planar, terminals], [0, 1], [0, 2, 1], 'The path weighs 2'],
  ['toBeSpanningTreeOf', [written('01 01', { weights: [2] }), { weight: 'cost' }], ['e0'], [], 'connect'],
  ['toBeMatchingOf', [planar], ['e0', 'e5'], ['e0'], 'gains one'],
  ['toBeColoringOf', [written('01 12'), { most: 2 }], [0, 1, 0], [0, 1, 2], 'at most 2'],
  ['toBeDrawingOf', [written('01 22'), { bends: { e0: [[1, 1]] } }], row(0, 0, 0), row(0, 0, 1), 'lies on'],
  [
    'toBeLayoutOf',
    [written('01 12', { directed: [true] }), { flow: 'down' }],
    row(0, 1, 0),
    row(1, 0, 0),
    'down',
  ],
  ['toEqualGraph', [planar], planar.copy(), tangled, "Node '4' should not be there."],
])('%s passes, fails and negates', (name, parameters, right, wrong, fault) => {
  expect(right)[name](...parameters);
  expect(wrong).not[name](...parameters);
  expect(() => expect(wrong)[name](...parameters)).toThrow(fault);
  expect(() => expect(right).not[name](...parameters)).toThrow(/^Did not expect/);
});

test('a value that is no graph is an error, also under not', () => {
  expect(() => expect(undefined).not.toBePlanar()).toThrow('toBePlanar: expected a graphology graph');
  expect(() => expect(planar).not.toEqualGraph({})).toThrow('toEqualGraph: expected a graphology graph');
});

describe('toEqualGraph', () => {
  test('tells apart graphs that toEqual does not', () => {
    expect(written('01 12')).toEqual(written('02 21'));
    expect(written('01 12')).not.toEqualGraph(written('02 21'));
  });

  test('ignores order, edge keys and the order of undirected ends', () => {
    expect(written('01 01 12', { weights: [1, 2] })).toEqualGraph(
      written('21 10 01', { weights: [undefined, 2, 1] }),
    );
  });

  test('pairs parallel edges off whenever some order of them is equal', () => {
    const bundle = (weights) => graphFrom({ order: 2, pairs: weights.map(() => [0, 1]), weights });
    const edges = fc.array(fc.tuple(fc.nat(3), fc.subarray([0, 1, 2, 3], { minLength: 1 })), {
      maxLength: 5,
    });
    fc.assert(
      fc.property(edges, (list) => {
        const weights = list.map(([weight]) => weight);
        const patterns = list.map(([, allowed]) => ({ asymmetricMatch: (value) => allowed.includes(value) }));
        const fits = permutations(weights).some((order) =>
          order.every((value, at) => list[at][1].includes(value)),
        );
        const assertion = expect(bundle(weights));
        (fits ? assertion : assertion.not).toEqualGraph(bundle(patterns));
      }),
      { numRuns: 400 },
    );
  });

  test.each([
    [written('01'), written('01 12'), "Node '2' is missing."],
    [written('01'), written('01 01'), "The undirected edge 'e1' between '0' and '1' is missing."],
    [written('01 01'), written('01'), "The undirected edge 'e1' between '0' and '1' should not be there."],
    [written('01', { directed: [true] }), written('01'), "The directed edge 'e0' from '0' to '1' should not"],
    [written('01', { directed: [true] }), written('10', { directed: [true] }), 'should not be there'],
    [
      written('01', { weights: [1] }),
      written('01', { weights: [2] }),
      'has the attributes {"weight": 1}, but',
    ],
    [written('01').setNodeAttribute(1, 'x', 0), written('01'), "Node '1' has the attributes"],
    [written('01').setAttribute('root', '0'), written('01'), 'The graph has the attributes'],
  ])('names the difference: %#', (received, expected, difference) => {
    expect(() => expect(received).toEqualGraph(expected)).toThrow(difference);
  });
});
