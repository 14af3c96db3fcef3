import { test as propertyTest } from '@fast-check/jest';
import * as fc from 'fast-check';
import { planarGraph } from 'fast-check-planar';
import { regressions } from 'fast-check-planar/node';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import {
  failureOf,
  lineFor,
  linesIn,
  newFile,
  savedIn,
  watchWarnings,
  withoutPlugins,
} from '../support/regressions.js';

watchWarnings();
const graphs = planarGraph({ maxNodes: 8 });
const hasFewEdges = fc.property(graphs, fc.nat(), (graph, limit) => graph.size < 3 || limit < 5);
const edgeless = (nodes) => ({ $graph: { nodes, edges: [] } });
const manyLines = (count) =>
  Array.from({ length: count }, (_, index) => lineFor(edgeless(index), 0)).join('');

function orders(parameters) {
  const seen = [];
  fc.assert(
    fc.property(graphs, fc.nat(), (graph) => void seen.push(graph.order)),
    parameters,
  );
  return seen;
}

describe.each([
  ['with plugins', regressions],
  ['with reporters only', (file, parameters) => withoutPlugins(regressions(file, parameters))],
])('%s', (_, using) => {
  test('a passing property writes nothing', () => {
    const file = newFile();
    expect(orders(using(file))).toHaveLength(100);
    expect(existsSync(file)).toBe(false);
  });

  test('a failure is reported as usual, saved once and drawn', () => {
    const file = newFile();
    const usual = failureOf(hasFewEdges, {});
    const first = failureOf(hasFewEdges, using(file));
    const picture = first.message.match(/Picture: (.*)/)[1];
    expect(first.message).toBe(`${usual.message}\n\nSaved: ${file}, line 1\nPicture: ${picture}`);
    expect(first.error.cause).toEqual(usual.error.cause);
    expect(readFileSync(picture, 'utf8')).toMatch(/^<svg/);
    expect(fc.stringify(savedIn(file)[0])).toBe(usual.counterexample);

    const second = failureOf(hasFewEdges, using(file, { seed: 2 }));
    expect(second.message).toContain('after 1 tests');
    expect(second.message).toContain(`A saved case fails: ${file}, line 1`);
    expect(linesIn(file)).toHaveLength(1);
  });

  test('120 saved cases run first, and then the same 100 random ones as without them', () => {
    expect(orders(using(newFile(manyLines(120))))).toEqual([...Array(120).keys(), ...orders({})]);
  });

  test('a seed and path replay after the file has grown, and without the file', () => {
    const file = newFile(manyLines(3));
    const { seed, path, counterexample } = failureOf(hasFewEdges, using(file));
    writeFileSync(file, manyLines(120));
    const replay = { seed, path, endOnFailure: true };
    expect(failureOf(hasFewEdges, using(file, replay))).toMatchObject({ path, counterexample });
    expect(failureOf(hasFewEdges, replay)).toMatchObject({ path, counterexample });
    expect(() => fc.assert(hasFewEdges, { ...using(file), seed, path: '3' })).toThrow(
      'the path came too late',
    );
  });

  test('the path of a saved case replays wherever its line has moved', () => {
    const failing = lineFor(
      {
        $graph: {
          nodes: 6,
          edges: [
            [0, 1],
            [1, 2],
            [2, 3],
            [3, 4],
          ],
        },
      },
      900,
    );
    const file = newFile(manyLines(2) + failing);
    const { seed, path, counterexample } = failureOf(hasFewEdges, using(file));
    expect(path).toMatch(/^saved-\w+:\d/);
    writeFileSync(file, manyLines(9) + failing);
    const replay = { seed, path, endOnFailure: true };
    expect(failureOf(hasFewEdges, using(file, replay))).toMatchObject({ path, counterexample });
    expect(linesIn(file)).toHaveLength(10);
    writeFileSync(file, manyLines(9));
    expect(() => using(file, replay)).toThrow('is not in the file');
  });

  test('the graph is saved, and reported again, as it was before the property changed it', () => {
    const file = newFile();
    const property = fc.property(fc.record({ graph: graphs }), ({ graph }) => {
      const { size } = graph;
      graph.clear();
      return size < 3;
    });
    const { counterexample } = failureOf(property, using(file));
    expect(savedIn(file)[0][0].graph.size).toBe(3);
    expect(failureOf(property, using(file)).counterexample).toBe(counterexample);
  });

  test('an async property works, with or without an asyncReporter', async () => {
    const property = fc.asyncProperty(graphs, async (graph) => graph.size < 3);
    await expect(fc.assert(property, using(newFile()))).rejects.toThrow(/Counterexample[^]*Saved/);

    const file = newFile();
    const asyncReporter = async ({ numShrinks }) => Promise.reject(new Error(`mine: ${numShrinks}`));
    await expect(fc.assert(property, using(file, { asyncReporter }))).rejects.toThrow(/^mine: \d+$/);
    expect(linesIn(file)).toHaveLength(1);
  });

  test("the user's reporter has the last word, and gets the lasting path", () => {
    const [file, reporter] = [newFile(manyLines(3)), jest.fn()];
    fc.assert(hasFewEdges, using(file, { reporter }));
    expect(reporter.mock.calls.map(([details]) => details.counterexamplePath)).toEqual([
      failureOf(hasFewEdges, {}).path,
    ]);
    expect(linesIn(file)).toHaveLength(4);
  });

  test('examples and numRuns keep their meaning, given here or globally', () => {
    const own = { seed: 5, numRuns: 7, examples: savedIn(newFile(lineFor(edgeless(50), 0))) };
    const [file, expected, global] = [
      newFile(manyLines(2)),
      [0, 1, ...orders(own)],
      fc.readConfigureGlobal(),
    ];
    expect(orders(using(file, own))).toEqual(expected);
    fc.configureGlobal(own);
    try {
      expect(orders(using(file))).toEqual(expected);
    } finally {
      fc.configureGlobal(global);
    }
  });

  test('a failure without a counterexample is reported as usual', () => {
    const property = fc.property(fc.nat(), () => fc.pre(false));
    expect(() => fc.assert(property, using(newFile(), { numRuns: 1 }))).toThrow('too many pre-condition');
  });

  test('a failure never joins the cases of a property with other arguments', () => {
    const file = newFile(lineFor(edgeless(1)));
    expect(failureOf(hasFewEdges, using(file)).message).toContain(
      'line 1: this was saved by a property with other arguments: (graph), where this one takes (graph, number)',
    );
    expect(linesIn(file)).toHaveLength(1);
  });
});

test.each([
  ['(graph, number, number)', lineFor(edgeless(1), 1, 1)],
  ['(number, graph)', lineFor(1, edgeless(1))],
  ['(graph, string)', lineFor(edgeless(1), '1')],
  ['{ size: number, limit: number }', '{"format":1,"arguments":{"size":1,"limit":1}}'],
])('a file saved for %s is an error, even if the property would pass', (signature, line) => {
  const file = newFile(manyLines(1) + line);
  expect(() => orders(regressions(file))).toThrow(
    `regressions: ${file}, line 2: this was saved by a property with other arguments: ${signature}, where`,
  );
});

test('an argument may be of several kinds', () => {
  const predicate = jest.fn();
  const file = newFile(lineFor('a', null) + lineFor(1, 1) + lineFor(edgeless(1), 1));
  const rarelyNull = fc.option(fc.nat(), { freq: 1e6 });
  fc.assert(fc.property(fc.oneof(fc.string(), fc.nat(), graphs), rarelyNull, predicate), regressions(file));
  expect(predicate).toHaveBeenCalledTimes(103);
});

test('every argument is saved as the predicate got it', () => {
  const file = newFile();
  const marked = graphs.map((graph) => graph.setAttribute('marked', true));
  const property = fc.property(marked, fc.constant([1, 2]), (_graph, list) => list.splice(0) === list);
  failureOf(property, regressions(file, { endOnFailure: true }));
  const [[graph, list]] = savedIn(file);
  expect([graph.getAttributes(), list]).toEqual([{ marked: true }, [1, 2]]);
});

test("the user's plugins run, and a failure is saved even if one replaces the report", () => {
  const file = newFile();
  const plugin = () => ({
    onAllRunsComplete() {
      throw new Error('mine');
    },
  });
  expect(failureOf(hasFewEdges, regressions(file, { plugins: [plugin] })).message).toBe('mine');
  expect(linesIn(file)).toHaveLength(1);
});

describe('with @fast-check/jest', () => {
  const [listFile, recordFile] = [newFile(manyLines(2)), newFile()];
  const seen = [];

  propertyTest.failing.prop([graphs, fc.nat()], regressions(listFile))(
    'a list of arbitraries',
    (graph) => graph.size < 3,
  );
  propertyTest.failing.prop({ graph: graphs, limit: fc.nat() }, regressions(recordFile))(
    'a record of arbitraries',
    ({ graph }) => graph.size < 3,
  );
  propertyTest.prop(
    { graph: graphs, limit: fc.nat() },
    regressions(newFile('{"format":1,"arguments":{"limit":-1,"graph":{"$graph":{"nodes":30}}}}')),
  )('a saved record', ({ graph, limit }) => void seen.push([graph.order, limit]));

  afterAll(() => {
    expect(savedIn(listFile).map(([graph]) => graph.size)).toEqual([0, 0, 3]);
    expect(savedIn(recordFile).map(({ graph, limit }) => [graph.size, limit])).toEqual([[3, 0]]);
    expect([seen[0], seen.length]).toEqual([[30, -1], 101]);
  });
});
