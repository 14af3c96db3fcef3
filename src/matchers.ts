/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace --
   Test runners learn of matchers through interfaces that merge with their own. */
import type {} from 'expect';
import type {} from 'vitest';
import type { PlanarMatchers } from './matchers/matchers.js';

export { matchers, type PlanarMatchers } from './matchers/matchers.js';

// Jest's global `expect`, from @types/jest.
declare global {
  namespace jest {
    interface Matchers<R> extends PlanarMatchers<R> {}
  }
}

// The `expect` of @jest/globals.
declare module 'expect' {
  interface Matchers<R> extends PlanarMatchers<R> {}
}

declare module 'vitest' {
  interface Assertion extends PlanarMatchers {}
}
