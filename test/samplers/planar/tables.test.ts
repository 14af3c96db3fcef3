import { count } from 'fast-check-planar';
import { boltzmannWeights, recursiveWeights } from '../../../src/samplers/planar/sample.js';
import { singularity, singularPoint } from '../../../src/samplers/planar/singularity.js';
import { factorial } from '../../../src/series/exact.js';
import { range } from '../../support/brute-force.js';
import counts from '../../support/counts.json';
import { allMultigraphs } from '../../support/planar-uniformity.js';
import { classWeights } from '../../support/small-planar.js';

const connectivities = [0, 1, 2, 3] as const;
const sum = (values: bigint[]) => values.reduce((a, b) => a + b, 0n);
const quotient = (a: bigint, b: bigint) => Number((a * 10n ** 18n) / b) / 1e18;

/** The number of graphs that the sampler's floating-point tables imply, divided by n!. */
function tableCount(connectivity, order: number) {
  const { system, series } = recursiveWeights({ connectivity, cores: true }, 1, order);
  const scale = system.node.at(1);
  if (connectivity === 0) return series.graphs.at(order) / scale ** order;
  const withRoot = [system.blockSets, system.blocks, system.hangingCores][connectivity - 1];
  return withRoot.at(order - 1) / scale ** (order - 1) / order;
}

describe.each(connectivities)('at connectivity %i', (connectivity) => {
  const { labeled, labeledByEdges } = counts[`planar/${connectivity}`];

  test('count and the tables give the known numbers of graphs', () => {
    for (const [order, known] of Object.entries<string>(labeled)) {
      expect(count('planar', { nodes: +order, connectivity })).toBe(BigInt(known));
      expect((tableCount(connectivity, +order) * Number(factorial(+order))) / +known).toBeCloseTo(1, 9);
    }
  });

  test('count gives the known numbers by edges, and 0n for any other edge count', () => {
    for (const [order, row] of Object.entries(labeledByEdges)) {
      for (const edges of range(3 * +order + 2)) {
        expect(count('planar', { nodes: +order, edges, connectivity })).toBe(BigInt(row[edges] ?? 0));
      }
    }
  });

  test('the oracle of the uniformity tests lists as many graphs', () => {
    expect([...classWeights(6, connectivity).values()].reduce((a, b) => a + b)).toBe(+labeled[6]);
  });

  test('rounding moves the tables by less than 1e-9 at 100 nodes', () => {
    const exact = Number(count('planar', { nodes: 100, connectivity }) / factorial(100));
    expect(Math.abs(tableCount(connectivity, 100) / exact - 1)).toBeLessThan(1e-9);
  });

  test('the Boltzmann values are the recursive tables, summed', () => {
    const graphs = { connectivity, cores: true };
    const near = boltzmannWeights(graphs, 1, 1 / 2).system;
    const exact = recursiveWeights(graphs, 1, 80).system;
    const [unmarked, marked] = [0, 1].map((degree) => near.node.at(degree) / exact.node.at(1));
    const twoMarks = range(80).reduce(
      (total, n) => total + ((exact.cores.at(n) * n * (n - 1)) / 2) * unmarked ** (n - 2) * marked ** 2,
      0,
    );
    expect(near.cores.at(2) / twoMarks).toBeCloseTo(1, 10);
  });
});

// From Bodirsky, Gröpl and Kang, Generating labeled planar graphs uniformly at random (2007).
test('graphs on 50 nodes have the published statistics', () => {
  const all = count('planar', { nodes: 50 });
  const byEdges = range(145).map((edges) => count('planar', { nodes: 50, edges }));
  expect(sum(byEdges)).toBe(all);
  expect(quotient(sum(byEdges.map((count, edges) => count * BigInt(edges))), 50n * all)).toBeCloseTo(
    2.12435,
    5,
  );
  expect(tableCount(1, 50) / tableCount(0, 50)).toBeCloseTo(0.960409, 6);
  expect(tableCount(0, 50) / tableCount(0, 49)).toBeCloseTo(25.2737, 4);
});

test.each([
  [0.1, [2.064709255521325, 2.728401231649759, 0.1490025936612508, 0.2787263880741041]],
  [1, [0.03672841258183822, 0.03819109766941134, 1.09417463309858, 0.03905180282459111]],
  [10, [9.161428428425848e-5, 9.169874542469158e-5, 10.11230390404538, 9.214963774689726e-4]],
])('the singular point at edge weight %f is right to 10 digits', (edge, known) => {
  const { node, rooted, networks, blocks } = singularPoint(1, edge);
  [node, rooted, networks, blocks].forEach((value, i) => expect(value / known[i]).toBeCloseTo(1, 10));
});

// From Bodirsky, Giménez, Kang and Noy, Enumeration and limit laws for series-parallel graphs (2007).
test('series-parallel graphs have the published singularities', () => {
  expect(singularity({ connectivity: 1, cores: false }, 1)).toBeCloseTo(0.11021, 5);
  expect(singularity({ connectivity: 2, cores: false }, 1)).toBeCloseTo(0.128, 4);
});

test('count adds up a range of edge counts', () => {
  const row = counts['planar/0'].labeledByEdges[6];
  expect(count('planar', { nodes: 6, minEdges: 11 })).toBe(BigInt(row[11]) + BigInt(row[12]));
  expect(count('planar', { nodes: 6, edges: 'any' })).toBe(count('planar', { nodes: 6 }));
});

test('only connectivity 0 has the empty graph', () => {
  expect(connectivities.map((connectivity) => count('planar', { nodes: 0, connectivity }))).toEqual([
    1n,
    0n,
    0n,
    0n,
  ]);
  expect(count('planar', { nodes: 2, connectivity: 2 })).toBe(0n);
});

test('multigraphs are counted as brute force lists them', () => {
  for (const [nodes, loops, connectivity] of range(16).map((bits) => [
    (bits >> 2) + 1,
    !(bits & 2),
    bits & 1,
  ])) {
    const constraints = { nodes, loops, connectivity } as const;
    const listed = range(6).map((edges) => BigInt(allMultigraphs({ ...constraints, edges }).length));
    expect(range(6).map((edges) => count('multigraph', { ...constraints, edges }))).toEqual(listed);
    expect(count('multigraph', { ...constraints, maxEdges: 5 })).toBe(sum(listed));
  }
});
