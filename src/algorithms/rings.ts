import type { Rotation } from './edge-list.js';
import { NONE } from './palm-tree.js';

const Int32s = Int32Array;

/** An embedding under construction: the darts round each node, linked both ways. */
export class Rings {
  readonly clockwise: Rotation;
  readonly counterclockwise: Int32Array;

  constructor(dartCount: number) {
    this.clockwise = new Int32s(dartCount);
    this.counterclockwise = new Int32s(dartCount);
  }

  /** Puts `dart` next clockwise from `anchor`, or in a ring of its own if `anchor` is NONE. */
  insertAfter(anchor: number, dart: number): void {
    const before = anchor === NONE ? dart : anchor;
    const after = anchor === NONE ? dart : this.clockwise[anchor];
    this.clockwise[before] = this.counterclockwise[after] = dart;
    this.counterclockwise[dart] = before;
    this.clockwise[dart] = after;
  }

  /** Puts `dart` next counterclockwise from `anchor`, or in a ring of its own if `anchor` is NONE. */
  insertBefore(anchor: number, dart: number): void {
    this.insertAfter(anchor === NONE ? NONE : this.counterclockwise[anchor], dart);
  }
}
