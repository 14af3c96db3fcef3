import * as fc from 'fast-check';
import * as planar from 'fast-check-planar';
import { matchers } from 'fast-check-planar/matchers';
import * as files from 'fast-check-planar/node';
import { expect, test } from 'vitest';
import declareChecks from './checks.cjs';

declareChecks((name, body) => test(name, body, 120_000), fc, planar, files);

test('the matchers work', () => {
  expect.extend(matchers);
  expect(planar.sample('cubic', { seed: 1 })).toBePlanar();
  expect(() => expect(planar.sample('non-planar', { seed: 1 })).toBePlanar()).toThrow(/K5|K3,3/);
});
