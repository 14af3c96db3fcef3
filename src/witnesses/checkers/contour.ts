import type { Rotation } from '../../algorithms/edge-list.js';

/** A node of the depth-first forest. A slot is one position in one node's list. */
interface TreeNode {
  readonly depth: number;
  /** The slots at the two ends of an edge to the parent, or −1 at a root. */
  up: number;
  down: number;
  /** The least depth that the subtree has an edge to, not counting edges from this node to its parent. */
  escapeDepth: number;
  /** The slot here that leads towards that edge, and the slot at which the edge arrives. */
  escapeVia: number;
  escapeArrival: number;
}

/**
 * Judges an embedding by a walk round a spanning tree. It is planar exactly when the ends of the other
 * edges, in the order that the walk passes them, nest like brackets:
 *
 *       .---b---.
 *      / .--a--. \
 *     o-o---o---o-o       b a a b is planar, and a b a b is not.
 *
 * When the lists name neighbors, parallel edges and loops are interchangeable. Their darts are then
 * swapped between slots as the brackets close, which finds a planar choice if there is one.
 */
export class Contour {
  private readonly dartAt: number[];
  private readonly slotOf: Int32Array;
  /** For each node, its first slot, and at the end the number of slots. */
  private readonly firstSlot = [0];

  constructor(
    private readonly ends: Int32Array,
    rings: number[][],
    private readonly byEdge: boolean,
  ) {
    this.dartAt = rings.flat();
    this.slotOf = new Int32Array(ends.length);
    this.dartAt.forEach((dart, slot) => (this.slotOf[dart] = slot));
    rings.forEach((ring, node) => this.firstSlot.push(this.firstSlot[node] + ring.length));
  }

  /** Two edges that must cross, or undefined if the embedding is planar. */
  findCrossing(): [number, number] | undefined {
    const forest = this.growForest();
    const isInTree = new Uint8Array(this.dartAt.length);
    for (const node of forest) {
      if (node.up < 0) continue;
      if (!this.byEdge) this.alignWithParent(node, forest[this.target(node.up)]);
      isInTree[node.up] = isInTree[node.down] = 1;
    }
    for (const [root, { up }] of forest.entries()) {
      const first = this.firstSlot[root];
      if (up >= 0 || first === this.firstSlot[root + 1]) continue;
      const open: number[] = [];
      let slot = first;
      do {
        if (isInTree[slot]) slot = this.opposite(slot);
        else if (open.length > 0 && this.canJoin(open[open.length - 1], slot))
          this.join(open.pop() as number, slot);
        else open.push(slot);
        slot = this.turn(slot);
      } while (slot !== first);
      if (open.length > 0) return this.interleaved(open);
    }
    return undefined;
  }

  rotation(): Rotation {
    return this.slotOf.map((slot) => this.dartAt[this.turn(slot)]);
  }

  private growForest(): TreeNode[] {
    const { firstSlot } = this;
    const forest = new Array<TreeNode>(firstSlot.length - 1);
    const cursor = firstSlot.slice();
    const enter = (depth: number, down: number): TreeNode => {
      const up = down < 0 ? -1 : this.opposite(down);
      return { depth, up, down, escapeDepth: depth, escapeVia: up, escapeArrival: down };
    };
    const offer = (node: TreeNode, escapeDepth: number, escapeVia: number, escapeArrival: number): void => {
      if (escapeDepth < node.escapeDepth) Object.assign(node, { escapeDepth, escapeVia, escapeArrival });
    };
    for (let root = 0; root < forest.length; root++) {
      if (forest[root]) continue;
      forest[root] = enter(0, -1);
      for (const path = [root]; path.length > 0;) {
        const node = path[path.length - 1];
        const parent = path.at(-2);
        const here = forest[node];
        if (cursor[node] === firstSlot[node + 1]) {
          path.pop();
          if (parent !== undefined) offer(forest[parent], here.escapeDepth, here.down, here.escapeArrival);
          continue;
        }
        const slot = cursor[node]++;
        const other = this.target(slot);
        if (!forest[other]) {
          forest[other] = enter(here.depth + 1, slot);
          path.push(other);
        } else if (other !== parent) {
          offer(here, forest[other].depth, slot, this.opposite(slot));
        }
      }
    }
    return forest;
  }

  /**
   * Chooses which slots are the two ends of the tree edge, among its parallel edges. Any other path
   * between the two nodes decides it: the first parallel edge clockwise from that path at one end is the
   * first counterclockwise at the other. Without such a path, every choice is as good.
   */
  private alignWithParent(node: TreeNode, parent: TreeNode): void {
    const pathAtNode = node.escapeVia;
    const pathAtParent = node.escapeDepth < parent.depth ? parent.up : node.escapeArrival;
    const [child, above] = [this.target(node.down), this.target(node.up)];
    for (let slot = this.firstSlot[child]; slot < this.firstSlot[child + 1]; slot++) {
      if (this.target(slot) !== above) continue;
      const across = this.opposite(slot);
      if (this.turns(slot, pathAtNode) < this.turns(node.up, pathAtNode)) node.up = slot;
      if (this.turns(pathAtParent, across) < this.turns(pathAtParent, node.down)) node.down = across;
    }
    this.join(node.down, node.up);
  }

  /** Among brackets that do not cancel, the first to close and the one that opened last. */
  private interleaved(slots: number[]): [number, number] {
    const edges = slots.map((slot) => this.dartAt[slot] >> 1);
    const opened = new Set<number>();
    const closing = edges.findIndex((edge) => opened.size === opened.add(edge).size);
    return [edges[closing], edges[closing - 1]];
  }

  private canJoin(slot: number, other: number): boolean {
    if (this.byEdge) return this.opposite(slot) === other;
    return this.target(slot) === this.owner(other) && this.target(other) === this.owner(slot);
  }

  /** Swaps darts so that the two slots hold the two ends of one edge. */
  private join(slot: number, other: number): void {
    const { dartAt, slotOf } = this;
    const former = this.opposite(slot);
    [dartAt[former], dartAt[other]] = [dartAt[other], dartAt[former]];
    slotOf[dartAt[former]] = former;
    slotOf[dartAt[other]] = other;
  }

  private owner(slot: number): number {
    return this.ends[this.dartAt[slot]];
  }

  private target(slot: number): number {
    return this.ends[this.dartAt[slot] ^ 1];
  }

  private opposite(slot: number): number {
    return this.slotOf[this.dartAt[slot] ^ 1];
  }

  /** The next slot clockwise round the same node. */
  private turn(slot: number): number {
    const node = this.owner(slot);
    return slot + 1 < this.firstSlot[node + 1] ? slot + 1 : this.firstSlot[node];
  }

  /** The number of steps clockwise from one slot to another of the same node. */
  private turns(from: number, to: number): number {
    const node = this.owner(from);
    return to >= from ? to - from : to - from + this.firstSlot[node + 1] - this.firstSlot[node];
  }
}
