import { Int32s } from '../runtime/typed-arrays.js';

const Block = ArrayBuffer;

const BLOCK_LENGTH = 16_384;
const MOST_POOLED = 2048;

let block: ArrayBuffer | undefined;
let used = 0;

/**
 * Zeros for the ends of a graph that `scramble` will copy. Short arrays are cut from a common buffer, and
 * none is ever reused: a buffer of their own would take a tenth of the time of a small graph.
 */
export function pooledEnds(length: number): Int32Array {
  if (length > MOST_POOLED) return new Int32s(length);
  if (block === undefined || used + length > BLOCK_LENGTH) {
    block = new Block(4 * BLOCK_LENGTH);
    used = 0;
  }
  used += length;
  return new Int32s(block, 4 * (used - length), length);
}
