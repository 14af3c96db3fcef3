import { zeros } from '../../runtime/pool.js';
import { Bytes } from '../../runtime/typed-arrays.js';
import { edgeCountOf, type EdgeList, NONE } from '../edge-list.js';
import type { PalmTree } from './palm-tree.js';

// A conflict pair is two intervals of back edges that must lie on opposite sides of the tree. It takes
// four slots of the stack: the lowest and the highest returning edge of each interval, or NONE.
const LEFT_LOW = 0;
const LEFT_HIGH = 1;
const RIGHT_LOW = 2;
const RIGHT_HIGH = 3;
const PAIR = 4;

/**
 * The testing phase of the left-right planarity test (de Fraysseix and Rosenstiehl, as told by Brandes,
 * 2009). A graph is planar when each back edge can pass left or right of the tree without a crossing:
 *
 *       a   b      At the fork f, the edge to a has a return edge that ends above the
 *      / \ / \     lowpoint of the edge to b. Any return edge of b that ends above the
 *     |   f   |    lowpoint of the edge to a must then take the other side.
 *      \  |   |
 *       `-o   |
 *         |  /
 *         o-'
 */
export class LeftRightTest {
  /** For each edge, the edge that its side is relative to. It also chains an interval, high to low. */
  private readonly reference: Int32Array;
  /** For each edge, 1 if it lies opposite its reference or, without a reference, on the left. */
  private readonly flipped: Uint8Array;
  /** For each edge, a return edge that reaches its lowpoint. */
  private readonly lowestReturn: Int32Array;
  /** For each edge, where the stack ended when the search entered it. */
  private readonly stackBottom: Int32Array;
  private readonly stack: Int32Array;
  private stackEnd = 0;

  constructor(
    private readonly graph: EdgeList,
    private readonly tree: PalmTree,
  ) {
    const size = edgeCountOf(graph);
    this.reference = zeros(size).fill(NONE);
    this.flipped = new Bytes(size);
    this.lowestReturn = zeros(size);
    this.stackBottom = zeros(size);
    this.stack = zeros(PAIR * size);
  }

  /** Runs the test, once, and says whether the graph is planar. */
  run(): boolean {
    const { order, ends } = this.graph;
    const { parentEdge, forward, firstOut, nextOut } = this.tree;
    for (let root = 0; root < order; root++) {
      if (parentEdge[root] !== NONE) continue;
      let node = root;
      let edge = firstOut[root];
      while (edge !== NONE || node !== root) {
        if (edge === NONE) {
          edge = parentEdge[node];
          node = ends[forward[edge]];
          this.leaveTreeEdge(edge, node);
        } else {
          this.stackBottom[edge] = this.stackEnd;
          const target = ends[forward[edge] ^ 1];
          if (parentEdge[target] === edge) {
            node = target;
            edge = firstOut[target];
            continue;
          }
          this.lowestReturn[edge] = edge;
          this.push(NONE, NONE, edge, edge);
        }
        if (!this.addConstraints(edge, node)) return false;
        edge = nextOut[edge];
      }
    }
    return true;
  }

  /** After a run that succeeded: for each edge, 1 if it lies on the left. */
  sides(): Uint8Array {
    const { reference, flipped, stack: chain } = this;
    for (let first = 0; first < reference.length; first++) {
      let length = 0;
      for (let edge = first; reference[edge] !== NONE; edge = reference[edge]) chain[length++] = edge;
      while (length > 0) {
        const edge = chain[--length];
        flipped[edge] ^= flipped[reference[edge]];
        reference[edge] = NONE;
      }
    }
    return flipped;
  }

  /** Sets the return edges of `edge` against those of the earlier edges from `source`. */
  private addConstraints(edge: number, source: number): boolean {
    const { stack, reference, lowestReturn } = this;
    const { height, lowpoint, parentEdge, firstOut } = this.tree;
    if (lowpoint[edge] >= height[source]) return true;
    const parent = parentEdge[source];
    if (edge === firstOut[source]) {
      lowestReturn[parent] = lowestReturn[edge];
      return true;
    }

    // The edge's own return edges all go to one side, here called the right.
    let rightLow = NONE;
    let rightHigh = NONE;
    do {
      const pair = (this.stackEnd -= PAIR);
      if (stack[pair + LEFT_LOW] !== NONE) this.swapSides(pair);
      if (stack[pair + LEFT_LOW] !== NONE) return false;
      const low = stack[pair + RIGHT_LOW];
      if (lowpoint[low] > lowpoint[parent]) {
        if (rightLow === NONE) rightHigh = stack[pair + RIGHT_HIGH];
        else reference[rightLow] = stack[pair + RIGHT_HIGH];
        rightLow = low;
      } else {
        reference[low] = lowestReturn[parent];
      }
    } while (this.stackEnd > this.stackBottom[edge]);

    // Earlier return edges that end above the edge's lowpoint go to the left.
    let leftLow = NONE;
    let leftHigh = NONE;
    while (this.stackEnd > 0) {
      const pair = this.stackEnd - PAIR;
      if (this.endsAbove(stack[pair + RIGHT_HIGH], edge)) this.swapSides(pair);
      if (this.endsAbove(stack[pair + RIGHT_HIGH], edge)) return false;
      if (!this.endsAbove(stack[pair + LEFT_HIGH], edge)) break;
      this.stackEnd = pair;
      if (stack[pair + RIGHT_LOW] !== NONE) {
        if (rightLow === NONE) rightHigh = stack[pair + RIGHT_HIGH];
        else reference[rightLow] = stack[pair + RIGHT_HIGH];
        rightLow = stack[pair + RIGHT_LOW];
      }
      if (leftLow === NONE) leftHigh = stack[pair + LEFT_HIGH];
      else reference[leftLow] = stack[pair + LEFT_HIGH];
      leftLow = stack[pair + LEFT_LOW];
    }
    if (leftLow !== NONE || rightLow !== NONE) this.push(leftLow, leftHigh, rightLow, rightHigh);
    return true;
  }

  /** Drops the back edges that end at `source`, and puts `edge` on the side of its highest return edge. */
  private leaveTreeEdge(edge: number, source: number): void {
    const { stack } = this;
    const { lowpoint } = this.tree;
    const height = this.tree.height[source];
    while (this.stackEnd > 0 && this.lowpointOfPair(this.stackEnd - PAIR) === height) {
      this.stackEnd -= PAIR;
      const leftLow = stack[this.stackEnd + LEFT_LOW];
      if (leftLow !== NONE) this.flipped[leftLow] = 1;
    }
    if (this.stackEnd === 0) return;
    const pair = this.stackEnd - PAIR;
    this.trimInterval(pair + LEFT_LOW, stack[pair + RIGHT_LOW], height);
    this.trimInterval(pair + RIGHT_LOW, stack[pair + LEFT_LOW], height);
    if (lowpoint[edge] < height) {
      const left = stack[pair + LEFT_HIGH];
      const right = stack[pair + RIGHT_HIGH];
      this.reference[edge] = right === NONE || this.endsAbove(left, right) ? left : right;
    }
  }

  /** Drops the edges that end at `height` from the interval whose two slots begin at `slot`. */
  private trimInterval(slot: number, oppositeLow: number, height: number): void {
    const { stack, reference } = this;
    const low = stack[slot];
    let high = stack[slot + 1];
    while (high !== NONE && this.tree.lowpoint[high] === height) high = reference[high];
    stack[slot + 1] = high;
    if (high !== NONE || low === NONE) return;
    reference[low] = oppositeLow;
    this.flipped[low] = 1;
    stack[slot] = NONE;
  }

  private endsAbove(backEdge: number, other: number): boolean {
    return backEdge !== NONE && this.tree.lowpoint[backEdge] > this.tree.lowpoint[other];
  }

  private lowpointOfPair(pair: number): number {
    const left = this.stack[pair + LEFT_LOW];
    const right = this.stack[pair + RIGHT_LOW];
    return this.tree.lowpoint[
      left === NONE || (right !== NONE && this.endsAbove(left, right)) ? right : left
    ];
  }

  private swapSides(pair: number): void {
    const { stack } = this;
    for (let slot = pair + LEFT_LOW; slot <= pair + LEFT_HIGH; slot++) {
      const left = stack[slot];
      stack[slot] = stack[slot + RIGHT_LOW];
      stack[slot + RIGHT_LOW] = left;
    }
  }

  private push(leftLow: number, leftHigh: number, rightLow: number, rightHigh: number): void {
    const { stack, stackEnd: pair } = this;
    stack[pair + LEFT_LOW] = leftLow;
    stack[pair + LEFT_HIGH] = leftHigh;
    stack[pair + RIGHT_LOW] = rightLow;
    stack[pair + RIGHT_HIGH] = rightHigh;
    this.stackEnd = pair + PAIR;
  }
}
