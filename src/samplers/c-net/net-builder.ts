import type { Shape } from '../../algorithms/edge-list.js';
import { IntStack } from '../../algorithms/int-stack.js';
import { rootOf } from '../../algorithms/union-find.js';
import { Int32s } from '../../runtime/typed-arrays.js';

/**
 * A c-net without its root edge s→t, as the two paths from s to t that would bound its faces.
 * Each is a list of darts. The steps below work at the end of the paths:
 *
 *       .--- outer --- u
 *      /                \
 *     s     the rest     t
 *      \                /
 *       '--- inner --- v
 */
export interface Net {
  readonly outer: number[];
  inner: number[];
  /** A dart of the edge u–v, after a step that leaves one. */
  brace: number;
}

const REMOVED = -1;

/** Undoes the steps of the decomposition of c-nets. Nets may be built side by side, and then glued. */
export class NetBuilder {
  private readonly ends = new IntStack();
  /** For each node, the node that it was glued to, or itself. */
  private readonly gluedTo = new IntStack();

  /** The smallest net: a triangle, whose outer edge runs beside the root edge. */
  triangle(): Net {
    const source = this.addNode();
    const target = this.addNode();
    const apex = this.addNode();
    const inner = [this.join(source, apex), this.join(apex, target)];
    return { outer: [this.join(source, target)], inner, brace: REMOVED };
  }

  /** Moves the root edge on to u, so that t becomes an inner node. The old root edge may stay. */
  coverTarget(net: Net, keepsRoot: boolean): void {
    const last = takeLast(net.outer);
    if (keepsRoot) net.inner = [this.join(this.ends.items[net.inner[0]], this.ends.items[last ^ 1])];
    net.inner.push(last ^ 1);
  }

  /** Joins a new t to both ends of the last edge of one path. That edge may stay. */
  addTarget(net: Net, path: 'inner' | 'outer', keepsEdge: boolean): void {
    const own = path === 'inner' ? net.inner : net.outer;
    const other = path === 'inner' ? net.outer : net.inner;
    const last = takeLast(own);
    const target = this.addNode();
    own.push(this.join(this.ends.items[last], target));
    other.push(this.join(this.ends.items[last ^ 1], target));
    if (keepsEdge) net.brace = last;
    else this.remove(last);
  }

  /** Puts a new u in the middle of the edge from u to t. */
  subdivideOuter(net: Net): void {
    const last = takeLast(net.outer);
    const middle = this.addNode();
    net.outer.push(last, this.join(middle, this.ends.items[last ^ 1]));
    this.ends.items[last ^ 1] = middle;
  }

  /**
   * Replaces the t of `net`, which lies in the triangle t, u, v, by the mirror image of `part`. The
   * part's t and v are glued to u and v, and its s is the new t. The edge u–v may stay.
   */
  glue(net: Net, part: Net, keepsBrace: boolean): void {
    const [outer, inner, seam] = [takeLast(net.outer), takeLast(net.inner), takeLast(part.inner)];
    this.gluedTo.items[this.nodeAt(seam ^ 1)] = this.nodeAt(outer);
    this.gluedTo.items[this.nodeAt(seam)] = this.nodeAt(inner);
    this.remove(outer);
    this.remove(inner);
    this.remove(seam);
    if (!keepsBrace) this.remove(net.brace);
    while (part.outer.length > 0) net.outer.push(takeLast(part.outer) ^ 1);
    while (part.inner.length > 0) net.inner.push(takeLast(part.inner) ^ 1);
  }

  /** Adds the root edge to the one net that is left, numbers the nodes that remain, and starts afresh. */
  finish(net: Net): Shape {
    const root = this.join(
      this.ends.items[net.outer[0]],
      this.ends.items[net.outer[net.outer.length - 1] ^ 1],
    );
    const numbers = new Int32s(this.gluedTo.length).fill(REMOVED);
    const ends = new Int32s(this.ends.length);
    let order = 0;
    let length = 0;
    for (let dart = 0; dart < ends.length; dart++) {
      if (this.ends.items[dart] === REMOVED) continue;
      const node = this.nodeAt(dart);
      if (numbers[node] === REMOVED) numbers[node] = order++;
      ends[length++] = numbers[node];
    }
    const outerFace = [root ^ 1, ...net.outer.toReversed()].map((dart) => numbers[this.nodeAt(dart ^ 1)]);
    this.ends.length = this.gluedTo.length = 0;
    return { order, ends: ends.subarray(0, length), outerFace };
  }

  private addNode(): number {
    const node = this.gluedTo.length;
    this.gluedTo.push(node);
    return node;
  }

  /** Adds an edge, and returns its dart that leaves `from`. */
  private join(from: number, to: number): number {
    this.ends.pushPair(from, to);
    return this.ends.length - 2;
  }

  private remove(dart: number): void {
    this.ends.items[dart] = this.ends.items[dart ^ 1] = REMOVED;
  }

  private nodeAt(dart: number): number {
    return rootOf(this.gluedTo.items, this.ends.items[dart]);
  }
}

function takeLast(path: number[]): number {
  return path.pop() as number;
}
