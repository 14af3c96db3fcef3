/*
 * A property may change its graph, so fast-check must take a new one whenever it passes a value again.
 * It does that for values with a clone method, and for the tuples, arrays and mapped values round them.
 * But a tuple that is cloned can lose items, unless whole-tuples.ts has mended it, and that cannot reach
 * a second copy of fast-check that runs the property. There the graph hides its clone method.
 */
import * as fc from 'fast-check';
import { withHiddenClone } from '../src/graphology/hidden-clone.js';
import { CLONE_METHOD } from '../src/graphology/values.js';

const { defineProperty } = Object;

/** Whether our own copy of fast-check is the one that draws, so that its tuples are mended. */
export function isOwnCopy(mrng: fc.Random): boolean {
  return mrng instanceof fc.Random;
}

/** A graph for fast-check. `build` makes it anew at each call. */
export function graphValue<Graph extends object>(
  build: () => Graph,
  context: unknown,
  isMended: boolean,
): fc.Value<Graph> {
  if (isMended) {
    const clone = (): Graph => defineProperty(build(), CLONE_METHOD, { value: clone });
    return new fc.Value(clone(), context);
  }
  const clone = (): Graph => withHiddenClone(build(), clone);
  const value = new fc.Value(build(), context);
  withHiddenClone(value.value_, clone);
  return value;
}
