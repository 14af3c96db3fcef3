import { solve } from '../../../src/samplers/planar/equations.js';
import { boltzmannWeights } from '../../../src/samplers/planar/sample.js';
import { singularity } from '../../../src/samplers/planar/singularity.js';
import { floats } from '../../../src/series/field.js';
import { SeriesRing } from '../../../src/series/series.js';

// These are the bounds in docs/how-it-works.md. Blocks lose the most digits, as their series is a difference.
test.each([
  [100, 1, 1e-10],
  [1000, 1, 1e-9],
  [20_000, 1, 1e-6],
  [100, 100, 1e-6],
  [1000, 1000, 1e-3],
])('at %i nodes and edge weight %i, rounding moves the tables by less than %f', (order, edge, bound) => {
  const graphs = { connectivity: 1, cores: true } as const;
  // Tables at different scales are equal but for rounding.
  const [first, second] = [1, 1 - 0.3 / order].map((scale) => {
    const node = new SeriesRing(floats).polynomial(0, singularity(graphs, edge) * scale);
    return solve(graphs, node, edge).blocks.at(order) / scale ** order;
  });
  expect(Math.abs(first / second - 1)).toBeLessThan(bound);
});

test.each([1, 14])('for a million nodes at edge weight %i, the Boltzmann values agree to 1e-6', (edge) => {
  const { networks, someParts } = boltzmannWeights({ connectivity: 1, cores: true }, edge, 1 / 4096).upTo(
    400,
  );
  for (let marks = 1; marks <= 400; marks++) {
    expect(Math.abs(((1 + edge) * someParts[marks]) / networks[marks] - 1)).toBeLessThan(1e-6);
  }
});
