import * as fc from 'fast-check';
import { generatorOf } from '../src/random/generator.js';
import type { Random } from '../src/random/random.js';

/** A source for users' arbitraries while shrinking, when fast-check hands over none. */
export function fastCheckRandom(random: Random): fc.Random {
  return new fc.Random(generatorOf(random) as ConstructorParameters<typeof fc.Random>[0]);
}
