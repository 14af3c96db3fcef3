import * as fc from 'fast-check';
import { planarGraph } from 'fast-check-planar';
import { valuesOf } from '../support/arbitrary-suite.js';
import { shrunk } from '../support/shrinking.js';

const weights = (max) => fc.record({ weight: fc.nat(max) });

describe('node keys', () => {
  test('are redrawn when they repeat, or when graphology cannot hold them', () => {
    const nodeKeys = fc.constantFrom('a', 'b', 'c', '__proto__', 'constructor');
    for (const graph of fc.sample(planarGraph({ nodes: 3, nodeKeys }), 20)) {
      expect(graph.nodes().sort()).toEqual(['a', 'b', 'c']);
    }
  });

  test('may use up all the values of their arbitrary', () => {
    const [graph] = fc.sample(planarGraph({ nodes: 300, nodeKeys: fc.nat(299).map(String) }), 1);
    expect(graph.order).toBe(300);
  });

  test('shrink, and stay distinct', () => {
    const arbitrary = planarGraph({ nodeKeys: fc.nat(99).map((number) => `n${number}`) });
    expect(shrunk(arbitrary, (graph) => graph.order < 2)).toMatch(
      /^graphOf\(\[('n0', 'n1'|'n1', 'n0')\], \[\]\)$/,
    );
  });
});

test.each([
  [
    { nodeKeys: fc.constantFrom('a', 'b') },
    /^planarGraph: nodeKeys gave only 2 distinct keys.* lower maxNodes/,
  ],
  [{ nodeKeys: fc.nat() }, /^planarGraph: nodeKeys must give strings/],
  [{ nodeAttributes: fc.nat() }, /^planarGraph: nodeAttributes must give objects.* fc.record/],
])('an arbitrary that gives the wrong values is named, case %#', (constraints, message) => {
  expect(() => fc.sample(planarGraph({ nodes: 3, ...constraints }), 1)).toThrow(message);
});

describe('attributes', () => {
  test('leave the graph of a seed as it is', () => {
    const edgesOf = (constraints) =>
      fc
        .sample(planarGraph({ nodes: 9, ...constraints }), 1)[0]
        .mapEdges((_edge, _own, from, to) => [from, to]);
    expect(edgesOf({ edgeAttributes: weights(9), terminals: 2 })).toEqual(edgesOf({}));
  });

  test('stay with their nodes and edges when edges are deleted', () => {
    const ids = fc.noShrink(fc.record({ id: fc.uuid() }));
    const arbitrary = planarGraph({ nodes: 6, connectivity: 3, nodeAttributes: ids, edgeAttributes: ids });
    const endsById = (graph) =>
      new Map(graph.mapEdges((_edge, { id }, _from, _to, from, to) => [id, [from.id, to.id].sort()]));
    const parent = valuesOf(arbitrary, 10).find(({ value_ }) => value_.size > 10);
    const [first] = arbitrary.shrink(parent.value_, parent.context);
    expect(first.value_.size).toBeLessThan(parent.value_.size);
    expect([...endsById(parent.value_)]).toEqual(expect.arrayContaining([...endsById(first.value_)]));
  });

  test('that are rare survive contractions', () => {
    const arbitrary = planarGraph({ connectivity: 2, edgeAttributes: weights(999) });
    const text = shrunk(arbitrary, (graph) => graph.everyEdge((_edge, { weight }) => weight !== 777));
    expect(text.match(/weight: \d+/g).sort()).toEqual(['weight: 0', 'weight: 0', 'weight: 777']);
  });

  test('shrink together when the failure needs a tie', () => {
    const arbitrary = planarGraph({ nodeAttributes: fc.record({ color: fc.nat(50) }) });
    const isProper = (graph) =>
      graph.everyEdge((_edge, _own, _from, _to, from, to) => from.color !== to.color);
    expect(shrunk(arbitrary, isProper)).toBe(
      'graphOf(2, [[0, 1]], { nodeAttributes: [{ color: 0 }, { color: 0 }] })',
    );
  });

  test('shrink, and the graph is tidied, when both counts are fixed', () => {
    const arbitrary = planarGraph({ nodes: 3, edges: 3, edgeAttributes: weights(99) });
    expect(shrunk(arbitrary, (graph) => graph.someEdge((_edge, { weight }) => weight < 5))).toBe(
      'graphOf(3, [[0, 1, { weight: 5 }], [0, 2, { weight: 5 }], [1, 2, { weight: 5 }]])',
    );
  });
});
