import { count } from 'fast-check-planar';
import { cubicVariant } from '../../src/families/cubic.js';
import { cubicSeries } from '../../src/samplers/cubic/equations.js';
import { floats } from '../../src/series/field.js';
import { drawCubic, expectUniformCubic, expectUniformNetworks, rootedClassesOf } from '../support/cubic.js';
import { expectDistribution } from '../support/uniformity.js';

const labeled = [0, 1, 2, 3].map((connectivity) => ({ labeled: true, connectivity }));
const unlabeled = [1, 2, 3].map((connectivity) => ({ labeled: false, connectivity }));
const multi = { labeled: false, connectivity: 1, multi: true };

describe.each([8, 10, 12])('classes on %i nodes are uniform', (nodes) => {
  test.each(labeled)('for %j', (variant) => expectUniformCubic(variant, nodes, 20_000));
  test.each(unlabeled)('for %j', (variant) => expectUniformCubic(variant, nodes, 6000));
});

test.each([4, 6, 8])('multigraphs on %i nodes are uniform', (nodes) => {
  expectUniformCubic({ multi: true }, nodes, 15_000);
});

test.each([
  [{ labeled: true, connectivity: 1 }, 12, 4_000_000],
  [{ labeled: true, connectivity: 2 }, 12, 1_000_000],
  [{ labeled: false, connectivity: 1 }, 12, 600_000],
  [{ labeled: false, connectivity: 2 }, 12, 100_000],
  [{ labeled: false, connectivity: 3 }, 12, 50_000],
  [{ multi: true }, 8, 600_000],
])('networks with marked poles are uniform for %j on %i nodes', expectUniformNetworks);

test.each(unlabeled)('count gives the number of ways to root the graphs of %j on 14 nodes', (variant) => {
  expect(count('cubic', { ...variant, nodes: 14, rooted: true })).toBe(
    BigInt(rootedClassesOf(variant, 14).size),
  );
});

test('the equations give the number of ways to root the multigraphs on 10 nodes', () => {
  expect(cubicSeries(floats, multi).rooted.at(5)).toBeCloseTo(rootedClassesOf({ multi: true }, 10).size, 6);
});

test.each([40, 200])('on %i nodes, connectivity is distributed as the counts say', (nodes) => {
  const atLeast = [...labeled.map((variant) => count('cubic', { ...variant, nodes })), 0n];
  const weights = new Map(
    [0, 1, 2, 3].map((least) => [least, Number(((atLeast[least] - atLeast[least + 1]) << 40n) / atLeast[0])]),
  );
  const variants = labeled.map((variant) => cubicVariant({ ...variant, multi: false }));
  expectDistribution(weights, 8000, (index) => {
    const shape = drawCubic(labeled[0], nodes, index);
    return variants.findLastIndex((variant) => variant.contains(shape));
  });
});

test.each([
  ...labeled.map((variant) => [variant, 20_000]),
  ...unlabeled.map((variant) => [variant, 200]),
  [{ multi: true }, 200],
])('%j reaches its limit of %i nodes', (variant, nodes) => {
  const shape = drawCubic(variant, nodes, 0);
  expect(shape.order).toBe(nodes);
  expect(cubicVariant({ ...multi, multi: false, ...variant }).contains(shape)).toBe(true);
});
