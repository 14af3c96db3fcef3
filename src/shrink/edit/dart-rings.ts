import type { Rotation } from '../../algorithms/edge-list.js';
import { Rings } from '../../algorithms/rings.js';

/** An embedding whose edges are deleted and contracted, with its root dart. */
export class DartRings extends Rings {
  /** `capacity` leaves room for new darts, which start alone in their rings. */
  constructor(
    rotation: Rotation,
    capacity: number,
    /** Moves on clockwise when its edge goes, and is undefined once its node has no edge. */
    public rootDart: number | undefined,
  ) {
    super(capacity, rotation);
    for (let dart = rotation.length; dart < capacity; dart++) this.link(dart, dart);
  }

  /** Joins the rings of two darts: `second` follows `first`, and what followed `first` ends its ring. */
  join(first: number, second: number): void {
    this.link(this.counterclockwise[second], this.clockwise[first]);
    this.link(first, second);
  }

  delete(edge: number): void {
    for (const dart of [2 * edge, 2 * edge + 1]) {
      const next = this.clockwise[dart];
      if (this.rootDart === dart) this.rootDart = next === dart ? undefined : next;
      this.link(this.counterclockwise[dart], next);
      this.link(dart, dart);
    }
  }

  /**
   * Opens the rings of both ends at the edge, and joins them. The edge must not be a loop.
   *
   *     a       c        a   c
   *      \     /          \ /
   *       u───v     →      u
   *      /     \          / \
   *     b       d        b   d
   */
  contract(edge: number): void {
    this.join(2 * edge, this.clockwise[2 * edge + 1]);
    this.delete(edge);
  }
}
