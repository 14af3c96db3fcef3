import * as fc from 'fast-check';
import {
  checkFlow,
  checkMinCut,
  checkShortestPath,
  distancesOf,
  graphOf,
  maxFlowOf,
  minCutOf,
} from 'fast-check-planar';
import { contractHeavyEdges } from '../../src/algorithms/contraction.js';
import { lightestSideOf } from '../../src/algorithms/network.js';
import { edgeListOf, range } from '../support/brute-force.js';
import { cycle } from '../support/hard-graphs.js';
import { allCuts, graphFrom, written } from '../support/keyed-graphs.js';
import { allPaths, onNegativeCycles, reachedFrom, smallNetworks } from '../support/right-answers.js';

const terminals = { source: 1, sink: 0 };
const lightest = (items) => Math.min(...items.map(({ weight }) => weight));
const near = (value) => (Number.isFinite(value) ? expect.closeTo(value, 12) : value);

/** In half of them, one weight stands for Infinity. */
const capacitated = fc
  .tuple(smallNetworks(6, 5), fc.constantFrom(3, 2.5, -1, -1))
  .filter(([{ order }]) => order > 1)
  .map(([network, infinite]) => ({
    ...network,
    weights: network.weights.map((weight) => (weight === infinite ? Infinity : weight)),
  }));

test('a maximum flow is a flow, and is worth the lightest cut', () => {
  fc.assert(
    fc.property(capacitated, (network) => {
      const graph = graphFrom(network);
      const { value, flows } = maxFlowOf(graph, terminals);
      expect(value).toEqual(near(lightest(allCuts(network, terminals))));
      expect(checkFlow(graph, { value, flows }, terminals)).toBeUndefined();
      const gains = range(network.order).map(() => 0);
      network.pairs.forEach(([u, v], edge) => {
        const flow = flows.get(`e${edge}`);
        expect(Math.abs(flow) <= (network.weights[edge] ?? 1) && (flow >= 0 || !network.directed[edge])).toBe(
          true,
        );
        gains[u] -= flow;
        gains[v] += flow;
      });
      if (value < Infinity) expect(gains).toEqual(gains.map((_, node) => near([value, -value][node] ?? 0)));
    }),
    { numRuns: 250 },
  );
});

test('cuts with infinite weights agree with brute force', () => {
  fc.assert(
    fc.property(capacitated, fc.constantFrom({}, terminals), (network, options) => {
      const graph = graphFrom(network);
      const cuts = allCuts(network, options);
      const least = lightest(cuts);
      expect(minCutOf(graph, options).weight).toEqual(near(least));
      expect(cuts.filter((cut) => !checkMinCut(graph, cut, options) !== cut.weight <= least + 1e-12)).toEqual(
        [],
      );
      expect(!checkMinCut(graph, { weight: Infinity, edges: [] }, options)).toBe(least === Infinity);
    }),
    { numRuns: 150 },
  );
});

test('the cut of a network with infinite arcs in the middle weighs 3', () => {
  const weights = [2, 2, Infinity, Infinity, Infinity, Infinity, 1, 1, 1];
  const graph = written('01 02 13 14 24 25 36 46 56', { weights, directed: weights.map(() => true) });
  const options = { source: 0, sink: 6 };
  expect([minCutOf(graph, options).weight, maxFlowOf(graph, options).value]).toEqual([3, 3]);
  expect(checkMinCut(graph, ['e6', 'e7', 'e8'], options)).toBeUndefined();
  expect(checkMinCut(graph, { side: [0, 1] }, options)).toMatch(/weighs Infinity, but cutting .* weighs 3/);
});

test('flows far apart in size do not swallow each other', () => {
  const graph = written('01 21 12 02', { weights: [1e300, 1e300, 0, 5e-324] });
  expect([...maxFlowOf(graph, { source: 0, sink: 2 }).flows.values()]).toEqual([1e300, -1e300, 0, 5e-324]);
});

test('contraction keeps a minimum cut', () => {
  let merged = 0;
  fc.assert(
    fc.property(capacitated, fc.constantFrom(undefined, undefined, 0.1), (varied, equal) => {
      const weights = varied.weights.map((weight) => equal ?? weight ?? 1);
      const network = { ...varied, weights };
      const problem = { ...edgeListOf(network), weights, isDirected: Uint8Array.from(network.directed) };
      const { order, groupOf } = contractHeavyEdges(problem, 1);
      const cuts = allCuts(network);
      const best = cuts.filter(({ weight }) => weight <= lightest(cuts) + 1e-12);
      const splitsGroup = ({ side }) =>
        groupOf.some(
          (group, node) => !side.includes(`${node}`) && side.some((other) => groupOf[other] === group),
        );
      expect(best.every(splitsGroup)).toBe(false);
      const isInside = lightestSideOf(problem, 1);
      expect(best.map(({ side }) => side.join())).toContain(
        range(network.order)
          .filter((node) => isInside[node])
          .join(),
      );
      merged += +(order < network.order);
    }),
    { numRuns: 400 },
  );
  expect(merged).toBeGreaterThan(100);
});

test('distances agree with brute force, and a negative cycle in reach throws', () => {
  const cases = { negative: 0, cycle: 0 };
  fc.assert(
    fc.property(smallNetworks(6), fc.constantFrom(0, 0.1, 1), (plain, shift) => {
      const weights = plain.weights.map(
        (weight = 1, edge) => weight - (plain.directed[edge] || edge === 7 ? shift : 0),
      );
      const network = { ...plain, weights };
      const measure = () => distancesOf(graphFrom(network), { source: 0 });
      if (onNegativeCycles(network).some((node) => reachedFrom(network, 0).has(node))) {
        cases.cycle++;
        return expect(measure).toThrow(/^distancesOf: .*negative cycle/);
      }
      cases.negative += +weights.some((weight) => weight < 0);
      const paths = allPaths(network, 0);
      const wanted = range(network.order).map((node) => [
        `${node}`,
        near(lightest(paths.filter(({ nodes }) => nodes.at(-1) === node))),
      ]);
      expect([...measure()]).toEqual(wanted);
    }),
    { numRuns: 300 },
  );
  expect(Math.min(cases.negative, cases.cycle)).toBeGreaterThan(10);
});

test('a negative cycle is named, and one that rounding makes negative is none', () => {
  const ring = (weights) => graphFrom({ ...cycle(3), weights, directed: [true, true, true] });
  expect(() => distancesOf(ring([1, -3, 1]), { source: 0 })).toThrow(
    /^distancesOf: the negative cycle through '0', '1' and '2', along 'e0', 'e1' and 'e2', weighs -1\./,
  );
  expect(() => distancesOf(written('01', { weights: [-1] }), { source: 0 })).toThrow(
    "edge 'e0' ('0' to '1') is undirected and weighs -1",
  );
  for (const source of range(3)) {
    expect(distancesOf(ring([0.3, -0.1, -0.2]), { source }).get(`${source}`)).toBe(0);
    expect(checkShortestPath(ring([0.3, -0.1, -0.2]), [source], { source, sink: source })).toBeUndefined();
  }
});

test.each([
  [() => distancesOf(graphOf(1), {}), 'distancesOf: source is missing.'],
  [() => distancesOf(graphOf(1)), 'distancesOf: expected an object with any of source or weight'],
  [() => distancesOf(written('01', { weights: [NaN] }), { source: 0 }), "edge 'e0' has weight: NaN."],
  [() => maxFlowOf(graphOf(2), { source: 0 }), 'maxFlowOf: sink is missing.'],
  [() => maxFlowOf(graphOf(2), { source: 0, sink: 0 }), 'maxFlowOf: source and sink are both 0.'],
  [() => maxFlowOf(written('01', { weights: [-1] }), terminals), "maxFlowOf: edge 'e0' has weight: -1."],
])('a bad question throws: %#', (ask, message) => {
  expect(ask).toThrow(message);
});
