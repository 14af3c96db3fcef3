import * as fc from 'fast-check';
import { anyPlanarGraph, count, graphOf, isPlanar, sample } from 'fast-check-planar';
import { SOURCES } from '../../src/families/any/sources.js';
import { Random } from '../../src/random/random.js';
import { NAMED_GRAPHS } from '../../src/samplers/any/named-graphs.js';
import { leastDegreeFive } from '../../src/samplers/any/spheres.js';
import {
  degreesIn,
  draws,
  expectTraits,
  faultIn,
  pairsOf,
  servedOrders,
  TRAIT_SETS,
} from '../support/any-traits.js';
import { range } from '../support/brute-force.js';

// The slow tests take every set.
test.each(TRAIT_SETS.filter((_, place) => place % 7 === 0))(
  'graphs have the traits %j, and the node count asked for',
  expectTraits,
);

test.each([
  [{ connectivity: 1, eulerian: true }, [1, 3, 4, 5, 6, 7, 8, 9]],
  [{ connectivity: 1, eulerian: true, multi: true }, [1, 2, 3, 4, 5, 6, 7, 8, 9]],
  [{ connectivity: 1, eulerian: true, bipartite: true }, [1, 4, 6, 7, 8, 9]],
  [{ connectivity: 2, eulerian: true, bipartite: true }, [4, 6, 8, 9]],
  [{ connectivity: 2, bipartite: true }, [4, 5, 6, 7, 8, 9]],
  [{ connectivity: 2, bipartite: true, maxDegree: 2 }, [4, 6, 8]],
  [{ connectivity: 1, maxDegree: 1 }, [1, 2]],
  [{ connectivity: 3, maxDegree: 3 }, [4, 6, 8]],
])('%j has just the node counts that have a graph', (traits, orders) => {
  expect(servedOrders(traits, 9)).toEqual(orders);
});

test.each([...SOURCES, ...NAMED_GRAPHS])('$name: simple, planar and not too large', (source) => {
  const random = new Random(source.name);
  const connectivity = source.connectivity === 3 ? 3 : 0;
  for (const order of [...range(8).map((step) => source.least + step), 43]) {
    const graph = source.draw(order, random, connectivity);
    expect(faultIn(graph, { connectivity })).toBeUndefined();
    expect(graph.order).toBeLessThanOrEqual(order);
    expect(graph.order).toBeGreaterThan(order / 2);
  }
});

test('a sphere is a triangulation of least degree 5, at every order that has one', () => {
  const random = new Random('spheres');
  for (const order of [12, ...range(60).map((step) => 14 + step), 162, 170]) {
    const graph = leastDegreeFive(order, random);
    expect([graph.order, graph.ends.length / 2]).toEqual([order, 3 * order - 6]);
    expect([Math.min(...degreesIn(graph)), faultIn(graph, {})]).toEqual([5, undefined]);
  }
});

test.each([
  [{ nodes: 4 }, 11],
  [{ nodes: 5 }, 33],
  [{ nodes: 5, connectivity: 2 }, 9],
  [{ nodes: 5, bipartite: true }, 13],
  [{ nodes: 6, eulerian: true, connectivity: 1 }, 7],
  [{ nodes: 6, connectivity: 3, maxDegree: 4 }, 4],
])('every graph with %j appears', (constraints, classes) => {
  // These few graphs differ in the degrees that their nodes see round them.
  const formOf = (graph) => {
    const degrees = degreesIn(graph);
    const around = degrees.map(() => []);
    graph.ends.forEach((node, dart) => around[node].push(degrees[graph.ends[dart ^ 1]]));
    return `${around.map((list) => list.sort().join('')).sort()}`;
  };
  expect(new Set(draws(constraints, 2500).map(formOf)).size).toBe(classes);
});

test('the empty graph, one node and one edge each turn up in 100 runs, for 9 seeds in 10', () => {
  const sizes = draws({ maxNodes: 8 }, 10_000).map(({ order, ends }) => `${order} ${ends.length / 2}`);
  for (const wanted of ['0 0', '1 0', '2 1']) {
    const hits = range(100).filter((seed) => sizes.slice(100 * seed, 100 * seed + 100).includes(wanted));
    expect(hits.length).toBeGreaterThanOrEqual(90);
  }
});

test('most graphs are large, and some are deep or have several components with cycles', () => {
  const graphs = draws({}, 300);
  expect(graphs.filter(({ order }) => order >= 75).length).toBeGreaterThan(150);
  const facts = graphs.map((graph) => {
    const neighbors = range(graph.order).map(() => []);
    graph.ends.forEach((node, dart) => neighbors[node].push(graph.ends[dart ^ 1]));
    const depths = new Map();
    let cyclic = 0;
    for (const start of range(graph.order)) {
      if (depths.has(start)) continue;
      const component = [start];
      depths.set(start, 0);
      for (const node of component) {
        for (const next of neighbors[node]) {
          if (depths.has(next)) continue;
          depths.set(next, depths.get(node) + 1);
          component.push(next);
        }
      }
      if (component.flatMap((node) => neighbors[node]).length >= 2 * component.length) cyclic++;
    }
    return { cyclic, depth: Math.max(0, ...depths.values()) };
  });
  expect(facts.filter(({ cyclic }) => cyclic > 1).length).toBeGreaterThan(10);
  expect(facts.filter(({ depth }) => depth >= 25).length).toBeGreaterThan(5);
});

test.each([
  [{}, 100],
  [{ size: 'xsmall' }, 24],
  [{ size: 'medium' }, 300],
  [{ connectivity: 3 }, 100],
  [{ minNodes: 70 }, 140],
])('with %j, the largest graphs have %d nodes', (constraints, most) => {
  expect(Math.max(...draws(constraints, 300).map(({ order }) => order))).toBe(most);
});

test('parallel edges and loops appear where they are allowed', () => {
  const graphs = fc.sample(anyPlanarGraph({ multi: true, loops: true, maxNodes: 12 }), 40);
  expect(graphs.every((graph) => graph.multi)).toBe(true);
  expect(graphs.some((graph) => graph.selfLoopCount > 0)).toBe(true);
  expect(
    graphs.some((graph) => graph.someEdge((_e, _a, u, v) => u !== v && graph.edges(u, v).length > 1)),
  ).toBe(true);
  expect(sample('any', { loops: true, seed: 1 }).multi).toBe(false);
});

test('large graphs come from every source that needs no tables', () => {
  for (const graph of draws({ nodes: 1500, connectivity: 1 }, 12)) {
    expect([graph.order, isPlanar(graphOf(graph.order, pairsOf(graph)))]).toEqual([1500, true]);
  }
});

test.each([
  [{ connectivity: 3, bipartite: true }, /Use connectivity: 2 or less/],
  [{ connectivity: 3, eulerian: true }, /Use connectivity: 2 or less/],
  [{ bipartite: true, loops: true }, /a loop is an odd cycle/],
  [{ connectivity: 2, maxDegree: 1 }, /Use maxDegree: 2 or more/],
  [{ connectivity: 3, maxDegree: 3, nodes: 7 }, /work with nodes: 6 or nodes: 8/],
  [{ nodes: 1_000_001 }, /Use at most 1000000 nodes/],
])('%j is refused with what would work', (constraints, message) => {
  expect(() => anyPlanarGraph(constraints)).toThrow(message);
});

test('count refuses the family', () => {
  expect(() => count('any', { nodes: 5 })).toThrow(/not equally likely.*count\('planar'/);
});

test('listings vary: sorted or not, numbered by a search or by degree, or shuffled', () => {
  const graphs = draws({ nodes: 30, connectivity: 1 }, 200);
  const isAscending = (numbers) => numbers.every((number, place) => !(numbers[place - 1] > number));
  const isSorted = (graph) =>
    isAscending(pairsOf(graph).map((pair) => 30 * Math.min(...pair) + Math.max(...pair)));
  const hasEarlierNeighbors = (graph) => new Set(pairsOf(graph).map((pair) => Math.max(...pair))).size === 29;
  const hasFallingDegrees = (graph) => isAscending(degreesIn(graph).map((degree) => -degree));
  for (const isOfKind of [isSorted, hasEarlierNeighbors, hasFallingDegrees]) {
    expect(graphs.filter(isOfKind).length).toBeGreaterThan(15);
    expect(graphs.filter(isOfKind).length).toBeLessThan(140);
  }
});
