import * as library from 'fast-check-planar';
import { Capture } from '../../../src/cli/programs/capture.js';
import { checks } from '../../../src/cli/programs/checks.js';
import { Encoding } from '../../../src/cli/programs/encoding.js';
import { Program } from '../../../src/cli/programs/program.js';
import { TWO_WAY_FORMATS } from '../../../src/formats/table.js';
import { dataOf } from '../../../src/graphology/graph-data.js';
import { onEachGraph } from '../../support/fake-child.js';
import { completeGraph } from '../../support/files.js';
import { runOn } from '../../support/programs.js';

jest.mock('../../../src/cli/programs/child.js', () => jest.requireActual('../../support/fake-child.js'));

/** The failure of a program that prints `text`. */
function failureOf(
  check,
  graph,
  text,
  { format = 'plain', oneBased = false, checkOptions = undefined } = {},
) {
  const stdout = new Capture();
  stdout.add(Buffer.from(text));
  const runner = { run: async () => ({ ending: 'answer', stdout, stderr: new Capture() }) };
  const program = new Program(runner, new Encoding(format, oneBased), { timeout: 1, check, checkOptions });
  return program.failureOn(dataOf(graph, 'test'));
}

// prettier-ignore
const paw = library.graphOf(['a', 'b', 'c', 'd'], [[0, 1, { weight: 5 }], [1, 2], [2, 0], [2, 3]], {
  attributes: { terminals: ['a', 'b'] },
});
const triangle = completeGraph(3);
triangle.setAttribute('terminals', ['0', '2']);
const box = (x) => `{"x": ${x}, "y": 0, "width": 1, "height": 1}`;

/** For each kind: a graph, a right answer and a wrong one. `#2` is node 2 or edge 2, counted from 0. */
const cases = [
  ['planarity', paw, 'true', 'false'],
  ['planarity', completeGraph(5), 'false', '0'],
  ['embedding', paw, '[[#1, #2], [#0, #2], [#0, #1, #3], [#2]]', '[[#1, #2], [#0, #2], [#0, #1], [#2]]'],
  ['faces', paw, '[[#0, #1, #2], [#0, #1, #2, #3, #2]]', '[[#0, #1, #2]]'],
  ['drawing', triangle, '[[0, 0], [1, 0], [0, 1]]', '[[0, 0], [1, 0], [2, 0]]'],
  [
    'drawing',
    paw,
    '{"positions": [[0, 0], [1, 0], [2, 0], [3, 0]], "bends": {"e2": [[1, 1]]}}',
    '{"positions": [[0, 0], [1, 0], [2, 0], [3, 0]], "bends": {"e9": []}}',
  ],
  ['layout', triangle, `[${[0, 2, 4].map(box)}]`, `{"boxes": [${[0, 2, 2].map(box)}]}`],
  ['kuratowski', completeGraph(5), '[#0, #1, #2, #3, #4, #5, #6, #7, #8, #9]', '{"edges": [#0]}'],
  ['blocks', paw, '[[#0, #1, #2], [#2, #3]]', '[[#0, #1, #2, #3]]'],
  ['min-cut', paw, '{"weight": 6, "edges": [#0, [#1, #2]]}', '[#3]'],
  ['min-cut', library.graphOf(1, []), '{"weight": Infinity}', '{"weight": 0}'],
  ['node-cut', paw, 'null', '[#2]'],
  ['flow', paw, '[5, -1, -1, 0]', '[[#0, #1, 5]]'],
  ['shortest-path', paw, '[#0, #2, #1]', '[#0, #1]'],
  ['st-numbering', triangle, '[#0, #1, #2]', '[#1, #0, #2]'],
  ['spanning-tree', paw, '[#1, #2, "e3"]', '[#0, #1, #3]'],
  ['matching', paw, '[#0, [#3, #2]]', '[#1]'],
  ['coloring', paw, '[0, 1, 2, 0]', '[0, 1, 2, 2]'],
  ['coloring', paw, '[[#0, #3], [#1], [#2]]', '[[#0], [#1], [#2, #3]]'],
];

test('every checker is a kind of check, and every kind has a case here', () => {
  const kinds = Object.keys(library)
    .filter((name) => /^check[A-Z]/.test(name))
    .map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase().slice('check-'.length));
  expect(new Set(Object.keys(checks))).toEqual(new Set(['planarity', ...kinds]));
  expect(new Set(cases.map(([kind]) => kind))).toEqual(new Set(Object.keys(checks)));
});

describe.each([0, 1])('with nodes from %i', (first) => {
  test.each(cases)('%s takes a right answer, and no wrong one', async (kind, graph, ...answers) => {
    const [right, wrong] = answers.map((answer) =>
      answer.replace(/#(\d)/g, (_, place) => Number(place) + first),
    );
    const settings = { oneBased: first === 1 };
    expect(await failureOf(kind, graph, right, settings)).toBeUndefined();
    expect(await failureOf(kind, graph, wrong, settings)).toMatchObject({ kind: 'wrong answer' });
  });
});

test.each(Object.keys(checks))('the default graphs of %s can be judged', async (kind) => {
  const { code, err } = await runOn(
    `test --check ${kind} --keep-alive --seed 1 --max-calls 0`,
    onEachGraph('return 7'),
  );
  expect([code, err]).toEqual([1, expect.stringContaining('Failed on run 1 of 100: wrong answer.')]);
});

test('in another format, nodes have the names that it shows', async () => {
  const colors = '{"a": 0, "b": 1, "c": 2, "d": 0}';
  expect(await failureOf('coloring', paw, colors, { format: 'json' })).toBeUndefined();
  expect(await failureOf('coloring', paw, '[0, 1, 2, 0]', { format: 'graph6' })).toBeUndefined();
  expect(await failureOf('coloring', paw, colors, { format: 'graph6' })).toBeDefined();
});

test.each(TWO_WAY_FORMATS)('answers about %s can be judged, on the smallest graphs too', async (format) => {
  // planar_code cannot hold the empty graph.
  for (const order of format === 'planar_code' ? [1, 3] : [0, 1, 3]) {
    const colors = JSON.stringify([...Array(order).keys()]);
    expect(await failureOf('coloring', completeGraph(order), colors, { format })).toBeUndefined();
  }
});

test('the options reach the checker', async () => {
  expect(await failureOf('coloring', paw, '[0, 1, 2, 3]', { checkOptions: { most: 3 } })).toBeDefined();
});

test.each([
  ['True', "'True'"],
  ['', 'empty'],
  ['true true', "'true true'"],
])('the output %j is not JSON', async (text, shown) => {
  expect(await failureOf('planarity', paw, text)).toMatchObject({
    kind: 'output that is not JSON',
    sentence: `The output must be one JSON value, but is ${shown}.`,
  });
});
