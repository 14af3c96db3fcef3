/* global expect, test */
const planar = require('fast-check-planar');
const { matchers } = require('fast-check-planar/matchers');

const slowTest = (name, body) => test(name, body, 120_000);
require('./checks.cjs')(slowTest, require('fast-check'), planar, require('fast-check-planar/node'));

test('the matchers work', () => {
  expect.extend(matchers);
  expect(planar.sample('cubic', { seed: 1 })).toBePlanar();
  expect(() => expect(planar.sample('non-planar', { seed: 1 })).toBePlanar()).toThrow(/K5|K3,3/);
});
