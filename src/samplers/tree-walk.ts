import type { Random } from '../random/random.js';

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
