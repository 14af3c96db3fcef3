import { NONE } from '../../algorithms/edge-list.js';
import { mix } from '../../random/mix.js';

const { clz32, min } = Math;

/**
 * The items that a sweep line meets, in order, with a cursor between two of them. It is a skip list
 * (Pugh, 1990), so each operation takes logarithmic time. Items are the numbers below `capacity`.
 *
 *     level 1   head ------> 7 ------------> 2
 *     level 0   head -> 4 -> 7 -> 0 -> | 5 -> 2       the cursor is [0, 7]
 */
export class SweepLine {
  /** The links of item i are `links[start[i]]` up to, but not including, `links[start[i + 1]]`. */
  private readonly start: Int32Array;
  private readonly links: Int32Array;
  /** On each level, the last item before the cursor. */
  private readonly cursor: Int32Array;
  private readonly head: number;

  constructor(capacity: number) {
    const levels = 33 - clz32(capacity);
    this.head = capacity;
    this.start = new Int32Array(capacity + 2);
    for (let item = 0; item <= capacity; item++) {
      const height = item === this.head ? levels : min(levels, 1 + clz32(mix(1, item)));
      this.start[item + 1] = this.start[item] + height;
    }
    this.links = new Int32Array(this.start[capacity + 1]).fill(NONE);
    this.cursor = new Int32Array(levels).fill(this.head);
  }

  /** The item before the cursor, or `NONE`. */
  get previous(): number {
    return this.cursor[0] === this.head ? NONE : this.cursor[0];
  }

  /** The item after the cursor, or `NONE`. */
  get next(): number {
    return this.links[this.start[this.cursor[0]]];
  }

  /** Puts the cursor after the items that pass a test. They must all come before those that fail it. */
  seek(isBefore: (item: number) => boolean): void {
    const { start, links, cursor } = this;
    let item = this.head;
    let failed = NONE;
    for (let level = cursor.length - 1; level >= 0; level--) {
      let next = links[start[item] + level];
      for (; next !== failed && isBefore(next); next = links[start[item] + level]) item = next;
      failed = next;
      cursor[level] = item;
    }
  }

  /** Puts an item before the cursor. */
  insert(item: number): void {
    const { start, links, cursor } = this;
    for (let level = 0; start[item] + level < start[item + 1]; level++) {
      links[start[item] + level] = links[start[cursor[level]] + level];
      links[start[cursor[level]] + level] = item;
      cursor[level] = item;
    }
  }

  removeNext(): void {
    const { start, links, cursor, next } = this;
    for (let level = 0; start[next] + level < start[next + 1]; level++) {
      links[start[cursor[level]] + level] = links[start[next] + level];
    }
  }
}
