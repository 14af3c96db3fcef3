import { Int32s } from '../runtime/typed-arrays.js';

const KEPT_CAPACITY = 131_072;

/** A growing list of 32-bit integers. Lower `length` to cut it back. */
export class IntStack {
  items: Int32Array = new Int32s(256);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = item;
  }

  pushPair(first: number, second: number): void {
    const { length } = this;
    if (length + 2 > this.items.length) this.grow();
    this.items[length] = first;
    this.items[length + 1] = second;
    this.length = length + 2;
  }

  pop(): number {
    return this.items[--this.length];
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }

  /** Empties the stack, and lets go of its array if that has grown large. */
  release(): void {
    this.length = 0;
    if (this.items.length > KEPT_CAPACITY) this.items = new Int32s(KEPT_CAPACITY);
  }

  private grow(): void {
    const grown = new Int32s(2 * this.items.length);
    grown.set(this.items);
    this.items = grown;
  }
}
