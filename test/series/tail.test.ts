import { floats } from '../../src/series/field.js';
import { Series, SeriesRing } from '../../src/series/series.js';
import { refineSingularity, Tail } from '../../src/series/tail.js';

/** T = 1 + x·T^arity, with a node of size `period` and weight `scale`^`period`. */
function trees(arity: number, scale: number, period = 1) {
  const series = new SeriesRing(floats).unknown(0);
  let children: Series = series;
  for (let count = 1; count < arity; count++) children = children.times(series);
  series.define(
    children
      .shifted(period)
      .times(scale ** period)
      .plus(1),
  );
  return series;
}

/** Catalan(n)/4ⁿ, as a product of ratios. */
function catalan(size: number) {
  let value = 1;
  for (let n = 1; n <= size; n++) value *= (2 * n - 1) / (2 * n + 2);
  return value;
}

const errorOf = (actual: number, expected: number) => Math.abs(actual / expected - 1);

test.each([1025, 30_000, 1_000_000])('the tail of the Catalan numbers is right at %i', (size) => {
  const series = trees(2, 1 / 4);
  expect(errorOf(new Tail(series).at(size), catalan(size))).toBeLessThan(1e-11);
  expect(errorOf(new Tail(series.pointed()).at(size), size * catalan(size))).toBeLessThan(1e-11);
  expect(errorOf(new Tail(series.unpointed()).at(size), catalan(size) / size)).toBeLessThan(1e-11);
  const rising = new Tail(series.pointed().pointed());
  expect(errorOf(rising.at(size), size * size * catalan(size))).toBeLessThan(1e-11);
});

test('a periodic series keeps its zeros', () => {
  const tail = new Tail(trees(2, 4 ** (-1 / 3), 3));
  expect([tail.at(30_001), tail.at(30_002)]).toEqual([0, 0]);
  expect(errorOf(tail.at(30_000), catalan(10_000))).toBeLessThan(1e-9);
});

test('polynomials and series that fall exponentially have no tail', () => {
  const ring = new SeriesRing(floats);
  const geometric = ring.polynomial(1).over(ring.polynomial(1, -0.9));
  for (const series of [ring.polynomial(0), ring.polynomial(3), ring.polynomial(0, 1, 2), geometric]) {
    const table = new Tail(series).table(2000);
    expect(table.subarray(0, 1025)).toEqual(series.table(1024).subarray(0, 1025));
    expect(table.subarray(1025).every((value) => value === 0)).toBe(true);
  }
});

test.each([1, 3])('a table holds what `at` gives, whatever was computed before, at period %i', (period) => {
  const [fresh, grown] = [0, 1].map(() => trees(2, 4 ** (-1 / period), period));
  grown.table(3000);
  const tail = new Tail(fresh);
  expect([...new Tail(grown).table(2500)]).toEqual(Array.from({ length: 2501 }, (_, size) => tail.at(size)));
});

test.each([
  [2, 1, 1 / 4],
  [4, 1, 27 / 256],
  [3, 2, Math.sqrt(4 / 27)],
])('the singularity of trees of arity %i and period %i comes from three digits', (arity, period, exact) => {
  const rough = exact * 0.999;
  expect(errorOf(refineSingularity(trees(arity, rough, period), rough), exact)).toBeLessThan(1e-13);
});
