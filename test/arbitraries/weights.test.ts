import * as fc from 'fast-check';
import { anyPlanarGraph, graphOf, minCutOf, planarGraph, sample, sampleEdges } from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { range } from '../support/brute-force.js';
import { only, shrunk } from '../support/shrinking.js';

const weightsIn = (graph) => graph.mapEdges((_edge, { weight }) => weight);
const drawn = (weights, runs = 200) =>
  range(runs).map((index) => sampleEdges('triangulation', { nodes: 7, weights, seed: 1, index }).weights);

describeArbitrary(
  'anyPlanarGraph with weights and other attributes',
  anyPlanarGraph({
    maxNodes: 7,
    weights: { min: -2, max: 3 },
    edgeAttributes: fc.record({ color: fc.nat(1) }),
  }),
  (graph) =>
    graph.everyEdge((_edge, { weight, color }) => [-2, -1, 0, 1, 2, 3].includes(weight) && color <= 1),
);

test.each([
  [true, range(20).map((step) => step + 1)],
  [{ min: -2, max: 1 }, [-2, -1, 0, 1]],
  [{ min: 0, max: 0.7, step: 0.1 }, [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]],
  [{ min: -0.5, max: 2.4 }, [-0.5, 0.5, 1.5]],
  [{ min: 5, max: 5 }, [5]],
])('%j gives just its values', (weights, values) => {
  expect([...new Set(drawn(weights).flat())].sort((a, b) => a - b)).toEqual(values);
});

test('each style turns up', () => {
  const sets = drawn({ min: 1, max: 1000 }).map((weights) => new Set(weights));
  const countOf = (isOfStyle) => sets.filter(isOfStyle).length;
  expect(countOf(({ size }) => size === 1)).toBeGreaterThan(4);
  expect(countOf((set) => set.size === 2 && !set.has(1000))).toBeGreaterThan(4);
  expect(countOf((set) => set.size === 2 && set.has(1) && set.has(1000))).toBeGreaterThan(4);
  expect(drawn({ min: 1, max: 15 }).filter((weights) => new Set(weights).size === 15).length).toBeGreaterThan(
    4,
  );
});

test.each(['any', 'planar'])(
  '%s: in 30 of 100 graphs, the minimum cut is lighter than every node',
  (family) => {
    const margins = range(300).map((index) => {
      const graph = sample(family, {
        minNodes: 8,
        maxNodes: 30,
        connectivity: 1,
        weights: true,
        seed: 1,
        index,
      });
      const atNode = (node) => graph.reduceEdges(node, (sum, _edge, { weight }) => sum + weight, 0);
      return Math.min(...graph.mapNodes(atNode)) - minCutOf(graph).weight;
    });
    expect(margins.filter((margin) => margin > 0).length).toBeGreaterThanOrEqual(90);
    expect(margins.filter((margin) => margin === 1).length).toBeGreaterThanOrEqual(30);
  },
);

test('a planted cut separates the terminals', () => {
  const isInner = range(200).map((index) => {
    const graph = sample('triangulation', { nodes: 16, terminals: 2, weights: true, seed: 1, index });
    const [source, sink] = graph.getAttribute('terminals');
    const atNode = (node) => graph.reduceEdges(node, (sum, _edge, { weight }) => sum + weight, 0);
    return minCutOf(graph, { source, sink }).weight < Math.min(...graph.mapNodes(atNode));
  });
  expect(isInner.filter(Boolean).length).toBeGreaterThanOrEqual(60);
});

test('weights change nothing else that a seed gives', () => {
  const constraints = { directed: true, terminals: 2, nodeAttributes: fc.record({ color: fc.nat() }) };
  const listing = (graph) => [
    graph.getAttributes(),
    graph.export().nodes,
    graph.mapEdges((edge) => graph.extremities(edge)),
  ];
  const [plain, weighted] = [false, true].map((weights) =>
    fc.sample(planarGraph({ ...constraints, weights }), 10),
  );
  expect(weighted.map(listing)).toEqual(plain.map(listing));
});

test.each([
  [{ min: 3, max: 1e9 }, (weight) => weight < 0, 3],
  [{ min: 3, max: 1e9 }, (weight) => weight < 123_456, 123_456],
  [{ min: -9, max: 9 }, () => false, 0],
  [{ min: -9, max: -2 }, () => false, -2],
  [{ min: -9, max: 9, step: 0.1 }, (weight) => weight > -2.25, -2.3],
])('weights in %j shrink toward 0, case %#', (weights, holds, least) => {
  expect(shrunk(planarGraph({ weights }), (graph) => weightsIn(graph).every(holds))).toBe(
    `graphOf(2, [[0, 1, { weight: ${least} }]])`,
  );
});

test('the weights of an example shrink, if they are allowed ones', () => {
  const example = (weight) => graphOf(2, [[0, 1, { weight, name: 'a' }]]);
  const arbitrary = planarGraph({ weights: true });
  expect(
    shrunk(arbitrary, (graph) => !weightsIn(graph).some((weight) => weight > 4), only(example(17))),
  ).toContain('weight: 5');
  expect(
    [21, 1.5, '3', undefined].filter((weight) => arbitrary.canShrinkWithoutContext(example(weight))),
  ).toEqual([]);
});

test.each([
  [5, /must be true, false or a range such as/],
  [{ min: 1 }, /needs both a min and a max/],
  [{ min: 2, max: 1 }, /empty range/],
  [{ min: 1, max: Infinity }, /max must be a finite number/],
  [{ min: 1, max: 2, step: 0 }, /step must be a number above 0/],
  [{ min: 1, max: 2, steps: 1 }, /Did you mean step/],
  [{ min: 0, max: 1e15, step: 0.01 }, /smaller range, or a larger step/],
  [{ min: 0, max: 1, step: 1 / 3 }, /at most 15 decimals/],
])('weights: %j is refused', (weights, message) => {
  expect(() => planarGraph({ weights })).toThrow(message);
});
