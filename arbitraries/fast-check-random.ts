import * as fc from 'fast-check';
import { mix } from '../src/random/mix.js';
import { Random } from '../src/random/random.js';

/** A source for users' arbitraries while shrinking, when fast-check hands over none. */
export function fastCheckRandom(random: Random): fc.Random {
  const key = random.int32();
  const generatorAt = (count: number): object => {
    const next = (): number => mix(key, count++);
    // fast-check 3 calls `unsafeNext`, 5 calls `next`, and 4 takes either.
    return { next, unsafeNext: next, clone: () => generatorAt(count), getState: () => [key, count] };
  };
  return new fc.Random(generatorAt(0) as ConstructorParameters<typeof fc.Random>[0]);
}
