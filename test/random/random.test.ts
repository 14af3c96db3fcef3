import * as fc from 'fast-check';
import { poisson, splitSize } from '../../src/random/distributions.js';
import { Random } from '../../src/random/random.js';
import { range } from '../support/brute-force.js';
import { equalWeights, expectDistribution } from '../support/uniformity.js';

test('below stays below any bound', () => {
  fc.assert(
    fc.property(fc.string(), fc.integer({ min: 1, max: Number.MAX_SAFE_INTEGER }), (seed, bound) => {
      const value = new Random(seed).below(bound);
      return Number.isInteger(value) && value >= 0 && value < bound;
    }),
  );
});

test.each([7, 7 * 2 ** 18, 7 * 2 ** 50])('below(%i) is even', (bound) => {
  const random = new Random('below');
  expectDistribution(equalWeights(range(7)), 20_000, () => Math.floor(random.below(bound) / (bound / 7)));
});

test('the streams of neighboring seeds are unrelated', () => {
  const first = (seed) => new Random(`${seed}`).below(6);
  expectDistribution(
    equalWeights(range(36)),
    10_000,
    (index) => 6 * first(`${index}`) + first(`${index}${index}`),
  );
});

test('shuffle gives each order equally often', () => {
  const random = new Random('shuffle');
  expectDistribution(equalWeights(['abc', 'acb', 'bac', 'bca', 'cab', 'cba']), 10_000, () => {
    const items = [...'abc'];
    random.shuffle(items);
    return items.join('');
  });
});

test('harmonicLimit(2) reaches k with probability 2/k', () => {
  const random = new Random('limit');
  const weights = new Map([2, 3, 4, 5].map((k) => [k, k === 5 ? 2 / k : 2 / k - 2 / (k + 1)]));
  expectDistribution(weights, 20_000, () => Math.min(5, Math.floor(random.harmonicLimit(2))));
});

test.each([3, 4])('splitSize weighs each split of %i by its product', (size) => {
  const [first, second] = [Float64Array.of(0, 3, 1, 4, 2), Float64Array.of(2, 7, 1, 8, 3)];
  const weights = range(size + 1).map((k) => first[k] * second[size - k]);
  const total = weights.reduce((a, b) => a + b);
  const random = new Random('split');
  expectDistribution(new Map(weights.entries()), 20_000, () => splitSize(random, first, second, size, total));
});

test.each([0, 1, 2])('poisson follows its law from %i up', (least) => {
  const terms = range(30).map((k) => range(k).reduce((term, i) => (term * 1.5) / (i + 1), 1));
  const weights = new Map([...terms.entries()].slice(least));
  const total = [...weights.values()].reduce((a, b) => a + b);
  const random = new Random('poisson');
  expectDistribution(weights, 20_000, () => poisson(random, 1.5, least, total));
});
