import { type EdgeList, NONE, type Rotation } from '../../algorithms/edge-list.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import { Rings } from '../../algorithms/rings.js';
import { zeros } from '../../runtime/pool.js';

class MovableRings extends Rings {
  /** Takes a dart out of its ring. */
  skip(dart: number): void {
    this.link(this.counterclockwise[dart], this.clockwise[dart]);
  }
}

/** A simple plane graph that grows, by steps that keep it plane, up to a given node count. */
export class PlaneGraph {
  order: number;
  readonly degrees: Int32Array;
  /** One dart of each node. */
  readonly dartAt: Int32Array;
  readonly ends: Int32Array;
  private readonly rings: MovableRings;
  private dartCount: number;

  constructor(graph: EdgeList, mostNodes: number) {
    this.order = graph.order;
    this.dartCount = graph.ends.length;
    this.ends = zeros(6 * mostNodes);
    this.ends.set(graph.ends);
    this.rings = new MovableRings(this.ends.length, embed(graph) as Rotation);
    this.degrees = zeros(mostNodes);
    this.dartAt = zeros(mostNodes);
    for (let dart = 0; dart < this.dartCount; dart++) this.attach(dart, this.ends[dart]);
  }

  /** The dart `steps` places clockwise round the same node. */
  turn(dart: number, steps: number): number {
    for (; steps > 0; steps--) dart = this.rings.clockwise[dart];
    return dart;
  }

  /**
   * Hands `count` darts of a node, clockwise from `first`, to a new node, and joins the two. Returns the
   * dart from the old node to the new one. With two darts or more on each side, it keeps a graph 3-connected.
   *
   *     a   c        a       c
   *      \ /          \     /
   *       u      →     u───v
   *      / \          /     \
   *     b   d        b       d
   */
  split(first: number, count: number): number {
    const { rings, ends } = this;
    const [node, newNode, joint] = [ends[first], this.order++, this.newEdge()];
    rings.insertBefore(first, joint);
    this.attach(joint, node);
    rings.insertAfter(NONE, joint ^ 1);
    this.attach(joint ^ 1, newNode);
    for (let moved = 0; moved < count; moved++) {
      const dart = rings.clockwise[joint];
      rings.skip(dart);
      rings.insertBefore(joint ^ 1, dart);
      this.degrees[node]--;
      this.attach(dart, newNode);
    }
    return joint;
  }

  /** Adds the edge that closes a triangle over `dart` and the next dart of the face on its left. */
  cutCorner(dart: number): void {
    const { rings, ends } = this;
    const [arrival, chord] = [rings.clockwise[dart ^ 1] ^ 1, this.newEdge()];
    rings.insertBefore(dart, chord);
    this.attach(chord, ends[dart]);
    rings.insertAfter(arrival, chord ^ 1);
    this.attach(chord ^ 1, ends[arrival]);
  }

  finish(): EdgeList {
    return { order: this.order, ends: this.ends.subarray(0, this.dartCount) };
  }

  private newEdge(): number {
    return (this.dartCount += 2) - 2;
  }

  private attach(dart: number, node: number): void {
    this.ends[dart] = node;
    this.dartAt[node] = dart;
    this.degrees[node]++;
  }
}
