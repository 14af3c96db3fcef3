import * as fc from 'fast-check';
import { isPlanar, sample, sampleEdges } from 'fast-check-planar';
import { Random } from '../../../src/random/random.js';
import { sampleWithEdges } from '../../../src/samplers/planar/edge-count.js';
import { connectivityOf, pairsOf, range } from '../../support/brute-force.js';
import {
  expectExactEdgeLaw,
  expectUniformClasses,
  expectUniformLabelings,
  expectUniformMultigraphs,
} from '../../support/planar-uniformity.js';

const connectivities = [0, 1, 2, 3] as const;

describe.each(connectivities)('connectivity %i', (connectivity) => {
  describe.each(['recursive', 'boltzmann'])('the %s method', (method) => {
    test('makes each labeled graph on 4 nodes equally likely', () => {
      expectUniformLabelings({ nodes: 4, connectivity, method }, 3000);
    });

    test('weighs each class on 6 nodes by its labelings', () => {
      expectUniformClasses({ nodes: 6, connectivity, method }, 15_000);
    });
  });

  test('follows the exact counts by edges at 16 nodes', () => {
    expectExactEdgeLaw({ nodes: 16, connectivity }, 4000);
  });

  test('is uniform for a fixed edge count', () => {
    expectUniformClasses({ nodes: 6, connectivity, edges: [5, 7, 8, 10][connectivity] }, 4000);
  });
});

test('a graph has the node count, edge count and connectivity that were asked for', () => {
  const requests = fc.tuple(fc.integer({ min: 4, max: 20 }), fc.constantFrom(...connectivities), fc.nat());
  fc.assert(
    fc.property(requests, fc.nat(), ([nodes, connectivity, choice], seed) => {
      const fewest = [0, nodes - 1, nodes, Math.ceil(1.5 * nodes)][connectivity];
      const edges = fewest + (choice % (3 * nodes - 5 - fewest));
      const graph = sampleEdges('planar', { nodes, connectivity, edges, seed });
      const pairs = pairsOf(graph).pairs.map((pair) => pair.sort());
      expect([graph.order, new Set(pairs.map(String)).size]).toEqual([nodes, edges]);
      expect(connectivityOf({ order: nodes, pairs })).toBeGreaterThanOrEqual(connectivity);
      expect(isPlanar(sample('planar', { nodes, connectivity, edges, seed }))).toBe(true);
    }),
  );
});

test.each([
  [100, 1500],
  [101, 3000],
])('a block with 100 nodes and %i edges takes under %i random numbers on average', (edges, most) => {
  const random = new Random('sparse');
  const int32 = random.int32.bind(random);
  let drawn = 0;
  Object.assign(random, { int32: () => (drawn++, int32()) });
  for (let run = 0; run < 1000; run++) {
    sampleWithEdges({ connectivity: 2, cores: true }, 100, edges, random);
  }
  expect(drawn / 1000).toBeLessThan(most);
});

test("edges: 'any' draws each feasible edge count", () => {
  const draw = (index) => sampleEdges('planar', { nodes: 7, connectivity: 1, edges: 'any', seed: 1, index });
  const seen = new Set(range(200).map((index) => draw(index).ends.length / 2));
  expect(seen).toEqual(new Set([6, 7, 8, 9, 10, 11, 12, 13, 14, 15]));
});

test.each([
  [{ nodes: 10, edgesPerNode: 1.44 }, 14],
  [{ nodes: 10, edgesPerNode: 3 }, 24],
  [{ nodes: 10, edgesPerNode: 1, connectivity: 3 }, 15],
  [{ nodes: 10, edgesPerNode: 2, method: 'boltzmann' }, 20],
] as const)('%j gives the nearest feasible edge count', (constraints, edges) => {
  expect(sampleEdges('planar', { ...constraints, seed: 1 }).ends).toHaveLength(2 * edges);
});

test('the Boltzmann method stays within 10% of a drawn count, and inside the range', () => {
  for (const index of range(30)) {
    const { order } = sampleEdges('planar', { minNodes: 3000, maxNodes: 3100, seed: 1, index });
    expect(Math.abs(order - 3050)).toBeLessThanOrEqual(50);
  }
});

test.each([
  { nodes: 3, edges: 4, loops: true, connectivity: 0 },
  { nodes: 4, edges: 5, loops: false, connectivity: 1 },
])('multigraphs with %j are equally likely', (constraints) => {
  expectUniformMultigraphs(constraints, 6000);
});

test.each([
  { nodes: 5, edges: 1000 },
  { nodes: 2, edges: 50, loops: false },
  { nodes: 1, edges: 3 },
  { nodes: 9, edges: 0 },
  { nodes: 0, edges: 0 },
])('a multigraph with %j has just those counts', (constraints) => {
  const { order, ends } = sampleEdges('multigraph', { ...constraints, seed: 1 });
  expect([order, ends.length / 2]).toEqual([constraints.nodes, constraints.edges]);
});
