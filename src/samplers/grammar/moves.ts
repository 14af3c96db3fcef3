import type { EdgeList } from '../../algorithms/edge-list.js';
import { IntStack } from '../../algorithms/int-stack.js';

/*
 * A grammar spells a graph as a word of moves on a stack of nodes. Each part of a graph is then one
 * stretch of the word, and a symmetry is that stretch written several times. The comments show the
 * stack before and after, with its top on the right.
 */

/** `… → … a`, where a is a new node. */
export const NEW = 1;
/** `a b → a b`, and adds the edge from a to b. */
export const EDGE = 2;
/** `a b → b`, and adds the edge from a to b. */
export const ADVANCE = 3;
/** `a b → a` */
export const DROP = 4;
/** `a → a a` */
export const COPY = 5;
/** `a b → b a` */
export const SWAP = 6;
/** `a b → a b a` */
export const OVER = 7;
/** `a b c → a b a c` */
export const FORK = 8;
/** `… → … a`, where a stands for the node on which the walk that starts here will end. */
export const OPEN_RING = 9;
/** `a → a`, and ends that walk. Rings do not nest. */
export const CLOSE_RING = 10;

export type Move = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10;

const MOVE_BITS = 4;
const MOVE_MASK = 15;
const RING_END = -1;

/** A few moves as one item of a word, the first in the lowest bits. No moves are 0. */
export function pack(moves: readonly Move[]): number {
  if (moves.length * MOVE_BITS > 30) throw new Error(`${moves.length} moves in a row are too many to pack.`);
  return moves.reduceRight<number>((packed, move) => (packed << MOVE_BITS) | move, 0);
}

/** How many nodes the word makes from item `start` on. */
export function countNodes(word: IntStack, start: number): number {
  let count = 0;
  for (let index = start; index < word.length; index++) {
    for (let packed = word.items[index]; packed !== 0; packed >>= MOVE_BITS) {
      if ((packed & MOVE_MASK) === NEW) count++;
    }
  }
  return count;
}

const nodes = new IntStack();
const ends = new IntStack();

/** The graph that a word spells. Nodes and edges are numbered in the order of their moves. */
export function play({ items, length }: IntStack): EdgeList {
  nodes.length = ends.length = 0;
  let order = 0;
  let ringStart = 0;
  // The top of the stack stays in this variable, and `nodes` holds the rest.
  let top = 0;
  for (let index = 0; index < length; index++) {
    for (let packed = items[index]; packed !== 0; packed >>= MOVE_BITS) {
      switch (packed & MOVE_MASK) {
        case NEW:
          nodes.push(top);
          top = order++;
          break;
        case EDGE:
          ends.pushPair(nodes.items[nodes.length - 1], top);
          break;
        case ADVANCE:
          ends.pushPair(nodes.pop(), top);
          break;
        case DROP:
          top = nodes.pop();
          break;
        case COPY:
          nodes.push(top);
          break;
        case SWAP: {
          const below = nodes.pop();
          nodes.push(top);
          top = below;
          break;
        }
        case OVER:
          nodes.push(top);
          top = nodes.items[nodes.length - 2];
          break;
        case FORK:
          nodes.push(nodes.items[nodes.length - 2]);
          break;
        case OPEN_RING:
          nodes.push(top);
          top = RING_END;
          ringStart = ends.length;
          break;
        case CLOSE_RING:
          closeRing(ringStart, top);
      }
    }
  }
  return { order, ends: ends.toArray() };
}

/** Names the ring's first node. A ring of two nodes has walked one edge twice, and keeps it once. */
function closeRing(start: number, last: number): void {
  const { items, length } = ends;
  const beforeLast = items[length - 2];
  for (let dart = start; dart < length; dart++) {
    if (items[dart] !== RING_END) continue;
    items[dart] = last;
    if (items[dart ^ 1] === beforeLast) ends.length = length - 2;
  }
}
