import * as fc from 'fast-check';
import { graphOf, parse, planarMap, planarMultigraph, sample, serialize, tree } from 'fast-check-planar';
import Graph from 'graphology';
import {
  anyEdges,
  anyKey,
  completeGraph,
  contentsOf,
  cyclic,
  summaryOf,
  withoutRepeats,
} from '../support/files.js';

const bytesOf = (data) => (typeof data === 'string' ? Buffer.from(data) : data);

/** Reads the graph back with the format named, and with it detected in two files joined end to end. */
function expectRoundTrip(graph, format, view = contentsOf) {
  const data = serialize(graph, format);
  const read = [...parse(data, format), ...parse(Buffer.concat([bytesOf(data), bytesOf(data)]))];
  expect(read.map(view)).toEqual([graph, graph, graph].map(view));
}

const keyedEdges = anyEdges(6).chain(([order, edges]) =>
  fc.tuple(fc.uniqueArray(anyKey, { minLength: order, maxLength: order }), fc.constant(edges)),
);

describe('a round trip', () => {
  test('through graph6 keeps a simple graph', () => {
    fc.assert(
      fc.property(anyEdges(70), ([order, edges]) =>
        expectRoundTrip(graphOf(order, withoutRepeats(edges)), 'graph6'),
      ),
    );
  });

  test.each([9, 70])('through sparse6 keeps a multigraph of up to %i nodes', (most) => {
    fc.assert(
      fc.property(anyEdges(most), ([order, edges]) => expectRoundTrip(graphOf(order, edges), 'sparse6')),
    );
  });

  test.each([28, 60])('is not taken for json at %i nodes, where graph6 starts with a bracket', (order) => {
    expectRoundTrip(graphOf(order, [[0, 1]]), 'graph6');
  });

  test('through planar_code keeps a planar multigraph, and gives the same bytes again', () => {
    fc.assert(
      fc.property(planarMultigraph(), (graph) => {
        expectRoundTrip(graph, 'planar_code');
        const bytes = serialize(graph, 'planar_code');
        expect(serialize(parse(bytes)[0], 'planar_code')).toEqual(bytes);
      }),
    );
  });

  test('through planar_code keeps the embedding of a map or a plane tree', () => {
    fc.assert(
      fc.property(fc.oneof(planarMap(), tree({ plane: true })), (graph) => {
        const read = parse(serialize(graph, 'planar_code'))[0].getAttribute('embedding');
        graph.forEachNode((node) => {
          const own = graph.getAttribute('embedding')[node];
          expect(cyclic(read[node])).toBe(
            cyclic(graph.multi ? own.map((edge) => graph.opposite(node, edge)) : own),
          );
        });
      }),
    );
  });

  test('through edgelist keeps any keys, weights and direction', () => {
    const weights = fc.infiniteStream(fc.option(fc.double(), { nil: undefined }));
    fc.assert(
      fc.property(keyedEdges, weights, fc.boolean(), ([keys, edges], weight, directed) => {
        const weighted = edges.map((ends) => [...ends, { weight: weight.next().value }]);
        expectRoundTrip(graphOf(keys, weighted, { directed }), 'edgelist');
      }),
      { numRuns: 1000 },
    );
  });

  test("through json keeps everything, and is graphology's own form", () => {
    const attributes = fc.dictionary(anyKey, fc.jsonValue({ maxDepth: 2 }), { maxKeys: 2 });
    const exported = (graph) => JSON.stringify(graph.export());
    fc.assert(
      fc.property(keyedEdges, fc.infiniteStream(attributes), fc.nat(2), ([keys, edges], stream, kind) => {
        const next = () => stream.next().value;
        const graph = graphOf(
          keys,
          edges.map((ends) => [...ends, next()]),
          {
            directed: [false, true, edges.map((_, edge) => edge % 2 === 0)][kind],
            nodeAttributes: keys.map(next),
            edgeKeys: edges.map((_, edge) => `"${edge}`),
            attributes: next(),
          },
        );
        expectRoundTrip(graph, 'json', exported);
        expect(JSON.parse(serialize(graph, 'json'))).toEqual(JSON.parse(exported(graph)));
        expect(exported(Graph.from(JSON.parse(serialize(graph, 'json'))))).toBe(exported(graph));
      }),
    );
  });

  test('through edgelist for a spreadsheet keeps any keys, and lets no cell start a formula', () => {
    const key = fc.oneof(anyKey, fc.string({ unit: fc.constantFrom(...`=+-@'";, \t\n1`), maxLength: 5 }));
    fc.assert(
      fc.property(fc.uniqueArray(key, { minLength: 3, maxLength: 3 }), (keys) => {
        const graph = graphOf(keys, [[0, 1, { weight: 2 }]]);
        const text = serialize(graph, 'edgelist', { spreadsheet: true });
        expect(parse(text).map(contentsOf)).toEqual([contentsOf(graph)]);
        expect(text).not.toMatch(/[\s,;"][=+\-@]/);
      }),
      { numRuns: 300 },
    );
  });

  test('through adjacency keeps any keys and direction', () => {
    fc.assert(
      fc.property(keyedEdges, fc.boolean(), ([keys, edges], directed) =>
        expectRoundTrip(graphOf(keys, edges, { directed }), 'adjacency'),
      ),
      { numRuns: 300 },
    );
  });

  test('through dimacs keeps weights, direction and terminals, with nodes from 1', () => {
    fc.assert(
      fc.property(
        anyEdges(6),
        fc.option(fc.double()),
        fc.nat(3),
        fc.boolean(),
        ([order, edges], weight, count, directed) => {
          const keys = Array.from({ length: order }, (_, node) => `${node + 1}`);
          const terminals = keys.slice(0, count).reverse();
          const graph = graphOf(
            keys,
            edges.map((ends) => [...ends, weight === null ? {} : { weight }]),
            { directed, attributes: terminals.length > 0 ? { terminals } : {} },
          );
          expectRoundTrip(graph, 'dimacs', (each) => [contentsOf(each), each.getAttributes()]);
        },
      ),
      { numRuns: 300 },
    );
  });

  test.each(['graphml', 'gml', 'dot', 'node-link'])(
    'through %s keeps keys, direction, terminals and plain attributes',
    (format) => {
      const isHeld = (text) => format !== 'graphml' || !/[^\t\n\r -\ufffd]/.test(text);
      const text = anyKey.map((key) => (isHeld(key) ? key : '%1'));
      const number = fc
        .double({ noNaN: format === 'node-link', noDefaultInfinity: format === 'node-link' })
        .map((value) => (format === 'node-link' ? value + 0 : value));
      const plain = fc.oneof(text, number, ...(format === 'gml' ? [] : [fc.boolean()]));
      const optional = { requiredKeys: [], noNullPrototype: true };
      const ofNode = fc.record({ x: number, y: number, color: plain }, optional);
      const ofEdge = fc.record({ weight: number, label: plain, cost: plain }, optional);
      const view = (graph) => [
        graph.getAttributes(),
        graph.mapNodes((...node) => node),
        graph.mapEdges((edge, attributes, source, target) => [
          source,
          target,
          graph.isDirected(edge),
          attributes,
        ]),
      ];
      fc.assert(
        fc.property(
          fc.uniqueArray(text, { minLength: 1, maxLength: 4 }),
          fc.infiniteStream(ofNode),
          fc.array(fc.tuple(fc.nat(), fc.nat(), ofEdge), { maxLength: 4 }),
          fc.nat(2),
          fc.nat(3),
          (keys, nodes, edges, kind, count) => {
            const canMix = format === 'graphml' || format === 'dot';
            const graph = graphOf(
              keys,
              edges.map(([source, target, attributes]) => [
                source % keys.length,
                target % keys.length,
                attributes,
              ]),
              {
                directed: kind === 2 && canMix ? edges.map((_, edge) => edge % 2 === 0) : kind === 1,
                nodeAttributes: keys.map(() => nodes.next().value),
                attributes: count > 0 ? { terminals: keys.slice(0, count).reverse(), root: keys[0] } : {},
              },
            );
            expectRoundTrip(graph, format, view);
          },
        ),
        { numRuns: 300 },
      );
    },
  );

  test.each(['plain', 'graphml', 'gml', 'dot', 'dimacs', 'adjacency', 'node-link'])(
    'through %s keeps the empty graph',
    (format) => {
      expect(parse(serialize(graphOf(0), format), format).map(summaryOf)).toEqual(['']);
    },
  );

  test('through a printed call keeps everything', () => {
    const value = fc.anything({
      maxDepth: 2,
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
      withBoxedValues: true,
    });
    fc.assert(
      fc.property(keyedEdges, value, ([keys, edges], held) => {
        const printed = fc.stringify(graphOf(keys, edges, { attributes: { held } }));
        expect(parse(printed).map((graph) => fc.stringify(graph))).toEqual([printed]);
      }),
    );
  });

  test('keeps node numbers that were added out of order', () => {
    const graph = graphOf(['2', '0', '1'], [['2', '0']]);
    for (const format of ['graph6', 'sparse6', 'planar_code']) expectRoundTrip(graph, format);
  });

  test.each([255, 256])('through planar_code works at %i nodes, where numbers widen', (nodes) => {
    expectRoundTrip(sample('tree', { nodes, seed: 1 }), 'planar_code');
  });
});

// Users keep these files, so none of these lines may ever change.
describe('the written form', () => {
  const graph = graphOf(['a', 'b c', 'd'], [[0, 1, { weight: 2.5 }]], { attributes: { terminals: ['d'] } });

  test.each([
    ['graph6', 'B_\n'],
    ['sparse6', ':Bf\n'],
    ['edgelist', '# undirected graph\na "b c" 2.5\nd\n'],
    ['dot', 'graph {\n  "a";\n  "b c";\n  "d" [peripheries=2];\n  "a" -- "b c" [label="2.5"];\n}\n'],
    [
      'json',
      '{"options":{"type":"undirected","multi":false,"allowSelfLoops":true},"attributes":{"terminals":["d"]},' +
        '"nodes":[{"key":"a"},{"key":"b c"},{"key":"d"}],' +
        '"edges":[{"key":"e0","source":"a","target":"b c","attributes":{"weight":2.5}}]}\n',
    ],
  ])('of %s is fixed', (format, text) => {
    expect(serialize(graph, format)).toBe(text);
  });

  test('of planar_code is fixed', () => {
    expect(Buffer.from(serialize(graph, 'planar_code')).toString('latin1')).toBe(
      '>>planar_code<<\x03\x02\0\x01\0\0',
    );
  });

  test('of sparse6 pads so that no loop appears', () => {
    expect(serialize(graphOf(2, [[0, 0]]), 'sparse6')).toBe(':AF\n');
    expect(
      serialize(
        graphOf(4, [
          [0, 2],
          [1, 2],
        ]),
        'sparse6',
      ),
    ).toBe(':CoJ\n');
  });

  test('of planar_code starts parallel edges at the same one from both ends', () => {
    // Round node 1, the pendant edge lies between e1 and e0, so its list must turn to start with e0.
    const embedding = { 0: ['e0', 'e1'], 1: ['e1', 'e2', 'e0'], 2: ['e2'] };
    const map = graphOf(
      3,
      [
        [0, 1],
        [0, 1],
        [1, 2],
      ],
      { attributes: { embedding } },
    );
    expect([...serialize(map, 'planar_code').subarray(15)]).toEqual([3, 2, 2, 0, 1, 1, 3, 0, 2, 0]);
  });

  test('of dot labels a key that Graphviz would rename', () => {
    expect(serialize(graphOf(['%1']), 'dot')).toContain('"%1" [label="%1"];');
  });

  test('of dot keeps hostile keys as text, and apart', () => {
    expect(
      serialize(graphOf(['"]; x', 'a\nb', 'a\\nb', '&lt;'], [[0, 1]], { directed: true }), 'dot').split('\n'),
    ).toEqual([
      'digraph {',
      String.raw`  "\"]; x";`,
      String.raw`  "a\\nb";`,
      String.raw`  "a\\\\nb" [label="a\\nb"];`,
      '  "&amp;lt;";',
      String.raw`  "\"]; x" -> "a\\nb";`,
      '}',
      '',
    ]);
  });
});

describe('serialize refuses', () => {
  const edge = (attributes, options) => graphOf(2, [[0, 1, attributes]], options);
  const cyclicValue = [];
  cyclicValue.push(cyclicValue);

  test.each([
    [
      'graph6',
      graphOf(2, [
        [0, 1],
        [1, 0],
      ]),
      'graph6 cannot hold loops or parallel edges. Use sparse6.',
    ],
    ['graph6', graphOf(1, [[0, 0]]), 'graph6 cannot hold loops'],
    ['graph6', graphOf(20_001), 'graph6 is limited to 20000 nodes, and this graph has 20001. Use sparse6.'],
    ['sparse6', edge({}, { directed: true }), 'sparse6 cannot hold directed edges. Use edgelist or json.'],
    ['planar_code', completeGraph(5), 'planar_code cannot hold a graph that is not planar. Use sparse6.'],
    ['planar_code', graphOf(0), 'planar_code cannot hold a graph without nodes. Use sparse6.'],
    [
      'planar_code',
      edge({}, { attributes: { embedding: { 0: ['1'] } } }),
      "the attribute 'embedding' is not a planar",
    ],
    [
      'planar_code',
      graphOf(
        1,
        [
          [0, 0],
          [0, 0],
        ],
        { attributes: { embedding: { 0: ['e0', 'e1', 'e0', 'e1'] } } },
      ),
      "the attribute 'embedding' is not a planar",
    ],
    [
      'edgelist',
      graphOf(
        2,
        [
          [0, 1],
          [0, 1],
        ],
        { directed: [true, false] },
      ),
      'edgelist cannot hold both',
    ],
    [
      'edgelist',
      edge({ weight: 'x' }),
      "edgelist holds only numbers as weights, but edge 'e0' has 'x'. Use json.",
    ],
    ['json', edge({ weight: Infinity }), 'json cannot hold Infinity, in the attributes of edge "e0".'],
    ['json', edge({ tags: [new Set()] }), 'json cannot hold a Set'],
    ['json', edge({ weight: 1n }), 'json cannot hold a BigInt'],
    ['json', edge({ cyclicValue }), 'json cannot hold a value that contains itself'],
    [
      'svg',
      graphOf(501),
      'svg is limited to 500 nodes and 1500 edges, and this graph has 501 and 0. Use dot',
    ],
    ['graphml', graphOf(['\0']), "graphml cannot hold '\\u0000', since XML forbids"],
    ['png', graphOf(1), "format must be 'graph6', "],
    ['json', {}, 'expected a graphology graph'],
  ])('%s, case %#', (format, graph, message) => {
    expect(() => serialize(graph, format)).toThrow(`serialize: ${message}`);
  });
});
