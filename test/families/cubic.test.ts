import * as fc from 'fast-check';
import { count, sampleEdges } from 'fast-check-planar';
import { cubicVariant } from '../../src/families/cubic.js';
import { cubicSeries } from '../../src/samplers/cubic/equations.js';
import { floats } from '../../src/series/field.js';
import { edgeListOf, pairsOf, range } from '../support/brute-force.js';
import {
  drawCubic,
  expectUniformCubic,
  expectUniformNetworks,
  isCubicPlanar,
  rootedClassesOf,
} from '../support/cubic.js';
import { copies, cycle, mobiusLadder, prism, union } from '../support/hard-graphs.js';
import { equalWeights, expectDistribution } from '../support/uniformity.js';
import counts from '../support/counts.json';

const labeled = [0, 1, 2, 3].map((connectivity) => ({ labeled: true, connectivity }));
const unlabeled = [1, 2, 3].map((connectivity) => ({ labeled: false, connectivity }));
const variants = [...labeled, ...unlabeled, { multi: true }];
const familyVariant = (variant) =>
  cubicVariant({ labeled: false, connectivity: 1, multi: false, ...variant });

describe('count', () => {
  test.each(labeled)('gives the known numbers for %j', ({ connectivity }) => {
    for (const [nodes, known] of Object.entries(counts[`cubic/${connectivity}`].labeled)) {
      expect(`${count('cubic', { nodes: Number(nodes), connectivity })}`).toBe(known);
    }
  });

  test('gives the known numbers of rooted unlabeled graphs', () => {
    for (const [nodes, known] of Object.entries(counts['cubic/1'].unlabeledRootedAtDirectedEdge)) {
      expect(`${count('cubic', { nodes: Number(nodes), labeled: false, rooted: true })}`).toBe(known);
    }
  });

  test.each(unlabeled)('gives the number of ways to root the graphs of %j', (variant) => {
    const expected = rootedClassesOf(variant, 10).size;
    expect(count('cubic', { ...variant, nodes: 10, rooted: true })).toBe(BigInt(expected));
  });

  test("agrees with the sampler's floating-point weights at 200 nodes", () => {
    const weight = cubicSeries(floats, { labeled: false, connectivity: 1, multi: false }).rooted.at(100);
    expect(weight / Number(count('cubic', { nodes: 200, labeled: false, rooted: true }))).toBeCloseTo(1, 11);
  });

  test.each([0, 2, 7])('is 0 for %i nodes', (nodes) => {
    expect(count('cubic', { nodes, connectivity: 0 })).toBe(0n);
  });
});

describe('uniformity', () => {
  test.each(labeled)('of single labelings on 6 nodes, for %j', (variant) => {
    const keys = range(1500).map((index) =>
      pairsOf(drawCubic(variant, 6, index))
        .pairs.map((pair) => pair.sort().join(''))
        .sort()
        .join(),
    );
    expect(new Set(keys).size).toBe(60);
    expectDistribution(equalWeights(keys), keys.length, (index) => keys[index]);
  });

  test.each(labeled)('of classes on 10 nodes, for %j', (variant) => expectUniformCubic(variant, 10, 5000));
  test.each(unlabeled)('of classes on 10 nodes, for %j', (variant) => expectUniformCubic(variant, 10, 1000));
  test.each([2, 4, 6])('of multigraphs on %i nodes', (nodes) =>
    expectUniformCubic({ multi: true }, nodes, 1000),
  );
  test('of networks on 10 nodes', () => expectUniformNetworks({ labeled: false }, 10, 10_000));
  test('of multigraph networks on 6 nodes', () => expectUniformNetworks({ multi: true }, 6, 10_000));
});

test.each(variants)('samples and their reductions are cubic and planar, for %j', (variant) => {
  const { contains, reductions } = familyVariant(variant);
  const property = fc.property(fc.integer({ min: 4, max: 11 }), fc.nat(), (size, index) => {
    const shape = drawCubic(variant, 2 * size, index);
    expect([shape.order, isCubicPlanar(shape, variant), contains(shape)]).toEqual([2 * size, true, true]);
    const smaller = [...reductions(shape)].map((reduction) => reduction.shape);
    expect(smaller.every((rest) => rest.order < shape.order)).toBe(true);
    const atMostConnected = { ...variant, connectivity: Math.min(variant.connectivity ?? 1, 1) };
    expect(smaller.every((rest) => isCubicPlanar(rest, atMostConnected))).toBe(true);
    expect(smaller.some((rest) => isCubicPlanar(rest, variant))).toBe(true);
  });
  fc.assert(property, { numRuns: 6 });
});

test('membership follows degree, planarity, simplicity and connectivity', () => {
  const theta = { order: 2, pairs: copies(3, [0, 1]) };
  const belongsTo = (graph) =>
    variants.map((variant) => +familyVariant(variant).contains(edgeListOf(graph))).join('');
  expect(belongsTo(prism(5))).toBe('11111111');
  expect(belongsTo(union(copies(2, prism(3))))).toBe('10000000');
  expect([theta, prism(2)].map(belongsTo)).toEqual(['00000001', '00000001']);
  expect([mobiusLadder(3), cycle(6), union([])].map(belongsTo)).toEqual(copies(3, '00000000'));
});

test.each([
  [() => sampleEdges('cubic', { nodes: 7, seed: 1 }), /even number of nodes.*nodes: 6 or nodes: 8/],
  [() => sampleEdges('cubic', { nodes: 2, seed: 1 }), /at least 4/],
  [() => sampleEdges('cubic', { nodes: 1_000_002, seed: 1 }), /at most 1000000 nodes/],
  [() => sampleEdges('cubic', { nodes: 202, labeled: false, seed: 1 }), /at most 200 nodes/],
  [() => sampleEdges('cubic-multigraph', { nodes: 202, seed: 1 }), /at most 200 nodes/],
  [
    () => sampleEdges('cubic', { labeled: false, connectivity: 0, seed: 1 }),
    /connectivity: 0 needs labeled: true/,
  ],
  [() => count('cubic', { nodes: 8, labeled: false }), /no formula .* Add rooted: true/],
  [() => count('cubic', { nodes: 8, rooted: true }), /Add labeled: false/],
  [() => count('cubic', { nodes: 1002 }), /at most 1000 nodes/],
  [() => count('cubic-multigraph', { nodes: 8 }), /no formula/],
])('refusal %# says what would work', (call, message) => {
  expect(call).toThrow(message);
});
