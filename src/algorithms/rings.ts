import { zeros } from '../runtime/pool.js';
import { NONE, type Rotation } from './edge-list.js';

/** An embedding under construction: the darts round each node, linked both ways. */
export class Rings {
  readonly clockwise: Rotation;
  readonly counterclockwise: Int32Array;

  /** The darts of `rotation` start in its rings. The others are in none until they are inserted. */
  constructor(dartCount: number, rotation: ArrayLike<number> = []) {
    this.clockwise = zeros(dartCount);
    this.counterclockwise = zeros(dartCount);
    for (let dart = 0; dart < rotation.length; dart++) this.link(dart, rotation[dart]);
  }

  /** Puts `dart` next clockwise from `anchor`, or in a ring of its own if `anchor` is NONE. */
  insertAfter(anchor: number, dart: number): void {
    if (anchor === NONE) return this.link(dart, dart);
    this.link(dart, this.clockwise[anchor]);
    this.link(anchor, dart);
  }

  /** Puts `dart` next counterclockwise from `anchor`, or in a ring of its own if `anchor` is NONE. */
  insertBefore(anchor: number, dart: number): void {
    this.insertAfter(anchor === NONE ? NONE : this.counterclockwise[anchor], dart);
  }

  protected link(dart: number, next: number): void {
    this.clockwise[dart] = next;
    this.counterclockwise[next] = dart;
  }
}
