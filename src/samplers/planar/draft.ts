import { IntStack } from '../../algorithms/int-stack.js';
import { zeros } from '../../runtime/pool.js';

export const [BLOCK, SERIES, CORE] = [0, 1, 2];
const NOBODY = -1;

/**
 * A graph under construction, with the parts that are yet to be drawn. A part is four numbers: its
 * kind, its size and its two poles. (A block has one pole.)
 *
 * Some parts are kept or rejected by the degree of one node. During such a trial, the parts at that
 * node are `urgent`, and all others wait, so a rejection wastes little and trials never nest.
 */
export class Draft {
  order = 0;
  readonly ends = new IntStack();
  readonly urgent = new IntStack();
  readonly waiting = new IntStack();
  /** The node on trial. It is always the first end of an edge, and the first pole of a part. */
  private watched = NOBODY;
  /** How many more edges the node on trial may get. */
  room = 0;

  private trialOrder = 0;
  private trialEnds = 0;
  private trialWaiting = 0;

  addEdge(from: number, to: number): void {
    this.ends.pushPair(from, to);
    if (from === this.watched) this.room--;
  }

  addPart(kind: number, size: number, from: number, to: number): void {
    const parts = from === this.watched ? this.urgent : this.waiting;
    parts.pushPair(kind, size);
    parts.pushPair(from, to);
  }

  startTrial(node: number, mostDegree: number): void {
    this.watched = node;
    this.room = mostDegree;
    this.trialOrder = this.order;
    this.trialEnds = this.ends.length;
    this.trialWaiting = this.waiting.length;
  }

  /** Whether `node` is on trial and has no room for `degree` more edges and one per urgent part. If so, it has lost. */
  losesTrial(node: number, degree: number): boolean {
    if (node !== this.watched || degree + (this.urgent.length >> 2) <= this.room) return false;
    this.room = -1;
    return true;
  }

  /** Whether the node stayed within its degree. If not, all that the trial added is taken back. */
  endTrial(): boolean {
    this.watched = NOBODY;
    if (this.room >= 0) return true;
    this.cutBack(this.trialOrder, this.trialEnds, this.trialWaiting);
    return false;
  }

  cutBack(order: number, ends: number, waiting: number): void {
    this.watched = NOBODY;
    this.order = order;
    this.ends.length = ends;
    this.waiting.length = waiting;
    this.urgent.length = 0;
  }

  /** A copy of the edges. */
  takeEnds(): Int32Array {
    const { items, length } = this.ends;
    const ends = zeros(length);
    for (let dart = 0; dart < length; dart++) ends[dart] = items[dart];
    return ends;
  }

  /** Gives large arrays back. */
  release(): void {
    this.ends.release();
    this.waiting.release();
  }
}
