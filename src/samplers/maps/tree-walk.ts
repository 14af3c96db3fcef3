import type { Random } from '../../random/random.js';
import { Bytes, Int32s } from '../../runtime/typed-arrays.js';

/** Small trees share their working memory, since allocating it takes longer than using it. */
const sharedSteps = new Bytes(5 * 4096);
const sharedList = new Int32s(6 * 4096);

/** At least `length` zeros, for one walk at a time. */
export function borrowSteps(length: number): Uint8Array {
  return length <= sharedSteps.length ? sharedSteps.fill(0, 0, length) : new Bytes(length);
}

/** At least `length` places with any content, for one walk at a time. */
export function borrowList(length: number): Int32Array {
  return length <= sharedList.length ? sharedList : new Int32s(length);
}

/**
 * Draws the walk round a random tree. Of the first `stepCount` steps, which must all be 0, it sets
 * `descents` to 1. A 1 goes down to a new node, and calls for `arity` − 1 more steps of 0.
 * Returns where the cyclic walk must start so that it never has to go up from the root: by the cycle
 * lemma, after the first lowest point.
 */
export function drawSteps(
  steps: Uint8Array,
  stepCount: number,
  descents: number,
  arity: number,
  random: Random,
): number {
  for (let left = descents; left > 0;) {
    const position = random.below(stepCount);
    left -= 1 - steps[position];
    steps[position] = 1;
  }
  let start = 0;
  for (let position = 0, height = 0, lowest = 0; position < stepCount; position++) {
    height += arity * steps[position] - 1;
    if (height < lowest) {
      lowest = height;
      start = position + 1;
    }
  }
  return start;
}
