import * as fc from 'fast-check';
import { graphOf, planarMultigraph } from 'fast-check-planar';
import { UndirectedGraph } from 'graphology';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../src/regressions/decode.js';
import { encode } from '../../src/regressions/encode.js';
import { failOn, newFile, savedIn, watchWarnings } from '../support/regressions.js';

const warnings = watchWarnings();

// Users' files are in this format for ever. Never change the fixture, or what is expected of it.
describe('the pinned file of format 1', () => {
  const pinned = join(__dirname, '../fixtures/format-1.regressions.jsonl');

  test('holds these graphs', () => {
    const simple = { type: 'undirected', multi: false, allowSelfLoops: true };
    const nodes = (...keys) => keys.map((key) => ({ key }));
    expect(savedIn(pinned).map(([graph]) => graph.export())).toEqual([
      { options: simple, attributes: {}, nodes: [], edges: [] },
      {
        options: { ...simple, type: 'directed' },
        attributes: { terminals: ['0', '2'] },
        nodes: nodes('0', '1', '2'),
        edges: [
          { key: 'e0', source: '0', target: '1', attributes: { weight: 1 } },
          { key: 'e1', source: '1', target: '2', attributes: { weight: NaN } },
        ],
      },
      {
        options: { type: 'mixed', multi: true, allowSelfLoops: false },
        attributes: {},
        nodes: [{ key: 's', attributes: { born: new Date(981173106007) } }, { key: '<t>' }],
        edges: [
          { key: 'a', source: 's', target: '<t>' },
          { key: 'b', source: '<t>', target: 's', undirected: true },
          { key: 'c', source: 's', target: '<t>' },
        ],
      },
      {
        options: simple,
        attributes: {},
        nodes: nodes('0'),
        edges: [{ key: 'e0', source: '0', target: '0' }],
      },
      { options: simple, attributes: {}, nodes: nodes('0', '1'), edges: [] },
    ]);
  });

  test('holds these other arguments', () => {
    const others = savedIn(pinned).map(([, other]) => other);
    expect(others.slice(0, 4)).toStrictEqual([
      null,
      [true, false, -1.5, 1e21, 'é\n😀\ud800'],
      [undefined, -0, Infinity, -Infinity, -(2n ** 64n) - 1n, Symbol.for('key')],
      [
        new Map([[{ a: 1 }, new Set([1, '1'])]]),
        /a\/+/gu,
        Object('text'),
        Float64Array.of(0.5, NaN),
        BigInt64Array.of(-1n),
        Buffer.of(1, 255),
        Object.assign(Array(4), { 2: 'x' }),
      ],
    ]);
    expect(fc.stringify(others[4])).toBe(
      '{"$date":new Date(NaN),"$$x":{__proto__:null,"a":1},["__proto__"]:{"polluted":true}}',
    );
    expect([others[4].polluted, {}.polluted]).toEqual([undefined, undefined]);
  });

  test('is written again byte for byte', () => {
    const copy = newFile();
    for (const values of savedIn(pinned)) failOn(copy, ...values);
    expect(readFileSync(copy, 'utf8')).toBe(readFileSync(pinned, 'utf8').replaceAll('\r', ''));
  });

  test('keeps the names of its cases, which paths and pictures use', () => {
    expect(failOn(newFile(), ...savedIn(pinned)[0]).message).toContain('.regressions.04fec35e1dde.svg');
  });
});

describe('a value comes back as it was', () => {
  const anything = fc.anything({
    key: fc.oneof(fc.string(), fc.constantFrom('$', '$$', '$graph', '$undefined', '__proto__')),
    maxDepth: 2,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
    withUnicodeString: true,
  });
  const roundTrip = (value) => decode(JSON.parse(JSON.stringify(encode(value))));

  test('whatever fc.anything gives', () => {
    const property = fc.property(anything, (value) => {
      expect(fc.stringify(roundTrip(value))).toBe(fc.stringify(value));
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('the first and the last date', () => {
    const dates = [new Date(-8.64e15), new Date(8.64e15)];
    expect(roundTrip(dates)).toEqual(dates);
  });

  test('as an attribute of a graph', () => {
    const attributes = fc.record({ value: anything });
    const labels = { nodeKeys: fc.string(), nodeAttributes: attributes, edgeAttributes: attributes };
    fc.assert(
      fc.property(planarMultigraph({ maxNodes: 4, directed: true, terminals: 1, ...labels }), (graph) => {
        expect(fc.stringify(roundTrip(graph).export())).toBe(fc.stringify(graph.export()));
      }),
    );
  });
});

describe('a value that cannot be stored leaves the failure as it is', () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const unholdable = new UndirectedGraph();
  unholdable.addNode('constructor');
  class Network extends UndirectedGraph {
    solve() {}
  }

  test.each([
    ['a function', graphOf(1, [], { attributes: { visit() {} } })],
    ['a symbol that is not from Symbol.for', Symbol('own')],
    ['a symbol as a key', { [Symbol.for('key')]: 1 }],
    ['a value that contains itself', cyclic],
    ['an instance of Point', new (class Point {})()],
    ['an instance of Tally', new (class Tally extends Map {})()],
    ['an instance of Network', new Network()],
    ["a node named 'constructor'", unholdable],
  ])('%s', (cause, value) => {
    const file = newFile();
    const { message, error } = failOn(file, value);
    expect(message).toMatch(/^Property failed after 1 tests[^]*was not saved/);
    expect(message).toContain(cause);
    expect(error.cause.message).toBe('Property failed by returning false');
    expect(warnings).toEqual([expect.stringContaining(cause)]);
    expect(existsSync(file)).toBe(false);
  });
});
