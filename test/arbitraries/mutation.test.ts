import * as fc from 'fast-check';
import { planarGraph } from 'fast-check-planar';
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
