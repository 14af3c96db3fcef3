import type { Rotation } from '../../algorithms/edge-list.js';

/** An embedding under change: the darts round each node as a doubly linked ring. */
export class DartRings {
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** `capacity` leaves room for new darts, which start alone in their rings. */
  constructor(
    rotation: Rotation,
    capacity: number,
    /** Moves on clockwise when its edge goes, and is undefined once its node has no edge. */
    public rootDart: number | undefined,
  ) {
    this.next = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
    for (let dart = 0; dart < capacity; dart++)
      this.link(dart, dart < rotation.length ? rotation[dart] : dart);
  }

  /** Joins the rings of two darts: `second` follows `first`, and what followed `first` ends its ring. */
  join(first: number, second: number): void {
    this.link(this.previous[second], this.next[first]);
    this.link(first, second);
  }

  delete(edge: number): void {
    for (const dart of [2 * edge, 2 * edge + 1]) {
      const next = this.next[dart];
      if (this.rootDart === dart) this.rootDart = next === dart ? undefined : next;
      this.link(this.previous[dart], next);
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
    this.join(2 * edge, this.next[2 * edge + 1]);
    this.delete(edge);
  }

  private link(dart: number, next: number): void {
    this.next[dart] = next;
    this.previous[next] = dart;
  }
}
