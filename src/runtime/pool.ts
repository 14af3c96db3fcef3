import { Int32s } from './typed-arrays.js';

const Block = ArrayBuffer;

const BLOCK_LENGTH = 16_384;
const MOST_POOLED = 2048;

let block: ArrayBuffer | undefined;
let used = 0;

/**
 * An array for a short life. Small ones are cut from a common buffer, and none is ever reused: for a graph of
 * 100 nodes, a buffer of its own takes about as long to make as to fill.
 */
export function zeros(length: number): Int32Array {
  if (length > MOST_POOLED) return new Int32s(length);
  if (block === undefined || used + length > BLOCK_LENGTH) {
    block = new Block(4 * BLOCK_LENGTH);
    used = 0;
  }
  used += length;
  return new Int32s(block, 4 * (used - length), length);
}
