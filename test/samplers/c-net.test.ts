import { unrankCNet } from '../../src/samplers/c-net/outer-face.js';
import { expectEachRankOnce } from '../support/unranking.js';

test.each([4, 5, 6, 7])('unranking gives each c-net on %i nodes exactly once', expectEachRankOnce);

test('a rank past the count is refused', () => {
  expect(() => unrankCNet(6, 4, (count) => count)).toThrow('Rank 16 is not below 16.');
});
