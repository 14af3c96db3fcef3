/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace --
   Test runners learn of matchers through interfaces that merge with their own. */
import type {} from 'expect';
import type {} from 'vitest';
import type { PlanarMatchers } from './matchers/matchers.js';

export { matchers, type PlanarMatchers } from './matchers/matchers.js';

/** As in `expect.toBePlanar()`. The result stands in for a value of any type, and `never` fits them all. */
type AsymmetricPlanarMatchers = PlanarMatchers<never>;

// Jest's global `expect`, from @types/jest.
declare global {
  namespace jest {
    interface Matchers<R> extends PlanarMatchers<R> {}
    interface Expect extends AsymmetricPlanarMatchers {}
    interface InverseAsymmetricMatchers extends AsymmetricPlanarMatchers {}
  }
}

// The `expect` of @jest/globals.
declare module 'expect' {
  interface Matchers<R> extends PlanarMatchers<R> {}
  interface AsymmetricMatchers extends AsymmetricPlanarMatchers {}
}

declare module 'vitest' {
  interface Assertion extends PlanarMatchers {}
  interface AsymmetricMatchersContaining extends AsymmetricPlanarMatchers {}
}
