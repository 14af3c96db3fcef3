import { chisquare } from 'jstat';
import { sampleEdges } from 'fast-check-planar';
import { findBlocks } from '../../src/algorithms/blocks.js';
import { findComponents } from '../../src/algorithms/components.js';
import { familyNamed } from '../../src/families/registry.js';
import { Random } from '../../src/random/random.js';
import { sampleCubic, sampleFromTables } from '../../src/samplers/cubic/cubic.js';
import { cubicSeries } from '../../src/samplers/cubic/equations.js';
import { tablesOf } from '../../src/samplers/cubic/tables.js';
import { polygonGrammar } from '../../src/samplers/grammar/polygons.js';
import { sampleBySize, sampleWith, tailWriterFor } from '../../src/samplers/grammar/sampler.js';
import { treeGrammar } from '../../src/samplers/grammar/trees.js';
import { Decomposition } from '../../src/samplers/planar/decomposition.js';
import { biasForRatio } from '../../src/samplers/planar/edge-count.js';
import { solve } from '../../src/samplers/planar/equations.js';
import { recursiveWeights, samplePlanar, sizeOf, tablesPastLimit } from '../../src/samplers/planar/sample.js';
import { singularity } from '../../src/samplers/planar/singularity.js';
import { Weights } from '../../src/samplers/planar/weights.js';
import { floats } from '../../src/series/field.js';
import { SeriesRing } from '../../src/series/series.js';
import { HEAD, Tail } from '../../src/series/tail.js';
import { range } from '../support/brute-force.js';
import { cubicGap, gapOf, grammarGap, planarGap } from '../support/tails.js';
import { THRESHOLD } from '../support/uniformity.js';

// The bounds are those in docs/how-it-works.md.
const [FINE, COARSE] = [1e-8, 1e-6];
const MILLION = 1_000_000;
const COMPUTED = 6000;

const worstEntry = (tables, computed, size: number) =>
  Math.max(...Object.keys(computed).map((name) => gapOf(tables[name][size], computed[name].at(size))));

test.each([
  ...[0, 1, 2, 3].map((connectivity) => [{ connectivity, cores: true }, undefined, FINE]),
  ...[0, 1, 2].map((connectivity) => [{ connectivity, cores: false }, undefined, FINE]),
  // The lightest edges, the lightest with the usual head, and the heaviest.
  ...[1.2, 1.66, 2.9].map((ratio) => [{ connectivity: 0, cores: true }, ratio, COARSE]),
])('the planar tails of %j with edgesPerNode: %s hold to %f', (graphs, ratio, bound) => {
  const edge = ratio ? biasForRatio(graphs, ratio).weight : 1;
  const tables = tablesPastLimit(graphs, edge, MILLION);
  expect(planarGap(tables, 30_000)).toBeLessThan(bound);
  expect(planarGap(tables, MILLION)).toBeLessThan(bound);
  expect(worstEntry(tables, recursiveWeights(graphs, edge, COMPUTED).series, COMPUTED)).toBeLessThan(COARSE);
});

test.each([0, 1, 2])('the cubic tails hold at connectivity %i', (connectivity) => {
  const cubicClass = { labeled: true, connectivity, multi: false };
  const tables = tablesOf(cubicClass).withTails(MILLION / 2);
  expect(cubicGap(tables, 15_000)).toBeLessThan(FINE);
  expect(cubicGap(tables, MILLION / 2)).toBeLessThan(FINE);
  const { parts } = cubicSeries(floats, cubicClass, tables.treeNodes[1]);
  expect(worstEntry(tables, parts, COMPUTED)).toBeLessThan(FINE);
});

const polygons = (chords, labeled, connectivity) => polygonGrammar({ chords, labeled, connectivity });
const trees = (labeled, plane, degrees?) => treeGrammar({ labeled, plane, rooted: false, degrees });

test.each(
  [
    ...[true, false].flatMap((labeled) => [
      [polygons(true, labeled, 0), FINE],
      [polygons(true, labeled, 2), FINE],
      [polygons(false, labeled, 0), FINE],
      [trees(labeled, false), FINE],
      [trees(labeled, true), FINE],
      [trees(labeled, false, [1, 3]), FINE],
    ]),
    [trees(false, false, [0, 1, 2, 3, 4]), FINE],
    // These are the slowest to settle among all kinds of tree and all sets of degrees up to 6.
    [trees(true, false, [1, 3, 5, 6]), FINE],
    [trees(false, false, [1, 5]), FINE],
  ].map(([grammar, bound]) => [grammar.name, bound, grammar]),
)('the tails of %s hold to %f', (_, bound, grammar) => {
  const writer = tailWriterFor(grammar);
  expect(grammarGap(writer, 30_000)).toBeLessThan(bound);
  expect(grammarGap(writer, MILLION)).toBeLessThan(bound);
  for (const { id, series } of writer.steps.all) {
    series.forEach((computed, index) => {
      const first = Math.max(COMPUTED, writer.head + 2000);
      for (let size = first; size < first + 5; size++) {
        const entry = writer.tails[id][index].at(size);
        // What falls exponentially has no tail.
        if (entry === 0) expect(computed.at(size)).toBeLessThan(1e-100);
        else expect(gapOf(entry, computed.at(size))).toBeLessThan(bound);
      }
    });
  }
});

describe('those tests fail', () => {
  const graphs = { connectivity: 1, cores: true } as const;
  const expectFailure = (tables, { series }) => {
    expect(planarGap(tables, 30_000)).toBeGreaterThan(COARSE);
    expect(worstEntry(tables, series, COMPUTED)).toBeGreaterThan(COARSE);
  };

  test('with a singularity that is rounded to six digits', () => {
    const node = new SeriesRing(floats).polynomial(0, Number(singularity(graphs, 1).toPrecision(6)));
    const weights = new Weights(solve(graphs, node, 1), 1);
    expectFailure(weights.withTails(30_000, HEAD), weights);
  });

  test('with an exponent that is too large by one, in one table', () => {
    const weights = recursiveWeights(graphs, 1, COMPUTED);
    // The exponent comes from this entry, and nothing else does.
    const misleading = weights.series.networks.map((value, size) => (size === HEAD / 2 ? 2 * value : value));
    const networks = new Tail(misleading).table(30_000);
    networks[HEAD / 2] /= 2;
    expectFailure({ ...weights.withTails(30_000, HEAD), networks }, weights);
  });

  test('for trees with degrees 1, 3 and 10, which is why those have no tails', () => {
    expect(grammarGap(tailWriterFor(trees(true, false, [1, 3, 10])), 30_000)).toBeGreaterThan(COARSE);
  });
});

function statisticsOf(graph) {
  const { count, blockOf } = findBlocks(graph);
  const edgesInBlock = new Int32Array(count);
  for (const block of blockOf) edgesInBlock[block]++;
  const degrees = new Int32Array(graph.order);
  for (const node of graph.ends) degrees[node]++;
  const leaves = degrees.filter((degree) => degree === 1).length;
  return [blockOf.length, findComponents(graph).count, count, Math.max(...edgesInBlock), leaves];
}

/** The chi-square p-value for two lists of equal length having one distribution, in up to 20 bins. */
function pValueOfSame(first: number[], second: number[]) {
  const all = [...first, ...second].sort((a, b) => a - b);
  const bins = [{ size: 0, excess: 0 }];
  for (const value of new Set(all)) {
    if (bins.at(-1).size >= all.length / 20) bins.push({ size: 0, excess: 0 });
    const [here, there] = [first, second].map((list) => list.filter((other) => other === value).length);
    bins.at(-1).size += here + there;
    bins.at(-1).excess += here - there;
  }
  const statistic = bins.reduce((sum, { size, excess }) => sum + excess ** 2 / size, 0);
  return bins.length === 1 ? 1 : 1 - chisquare.cdf(statistic, bins.length - 1);
}

describe('tails that start at 128 give the same graphs on 600 nodes as full tables', () => {
  const [head, order] = [128, 600];
  const leastPValue = (samplers) => {
    const [first, second] = samplers.map((draw, index) => {
      const random = new Random(`sampler ${index}`);
      return range(1500).map(() => statisticsOf(draw(random)));
    });
    const column = (rows, index) => rows.map((row) => row[index]);
    return Math.min(...first[0].map((_, index) => pValueOfSame(column(first, index), column(second, index))));
  };
  const planarSamplers = (graphs, tables = recursiveWeights(graphs, 1, head).withTails(order, head)) => [
    (random) => samplePlanar(graphs, order, random),
    (random) =>
      new Decomposition(graphs, tables, random).sample(sizeOf(graphs, order), {
        mostNodes: order,
        accepts: () => true,
      }),
  ];

  test.each([
    { connectivity: 0, cores: true },
    { connectivity: 3, cores: true },
    { connectivity: 0, cores: false },
  ])('for %j', (graphs) => expect(leastPValue(planarSamplers(graphs))).toBeGreaterThan(THRESHOLD));

  test('for cubic graphs', () => {
    const cubicClass = { labeled: true, connectivity: 0, multi: false };
    const tables = tablesOf(cubicClass).withTails(order / 2, head);
    const samplers = [
      (random) => sampleCubic(cubicClass, order, random),
      (random) => sampleFromTables(cubicClass, tables, order, random),
    ];
    expect(leastPValue(samplers)).toBeGreaterThan(THRESHOLD);
  });

  test.each([polygons(true, true, 0), polygons(false, false, 0), trees(false, false)])(
    'for $name',
    (grammar) => {
      const writer = tailWriterFor(grammar, head);
      const samplers = [
        (random) => sampleBySize(grammar, order, random),
        (random) => sampleWith(writer, order, random),
      ];
      expect(leastPValue(samplers)).toBeGreaterThan(THRESHOLD);
    },
  );

  test('but not if edges weigh 5% more', () => {
    const graphs = { connectivity: 0, cores: true } as const;
    const tables = recursiveWeights(graphs, 1.05, head).withTails(order, head);
    expect(leastPValue(planarSamplers(graphs, tables))).toBeLessThan(THRESHOLD);
  });
});

test('a planar graph on a million nodes has 2.2133 edges per node', () => {
  const graph = sampleEdges('planar', { nodes: MILLION, seed: 'limit' });
  expect(graph.order).toBe(MILLION);
  expect(Math.abs(graph.ends.length / 2 / MILLION - 2.2133)).toBeLessThan(0.002);
  expect(familyNamed('planar').variant({}).contains(graph)).toBe(true);
});

test.each([
  ['series-parallel', {}],
  ['cubic', {}],
  ['outerplanar', { labeled: false }],
  ['tree', { degrees: [1, 3] }],
])('%s with %j reaches exactly a million nodes', (family, own) => {
  const graph = sampleEdges(family, { ...own, nodes: MILLION, seed: 'limit' });
  expect(graph.order).toBe(MILLION);
  expect(familyNamed(family).variant(own).contains(graph)).toBe(true);
});
