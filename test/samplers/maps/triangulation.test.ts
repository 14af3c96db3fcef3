import * as fc from 'fast-check';
import { Random } from '../../../src/random/random.js';
import { sampleTriangulation, writeTriangulation } from '../../../src/samplers/maps/triangulation.js';
import { rootedMapKey } from '../../support/polyhedra.js';
import { equalWeights, expectDistribution } from '../../support/uniformity.js';

const rootedKey = ({ rotation }: { rotation?: Int32Array }) => rootedMapKey(rotation, 0);

/** A triangulation with the rotation that its triangles imply. */
function sampleEmbedded(order: number, random: Random) {
  const [ends, triangles, rotation] = [0, 1, 2].map(() => new Int32Array(6 * order - 12));
  writeTriangulation(order, random, ends, triangles);
  triangles.forEach((dart, at) => (rotation[dart ^ 1] = triangles[at % 3 === 2 ? at - 2 : at + 1]));
  return { ends, rotation };
}

function expectTriangulation(order: number, seed: string) {
  const { ends, rotation } = sampleEmbedded(order, new Random(seed));
  const darts = [...ends.keys()];
  const nextInFace = (dart) => rotation[dart ^ 1];
  expect(ends).toHaveLength(2 * (3 * order - 6));
  expect(new Set(darts.map((dart) => ends[dart] * order + ends[dart ^ 1])).size).toBe(ends.length);
  expect(darts.every((dart) => nextInFace(nextInFace(nextInFace(dart))) === dart)).toBe(true);
  expect(darts.every((dart) => ends[rotation[dart]] === ends[dart])).toBe(true);
  expect(rootedKey({ rotation })).toHaveLength(2 * ends.length);
  const seen = new Set();
  const centers = [];
  for (const first of darts) {
    if (!seen.has(first)) centers.push(ends[first]);
    for (let dart = first; !seen.has(dart); dart = rotation[dart]) seen.add(dart);
  }
  expect(centers.sort((a, b) => a - b)).toEqual([...Array(order).keys()]);
  expect(sampleTriangulation(order, new Random(seed)).ends.join()).toBe(ends.join());
}

test('the rotation embeds a simple graph in the sphere, with triangles as faces', () => {
  fc.assert(fc.property(fc.integer({ min: 3, max: 60 }), fc.string(), expectTriangulation));
  expectTriangulation(4098, 'the largest in shared memory');
  expectTriangulation(4099, 'the smallest in its own');
});

test.each([
  [4, 1],
  [5, 3],
  [6, 13],
  [7, 68],
  [8, 399],
])('on %i nodes, each of the %i rooted triangulations is equally likely', (order, count) => {
  const random = new Random('rooted');
  const keys = Array.from({ length: 8000 }, () => rootedKey(sampleEmbedded(order, random)).join());
  expect(new Set(keys).size).toBe(count);
  expectDistribution(equalWeights(keys), keys.length, (index) => keys[index]);
});
