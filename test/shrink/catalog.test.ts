import { Plan } from '../../src/families/plan.js';
import { planarFamily } from '../../src/families/planar.js';
import { spaceOf } from '../../src/families/space.js';
import { Random } from '../../src/random/random.js';
import { scramble } from '../../src/samplers/scramble.js';
import { Catalog } from '../../src/shrink/explore/catalog.js';
import { fingerprintOf } from '../../src/shrink/explore/fingerprint.js';
import { canonicalForm } from '../support/canonical.js';

function catalogOf(constraints, largest) {
  const plan = new Plan(planarFamily, constraints);
  return [...new Catalog(spaceOf(plan), plan).upTo(largest)];
}

// The numbers of unlabeled planar graphs, from `nauty-geng n | nauty-planarg`.
test.each([
  [{}, 6, [1, 2, 4, 11, 33, 142]],
  [{ connectivity: 1 }, 6, [1, 1, 2, 6, 20, 99]],
  [{ connectivity: 3 }, 7, [1, 2, 7, 34]],
])('the catalog of %j finds every small graph once', (constraints, largest, counts) => {
  const sizes = catalogOf(constraints, largest);
  expect(sizes.map((entries) => entries.length)).toEqual(counts);
  expect(sizes.map((entries) => new Set(entries.map(({ shape }) => canonicalForm(shape).key)).size)).toEqual(
    counts,
  );
});

test('a fingerprint ignores labels', () => {
  const random = new Random('fingerprint');
  for (const { shape, hash } of catalogOf({}, 5).flat())
    expect(fingerprintOf(scramble(shape, random)).hash).toBe(hash);
});
