import { type Progress, Shrinker } from './shrinker.js';
import type { Space } from './space.js';
import type { Specimen } from './specimen.js';

/**
 * A whole shrink, for a caller that runs the test itself, at once or later. It yields a candidate, and
 * is told whether that fails too. The last candidate that failed is the smallest so far.
 */
export type Descent<Value> = Generator<Value, void, boolean>;

/** Shrinks a failing specimen as fast-check does: the first candidate that fails takes its place. */
export function* descend(space: Space, specimen: Specimen, seed: string): Descent<Specimen> {
  const shrinker = new Shrinker(space);
  let next: Progress | undefined = { specimen, seed };
  while (next) {
    const candidates = shrinker.candidates(next);
    next = undefined;
    for (const candidate of candidates) {
      if (!(yield candidate.specimen)) continue;
      next = candidate;
      break;
    }
  }
}
