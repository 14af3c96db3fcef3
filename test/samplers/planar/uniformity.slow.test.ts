import { isPlanar, sample, sampleEdges } from 'fast-check-planar';
import { Random } from '../../../src/random/random.js';
import { Decomposition } from '../../../src/samplers/planar/decomposition.js';
import { boltzmannWeights, recursiveWeights, sizeOf } from '../../../src/samplers/planar/sample.js';
import { factorial, range } from '../../support/brute-force.js';
import {
  edgeCountsAt,
  expectExactEdgeLaw,
  expectUniformClasses,
  expectUniformLabelings,
  expectUniformMultigraphs,
} from '../../support/planar-uniformity.js';
import { classOf, classWeights, planarClasses } from '../../support/small-planar.js';
import { expectDistribution } from '../../support/uniformity.js';
import counts from '../../support/counts.json';

describe.each([0, 1, 2, 3] as const)('connectivity %i', (connectivity) => {
  describe.each(['recursive', 'boltzmann'])('the %s method', (method) => {
    test.each([4, 5])('makes each labeled graph on %i nodes equally likely', (nodes) => {
      expectUniformLabelings({ nodes, connectivity, method }, 30_000);
    });

    test('weighs each class on 6 nodes by its labelings', () => {
      expectUniformClasses({ nodes: 6, connectivity, method }, 100_000);
    });

    test('follows the exact counts by edges at 30 nodes', () => {
      expectExactEdgeLaw({ nodes: 30, connectivity, method }, method === 'recursive' ? 20_000 : 4000);
    });
  });

  test.each([6, 7])('is uniform at %i nodes for every edge count', (nodes) => {
    for (const edges of edgeCountsAt(nodes, connectivity)) {
      expectUniformClasses({ nodes, connectivity, edges }, 3000);
    }
  });

  // The public interface ties the number of marks to the size, so this goes beneath it.
  const markCounts = connectivity === 3 ? [0, 1, 2, 3, 4] : [1, 2, 3, 4];
  test.each(markCounts)(
    'the Boltzmann method with %i marks gives each graph of 4 to 6 nodes its weight',
    (marks) => {
      const graphs = { connectivity, cores: true };
      const tables = boltzmannWeights(graphs, 1, 1 / 4).upTo(marks);
      const weights = new Map<string, number>();
      for (const order of [4, 5, 6].filter((order) => sizeOf(graphs, order) >= marks)) {
        const size = sizeOf(graphs, order);
        const markings = factorial(size) / factorial(marks) / factorial(size - marks);
        // From connectivity 1 on, a graph is drawn with any of its nodes as the root.
        const each =
          (markings * tables.unmarkedNode ** order) / factorial(connectivity === 0 ? order : order - 1);
        for (const [key, labelings] of classWeights(order, connectivity)) weights.set(key, labelings * each);
      }
      const sampler = new Decomposition(graphs, tables, new Random('marks'));
      const filter = { mostNodes: 6, accepts: (order) => order >= 4 };
      expectDistribution(weights, 30_000, () => classOf(sampler.sample(marks, filter)));
    },
  );
});

// Shuffling hides the root, and with it most of an error in the root's trial or in the core's.
test.each([
  ['recursive', 1],
  ['recursive', 2],
  ['recursive', 3],
  ['boltzmann', 2],
  ['boltzmann', 3],
] as const)(
  'the %s method at connectivity %i has the right law of edges and root degree',
  (method, connectivity) => {
    const weights = new Map<number, number>();
    for (const found of planarClasses(7).values()) {
      if (found.connectivity < connectivity) continue;
      for (const key of found.degrees.map((degree) => 10 * found.edges + degree)) {
        weights.set(key, (weights.get(key) ?? 0) + found.labelings);
      }
    }
    const graphs = { connectivity, cores: true };
    const isRecursive = method === 'recursive';
    const tables = (isRecursive ? recursiveWeights(graphs, 1, 7) : boltzmannWeights(graphs, 1, 1 / 2)).upTo(
      7,
    );
    const sampler = new Decomposition(graphs, tables, new Random('root'));
    const filter = { mostNodes: 7, accepts: (order) => order === 7 };
    expectDistribution(weights, isRecursive ? 1_000_000 : 300_000, () => {
      const { ends } = sampler.sample(isRecursive ? sizeOf(graphs, 7) : 3, filter);
      return 5 * ends.length + ends.reduce((degree, node) => degree + +(node === 0), 0);
    });
  },
);

test('giving up early on large graphs leaves the sizes of the others unbiased', () => {
  const graphs = { connectivity: 3, cores: true } as const;
  const tables = boltzmannWeights(graphs, 1, 1 / 64).upTo(0);
  const weights = Object.entries(counts['planar/3'].labeled).map(
    ([order, count]) =>
      [+order, (Number(count) * tables.unmarkedNode ** +order) / factorial(+order - 1)] as const,
  );
  const sampler = new Decomposition(graphs, tables, new Random('sizes'));
  expectDistribution(
    new Map(weights),
    50_000,
    () => sampler.sample(0, { mostNodes: 11, accepts: () => true }).order,
  );
});

describe.each([true, false])('multigraphs with loops: %s', (loops) => {
  const cases = [0, 1].flatMap((connectivity) =>
    [
      [3, 2],
      [3, 3],
      [3, 7],
      [4, 3],
      [4, 4],
      [4, 6],
    ].map(([nodes, edges]) => ({ nodes, edges, connectivity })),
  );
  test.each(cases)('%j are equally likely', (constraints) => {
    expectUniformMultigraphs({ ...constraints, loops }, constraints.edges === 6 ? 40_000 : 8000);
  });
});

describe('large graphs', () => {
  const large = { minNodes: 90_000, maxNodes: 110_000, seed: 'large' };

  // Giménez and Noy: the edge count has mean 2.21326·n and variance 0.43034·n.
  test('have 2.2133 edges per node, within four standard errors', () => {
    const graphs = range(20).map((index) => sampleEdges('planar', { ...large, index }));
    const nodes = graphs.reduce((sum, { order }) => sum + order, 0);
    const edges = graphs.reduce((sum, { ends }) => sum + ends.length / 2, 0);
    expect(Math.abs(edges / nodes - 2.21326)).toBeLessThan(4 * Math.sqrt(0.43034 / nodes));
  });

  test('are planar', () => {
    expect(isPlanar(sample('planar', large))).toBe(true);
  });

  const ratios = [0, 1, 2, 3].flatMap((connectivity) =>
    (connectivity === 3 ? [2, 2.8, 2.9] : [1.2, 1.5, 2.8, 2.9]).map((edgesPerNode) => ({
      connectivity,
      edgesPerNode,
    })),
  );
  test.each(ratios)('meet %j within 2%%', (constraints) => {
    for (const size of [large, { nodes: 1001, seed: 1 }]) {
      const { order, ends } = sampleEdges('planar', { ...size, ...constraints });
      expect(Math.abs(ends.length / 2 / order / constraints.edgesPerNode - 1)).toBeLessThanOrEqual(0.02);
    }
  });
});
