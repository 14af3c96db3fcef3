import { zeros } from '../../src/runtime/pool.js';
import { range } from '../support/brute-force.js';

test('pooled arrays start as zeros and never overlap', () => {
  const arrays = range(300).map((index) => {
    const ends = zeros(10 * index);
    expect([ends.length, ends.some(Boolean)]).toEqual([10 * index, false]);
    return ends.fill(index);
  });
  expect(arrays.every((ends, index) => ends.every((end) => end === index))).toBe(true);
});
