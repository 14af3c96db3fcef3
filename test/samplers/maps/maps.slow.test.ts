import { Random } from '../../../src/random/random.js';
import { sampleBlockMap } from '../../../src/samplers/maps/block-map.js';
import { sampleRootedMap } from '../../../src/samplers/maps/rooted-map.js';
import { rootedMapKey } from '../../support/polyhedra.js';
import { equalWeights, expectDistribution } from '../../support/uniformity.js';

// Many trees close to the same map, which evens out most of a bias in one draw. What is left shows
// only in more samples than graphology graphs could be built for.
test.each([
  ['rooted maps', 2, 9, sampleRootedMap],
  ['2-connected maps', 3, 2, sampleBlockMap],
])('%s with %i edges are uniform over all %i, to a fraction of a percent', (_name, edges, count, sampler) => {
  const random = new Random('maps');
  const draw = () => {
    const { rotation, rootDart } = sampler(edges, random);
    return rootedMapKey(rotation, rootDart).join();
  };
  const weights = equalWeights(Array.from({ length: 1000 }, draw));
  expect(weights.size).toBe(count);
  expectDistribution(weights, 1_000_000, draw);
});
