import * as fc from 'fast-check';
import { planarGraph, sample } from 'fast-check-planar';
import { faultsOf } from '../installs/combinators.cjs';
import { counterexampleOf, shrunk } from '../support/shrinking.js';

const TRIANGLE = 'graphOf(3, [[0, 1], [0, 2], [1, 2]])';

/** Fails on three edges and a number of 5 or more, and leaves nothing of the graph. */
function wreck(graph, number = 5) {
  const holds = graph.size < 3 || number < 5;
  graph.clear();
  return holds;
}

describe('a property that empties its graph still shrinks, and is reported', () => {
  test.each([
    ['alone', planarGraph()],
    ['under filter', planarGraph().filter((graph) => graph.order !== 5)],
    ['under map', planarGraph().map((graph) => graph)],
    ['under a map to a copy', planarGraph().map((graph) => graph.copy())],
    ['at the end of a chain', fc.constant(9).chain((maxNodes) => planarGraph({ maxNodes }))],
    ['at the start of a chain', planarGraph().chain((graph) => fc.constant(graph))],
    ['under oneof', fc.oneof(planarGraph(), planarGraph({ connectivity: 1 }))],
  ])('%s', (_name, arbitrary) => {
    const printed = fc.stringify(counterexampleOf(fc.property(arbitrary, fc.nat(), wreck)));
    expect(printed).toBe(`[${TRIANGLE},5]`);
  });

  test('inside a record', () => {
    const arbitrary = fc.record({ number: fc.nat(), graph: planarGraph() }, { noNullPrototype: true });
    expect(shrunk(arbitrary, ({ graph, number }) => wreck(graph, number))).toBe(
      `{"number":5,"graph":${TRIANGLE}}`,
    );
  });

  test('in an async property', async () => {
    const property = fc.asyncProperty(planarGraph(), fc.nat(), async (graph, number) => wreck(graph, number));
    await expect(fc.assert(property)).rejects.toThrow(`Counterexample: [${TRIANGLE},5]`);
  });
});

test('a mapper that edits a copy keeps its edit', () => {
  const withHub = planarGraph().map((graph) => {
    const copy = graph.copy();
    copy.addNode('hub');
    return copy;
  });
  const printed = fc.stringify(counterexampleOf(fc.property(withHub, fc.nat(), wreck)));
  expect(printed).toBe("[graphOf(['0', '1', '2', 'hub'], [['0', '1'], ['0', '2'], ['1', '2']]),5]");
});

test('changes deep inside attributes and terminals do not last', () => {
  const nodeAttributes = fc.constant({ list: [{ seen: false }], marks: new Set(), bytes: new Uint8Array(1) });
  const text = shrunk(planarGraph({ nodeAttributes, terminals: 1 }), (graph) => {
    graph.getAttribute('terminals').pop();
    graph.forEachNode((_node, { list, marks, bytes }) => {
      list[0].seen = true;
      marks.add(1);
      bytes[0] = 1;
    });
    return false;
  });
  expect(text).toBe(
    'graphOf(1, [], { nodeAttributes: [{ list: [{ seen: false }], marks: new Set([]), bytes: new Uint8Array([0]) }], ' +
      "attributes: { terminals: ['0'] } })",
  );
});

test('cloneIfNeeded gives a counterexample back as the property got it', () => {
  const [graph] = counterexampleOf(fc.property(planarGraph(), (graph) => wreck(graph)));
  expect([graph.size, fc.cloneIfNeeded(graph).size]).toEqual([0, 3]);
});

describe('what follows a graph in a tuple or record is kept', () => {
  test('under filter', () => {
    const pairs = fc.tuple(planarGraph(), fc.nat()).filter(([graph]) => graph.order !== 5);
    fc.assert(fc.property(pairs, ([, number]) => Number.isInteger(number)));
  });

  test('while another argument shrinks', () => {
    const records = fc.record({ graph: planarGraph(), number: fc.nat() }, { noNullPrototype: true });
    const property = fc.property(
      records,
      fc.nat(),
      ({ graph, number }, other) => wreck(graph, number) || other < 7,
    );
    expect(fc.stringify(counterexampleOf(property))).toBe(`[{"graph":${TRIANGLE},"number":5},7]`);
  });
});

test('inside any two combinators, no item is lost and no changed graph comes again', async () => {
  expect(await faultsOf({ run: fc, graphs: planarGraph({ maxNodes: 3 }), keepsGraphs: true })).toEqual([]);
});

test.each(['copy', 'emptyCopy', 'nullCopy'])('%s() prints as code, and so do its copies', (method) => {
  const copy = sample('tree', { nodes: 2, seed: 1 })[method]();
  expect(fc.stringify([copy, copy[method]()])).toMatch(/^\[graphOf\(.*\),graphOf\(.*\)\]$/);
});

describe('with a second copy of fast-check', () => {
  let other;
  beforeEach(() => jest.isolateModules(() => void (other = jest.requireActual('fast-check'))));
  const graphs = planarGraph({ maxNodes: 3 });

  test('that runs the property, a number stays beside a graph', () => {
    const pairs = other.tuple(graphs, other.nat()).filter(() => true);
    other.assert(
      other.property(pairs, ([, number]) => typeof number === 'number'),
      { seed: 1 },
    );
  });

  test('that runs the property, a changed argument is new at each call', () => {
    const property = other.property(other.nat(), planarGraph(), (number, graph) => wreck(graph, number));
    expect(other.stringify(other.check(property, { seed: 1 }).counterexample)).toBe(`[5,${TRIANGLE}]`);
  });

  test('that runs the property, a mapper that edits in place keeps its edit and its neighbor', () => {
    const withHub = graphs.map((graph) => (graph.addNode('hub'), graph));
    const pairs = other.tuple(withHub, other.nat()).filter(() => true);
    const holds = ([graph, number]) => graph.hasNode('hub') && Number.isInteger(number);
    other.assert(other.property(pairs, holds), { seed: 1 });
  });

  const pairOf = (first) => other.tuple(first, other.nat()).filter(() => true);
  test.each([
    ['directly', () => pairOf(graphs), (pair) => pair],
    ['under oneof', () => other.oneof(pairOf(graphs)), (pair) => pair],
    ['from a chain', () => graphs.chain((graph) => pairOf(other.constant(graph))), (pair) => pair],
    ['from gen', () => fc.gen(), (gen) => fc.cloneIfNeeded(gen(() => pairOf(graphs)))],
    [
      'in attributes',
      () => planarGraph({ nodeAttributes: other.record({ 0: graphs, 1: other.nat() }) }),
      (graph) => graph.getNodeAttributes('0'),
    ],
  ])('whose tuple is in our property %s, no item is lost', (_name, arbitrary, pairIn) => {
    fc.assert(
      fc.property(arbitrary(), (value) => Number.isInteger(pairIn(value)[1])),
      { numRuns: 10 },
    );
  });
});
