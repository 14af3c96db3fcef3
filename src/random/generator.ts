import { mix } from './mix.js';
import type { Random } from './random.js';

/** A stream in the form that fast-check's `Random` wraps. Its type differs with each version of fast-check. */
export function generatorOf(random: Random): object {
  const key = random.int32();
  const generatorAt = (count: number): object => {
    const next = (): number => mix(key, count++);
    // fast-check 3 calls `unsafeNext`, 5 calls `next`, and 4 takes either.
    return { next, unsafeNext: next, clone: () => generatorAt(count), getState: () => [key, count] };
  };
  return generatorAt(0);
}
