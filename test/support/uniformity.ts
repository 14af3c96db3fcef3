import { chisquare } from 'jstat';

/** A uniformity test fails below this p-value. */
export const THRESHOLD = 1e-6;

/** Outcomes that are expected fewer times than this are pooled, since the chi-square law needs it. */
const LEAST_EXPECTED = 10;

/**
 * Draws `samples` outcomes, and returns the chi-square p-value of their tally against `weights`.
 * Throws if an outcome has no weight.
 */
export function pValueOf<Key>(weights: Map<Key, number>, samples: number, draw: (index: number) => Key) {
  const tally = new Map<Key, number>();
  for (let index = 0; index < samples; index++) {
    const key = draw(index);
    if (!weights.get(key)) throw new Error(`Sample ${index} is ${key}, which should never appear.`);
    tally.set(key, (tally.get(key) ?? 0) + 1);
  }

  const total = [...weights.values()].reduce((sum, weight) => sum + weight);
  const bins = [{ expected: 0, observed: 0 }];
  for (const [key, weight] of [...weights].sort((a, b) => a[1] - b[1])) {
    if (bins.at(-1).expected >= LEAST_EXPECTED) bins.push({ expected: 0, observed: 0 });
    bins.at(-1).expected += (samples * weight) / total;
    bins.at(-1).observed += tally.get(key) ?? 0;
  }
  if (bins.length === 1) {
    if (weights.size > 1) throw new Error(`${samples} samples are too few to tell anything.`);
    return 1;
  }
  const statistic = bins.reduce((sum, bin) => sum + (bin.observed - bin.expected) ** 2 / bin.expected, 0);
  return 1 - chisquare.cdf(statistic, bins.length - 1);
}

/** Expects the outcomes of `draw` to follow `weights`, and nothing else to appear. */
export function expectDistribution<Key>(
  weights: Map<Key, number>,
  samples: number,
  draw: (index: number) => Key,
) {
  expect(pValueOf(weights, samples, draw)).toBeGreaterThan(THRESHOLD);
}

export function equalWeights<Key>(keys: Iterable<Key>) {
  return new Map([...keys].map((key) => [key, 1]));
}
