import * as fc from 'fast-check';
import { allGraphs, areIsomorphic, exhaustive, graphOf } from 'fast-check-planar';

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('It did not throw.');
}

const counterexampleIn = ({ message }) =>
  new Function('graphOf', `return ${/^Counterexample: (.*)$/m.exec(message)[1]}`)(graphOf);
const isForest = (graph) => graph.size < graph.order;

test('returns the number of graphs, when the predicate returns true or nothing', () => {
  expect(exhaustive('planar', { maxNodes: 5 }, () => true)).toBe(51);
  expect(exhaustive('polyhedral', { nodes: 7 }, () => {})).toBe(34);
});

test('stops at the first failure, and says what it proves', () => {
  const predicate = jest.fn(isForest);
  expect(errorOf(() => exhaustive('planar', { maxNodes: 9 }, predicate)).message).toBe(
    [
      "exhaustive('planar') failed on a graph with 3 nodes and 3 edges.",
      'Counterexample: graphOf(3, [[0, 1], [0, 2], [1, 2]])',
      'No smaller shape failed among the graphs with maxNodes: 9: 6 graphs passed before it.',
      'The predicate returned false.',
    ].join('\n'),
  );
  expect(predicate).toHaveBeenCalledTimes(7);
});

test('a shard claims no more than it has seen', () => {
  const run = () => exhaustive('planar', { minNodes: 4, maxNodes: 5, shard: [1, 2] }, isForest);
  expect(run).toThrow(/No smaller shape failed in shard \[1, 2\] of .* minNodes: 4 and maxNodes: 5/);
});

test.each([0, null, 1, 'yes'])('returning %j fails, as it does in fast-check', (result) => {
  expect(() => exhaustive('tree', { nodes: 2 }, () => result)).toThrow('it must return true or nothing');
});

test.each([
  [new TypeError('broken'), 'TypeError: broken'],
  ['text', "'text'"],
  [undefined, 'undefined'],
  [null, 'null'],
])('throwing %p fails, with the graph as it was given', (thrown, words) => {
  const error = errorOf(() =>
    exhaustive('tree', { nodes: 2 }, (graph) => {
      graph.clear();
      throw thrown;
    }),
  );
  expect(error.message).toContain('graphOf(2, [[0, 1]])');
  expect(error.message).toContain(`The predicate threw ${words}`);
  expect(error.cause).toBe(thrown);
});

test('fc.pre skips a graph, which is not counted as passed', async () => {
  expect(exhaustive('planar', { maxNodes: 4 }, (graph) => fc.pre(graph.order === 4))).toBe(11);
  expect(await exhaustive('planar', { maxNodes: 4 }, async (graph) => fc.pre(graph.order === 3))).toBe(4);
  const fails = (graph) => fc.pre(graph.order > 2) ?? isForest(graph);
  expect(() => exhaustive('planar', { maxNodes: 4 }, fails)).toThrow(
    '3 graphs passed before it, and fc.pre skipped 3',
  );
});

describe('an async predicate', () => {
  test('gives a promise, and gets one graph at a time', async () => {
    let running = 0;
    const result = exhaustive('planar', { maxNodes: 4 }, async () => {
      running++;
      await new Promise((resolve) => setImmediate(resolve));
      return --running === 0;
    });
    await expect(result).resolves.toBe(18);
  });

  test.each([
    async (graph) => isForest(graph),
    (graph) => Promise.resolve(isForest(graph)),
    (graph) => ({ then: (resolve) => void resolve(isForest(graph)) }),
    (graph) => isForest(graph) || Promise.reject(new Error('a cycle')),
  ])('rejects at the first failure, in form %#', async (predicate) => {
    await expect(exhaustive('planar', { maxNodes: 5 }, predicate)).rejects.toThrow(
      'graphOf(3, [[0, 1], [0, 2], [1, 2]])',
    );
  });

  test('gives a promise for an empty shard too', async () => {
    await expect(exhaustive('tree', { nodes: 1, shard: [1, 2] }, async () => false)).resolves.toBe(0);
  });
});

describe('listings', () => {
  const seen = (constraints) => {
    const graphs = [];
    exhaustive('polyhedral', { nodes: 6, ...constraints }, (graph) => void graphs.push(graph));
    return graphs;
  };
  const textsOf = (graphs) => graphs.map((graph) => fc.stringify(graph));

  test('are further shuffles of each graph, which do not add to the count', () => {
    const [shapes, graphs] = [[...allGraphs('polyhedral', { nodes: 6 })], seen({ listings: 3 })];
    expect(new Set(textsOf(graphs)).size).toBe(7 * 4);
    expect(textsOf(graphs.filter((_, at) => at % 4 === 0))).toEqual(textsOf(shapes));
    graphs.forEach((graph, at) => expect(areIsomorphic(graph, shapes[at >> 2])).toBe(true));
    expect(exhaustive('polyhedral', { nodes: 6, listings: 3 }, () => true)).toBe(7);
  });

  test('depend on the seed, and not on the shard', () => {
    const whole = textsOf(seen({ listings: 2 }));
    const parts = [0, 1].flatMap((index) => textsOf(seen({ listings: 2, shard: [index, 2] })));
    expect(parts.sort()).toEqual(whole.toSorted());
    expect(textsOf(seen({ listings: 2, seed: 'other' }))).not.toEqual(whole);
  });

  test('find a fault that the listed order hides, and print the order that shows it', () => {
    const ascends = (graph) => graph.everyEdge((_edge, _attributes, source, target) => source < target);
    expect(exhaustive('tree', { maxNodes: 5 }, ascends)).toBe(8);
    const error = errorOf(() => exhaustive('tree', { maxNodes: 5, listings: 5 }, ascends));
    expect(error.message).toMatch(/This is shuffle \d of 5/);
    expect(ascends(counterexampleIn(error))).toBe(false);
  });
});

test('bad arguments are refused before any graph is tried', () => {
  expect(() => exhaustive('tree', { nodes: 3 }, undefined)).toThrow(
    "exhaustive('tree'): the predicate must be",
  );
  expect(() => exhaustive('tree', { nodes: 3, listings: -1 }, () => true)).toThrow(
    'listings must be an integer',
  );
  expect(() => exhaustive('cubic', { nodes: 5 }, async () => true)).toThrow('no graph has nodes: 5');
});
