import * as fc from 'fast-check';
import { BoundedCache } from '../../src/series/cache.js';
import { exp, log, log1p, power } from '../../src/series/elementary.js';
import { exactCounts, interpolate } from '../../src/series/exact.js';
import { floats } from '../../src/series/field.js';
import { expandImplicit, Variable } from '../../src/series/implicit.js';
import { Residues } from '../../src/series/residues.js';
import { SeriesRing } from '../../src/series/series.js';
import { range } from '../support/brute-force.js';

const field = new Residues(8388593);
const residues = fc.array(fc.nat(field.prime - 1), { minLength: 1, maxLength: 8 });
const start = (series, length = 12) => range(length).map((degree) => series.at(degree));

test('the elementary functions agree with the engine to a few roundings', () => {
  const expectNear = (ours, theirs) =>
    expect(Math.abs(ours - theirs)).toBeLessThanOrEqual(2e-15 * Math.abs(theirs));
  fc.assert(
    fc.property(fc.integer({ min: -700_000, max: 700_000 }), (thousandths) => {
      const x = thousandths / 1000;
      expectNear(exp(x), Math.exp(x));
      expectNear(log(Math.exp(x)), Math.log(Math.exp(x)));
      expectNear(log1p(Math.exp(x)), Math.log1p(Math.exp(x)));
      expectNear(power(x, 5), x ** 5);
    }),
  );
});

test('operations on series undo each other', () => {
  fc.assert(
    fc.property(residues, residues, (first, second) => {
      const ring = new SeriesRing(field);
      const [any, small] = [ring.polynomial(...first), ring.polynomial(0, ...second)];
      expect(start(any.times(small.plus(1)).over(small.plus(1)))).toEqual(start(any));
      expect(start(small.exp().minus(1).log1p())).toEqual(start(small));
      expect(start(small.pointed().unpointed())).toEqual(start(small));
      expect(start(any.shifted(2).shifted(-2))).toEqual(start(any));
      expect(start(any.squared())).toEqual(start(any.times(any)));
    }),
  );
});

test("T = x·exp(T) solves itself, and gives Cayley's formula exactly", () => {
  const [trees] = exactCounts(200n ** 200n, (field) => {
    const rooted = new SeriesRing(field).unknown(1);
    rooted.define(rooted.exp().shifted(1));
    return [field.multiply(rooted.at(200), field.factorial(199))];
  });
  expect(trees).toBe(200n ** 198n);
});

test('an equation that defines nothing throws', () => {
  const series = new SeriesRing(floats).unknown(0);
  series.define(series.plus(1));
  expect(() => series.at(0)).toThrow('depends on itself');
});

test('interpolation finds the coefficients of a polynomial', () => {
  fc.assert(
    fc.property(residues, (coefficients) => {
      const valueAt = (x) => coefficients.reduceRight((sum, c) => (sum * x + c) % field.prime, 0);
      expect(
        interpolate(
          field,
          coefficients.map((_, i) => valueAt(i + 1)),
        ),
      ).toEqual(coefficients);
    }),
  );
});

test('the implicit solution of C = 1 + x·C² has the Catalan numbers', () => {
  const catalan = new Variable(new SeriesRing(floats));
  catalan.set(0, 1);
  expandImplicit([catalan], [catalan.squared().shifted(1).plus(1).minus(catalan)], 7);
  expect(start(catalan, 8)).toEqual([1, 1, 2, 5, 14, 42, 132, 429]);
});

test('a full cache drops what was used longest ago', () => {
  const cache = new BoundedCache(4);
  const made = [];
  for (const key of 'abacab') cache.get(key, () => made.push(key), 2);
  expect(made.join('')).toBe('abcb');
});

test('a full cache of used entries still makes room, and keeps one that alone is too heavy', () => {
  const cache = new BoundedCache(4);
  const made = [];
  for (const key of 'ababcc') cache.get(key, () => made.push(key), key === 'c' ? 9 : 2);
  for (const key of 'ab') cache.get(key, () => made.push(key), 2);
  expect(made.join('')).toBe('abcab');
});
