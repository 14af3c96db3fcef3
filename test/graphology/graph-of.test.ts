import * as fc from 'fast-check';
import { graphOf } from 'fast-check-planar';
import { DirectedGraph, UndirectedGraph } from 'graphology';
import { rebuild, snapshotOf } from '../support/arbitrary-suite.js';

describe('graphOf', () => {
  test('takes a node count, positions and edge attributes', () => {
    const graph = graphOf(3, [
      [2, 0],
      [0, '1', { weight: 5 }],
    ]);
    expect(graph).toBeInstanceOf(UndirectedGraph);
    expect(graph.export()).toMatchObject({
      nodes: [{ key: '0' }, { key: '1' }, { key: '2' }],
      edges: [
        { key: 'e0', source: '2', target: '0' },
        { key: 'e1', source: '0', target: '1', attributes: { weight: 5 } },
      ],
    });
  });

  test('reads a number as a position and a string as a key', () => {
    expect(graphOf(['1', '0', 'x'], [[0, '0']]).extremities('e0')).toEqual(['1', '0']);
  });

  test('makes a multigraph only for parallel edges', () => {
    const opposite = [[0, 1] as const, [1, 0] as const];
    expect(graphOf(2, opposite).multi).toBe(true);
    expect(graphOf(2, opposite, { directed: true })).toBeInstanceOf(DirectedGraph);
  });

  test.each([
    [[-1], /nodes must be a count from 0 to 5000000 or a list of strings, but is -1/],
    [[1e9], /nodes must be a count/],
    [[2.5], /nodes must be a count/],
    [[[1, 2]], /list of strings, but is \[1, 2\]/],
    [[['a', 'a']], /node key 'a' is given twice/],
    [[['constructor']], /cannot hold a node named 'constructor'/],
    [[['__proto__']], /cannot hold a node named '__proto__'/],
    [[2, {}], /edges must be a list/],
    [[2, [0, 1]], /edge 0 must look like \[0, 1\].* but is 0/],
    [[2, [[0, 1, 5]]], /edge 0 must look like/],
    [[2, [[0, 2]]], /edge 0, \[0, 2\], ends at 2, which is no node. Use a position from 0 to 1/],
    [[2, [[0, 'x']]], /ends at 'x'/],
    [[2, [], { direted: true }], /direted: true is unknown/],
    [[2, [], { nodeAttributes: [{}] }], /nodeAttributes has length 1. Give one entry per node, 2 in all/],
    [[2, [[0, 1]], { directed: [] }], /directed has length 0/],
    [[1, Array(2).fill([0, 0]), { edgeKeys: ['a', 'a'] }], /edge key 'a' is given twice/],
    [[2, Array(2).fill([0, 1]), { multi: false }], /edge 1, \[0, 1\], is parallel to another/],
    [[1, [[0, 0]], { allowSelfLoops: false }], /is a loop/],
  ])('refuses %j', (args, message) => {
    expect(() => graphOf(...args)).toThrow(message);
    expect(() => graphOf(...args)).toThrow(/^graphOf: /);
  });
});

describe('printing', () => {
  test.each([
    'graphOf(0, [])',
    'graphOf(4, [[0, 1], [2, 0], [2, 3, { weight: 5 }]])',
    "graphOf(['s', 't'], [['t', 's']], { directed: true, attributes: { terminals: ['s', 't'] } })",
    "graphOf(2, [[0, 1], [0, 1]], { directed: [true, false], allowSelfLoops: false, edgeKeys: ['a', 'b'] })",
    'graphOf(2, [], { multi: true, nodeAttributes: [{}, { x: -0, y: NaN, z: 1n }] })',
    "graphOf(['it\\'s', '\\u{202e}\\n', '\\\\\"'], [])",
    "graphOf(1, [[0, 0, { ['__proto__']: 1, 'a b': new RegExp('x', 'g') }]])",
  ])('%s prints as itself', (text) => {
    const graph = new Function('graphOf', `return ${text}`)(graphOf);
    expect(fc.stringify(graph)).toBe(text);
  });

  test('any keys and attributes survive', () => {
    const key = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string(),
      fc.constantFrom("');throw 1//", '\ud800'),
    );
    const keys = fc.uniqueArray(
      key.filter((name) => !(name in {})),
      { minLength: 2, maxLength: 3 },
    );
    const attributes = fc
      .object({
        key: fc.oneof(key, fc.constantFrom('__proto__', 'toString', '01', '1e3')),
        maxDepth: 2,
        ...Object.fromEntries(
          ['BigInt', 'BoxedValues', 'Date', 'Map', 'Set', 'NullPrototype', 'TypedArray', 'SparseArray'].map(
            (kind) => [`with${kind}`, true],
          ),
        ),
      })
      .map((value) => ({ value }));
    fc.assert(
      fc.property(keys, attributes, (nodes, own) => {
        const graph = graphOf(nodes, [[1, 0, own]], {
          nodeAttributes: nodes.map(() => own),
          attributes: own,
        });
        expect(snapshotOf(rebuild(graph))).toEqual(snapshotOf(graph));
      }),
      { numRuns: 40 },
    );
  });

  test('what cannot be written still gives a call that runs', () => {
    const cycle = { self: undefined, run: () => 1 };
    cycle.self = cycle;
    expect(rebuild(graphOf(1, [], { attributes: { cycle } })).getAttribute('cycle')).toEqual({});
  });

  test('an edited copy prints as it now is', () => {
    const copy = graphOf(2, [[0, 1]]).copy();
    copy.addEdgeWithKey('extra', '1', copy.addNode('x'));
    expect(fc.stringify(copy)).toBe(
      "graphOf(['0', '1', 'x'], [['0', '1'], ['1', 'x']], { edgeKeys: ['e0', 'extra'] })",
    );
  });
});
