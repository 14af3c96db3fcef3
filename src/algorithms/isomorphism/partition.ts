import { Int32s } from '../../runtime/typed-arrays.js';
import type { EdgeList } from '../edge-list.js';
import { IntStack } from '../int-stack.js';

const { max, min } = Math;

const END_OF_TURN = -1;

/**
 * Sorts the nodes into cells until all nodes of a cell have equally many neighbors in each cell: color
 * refinement. The cells' numbers depend on the graph's structure alone, never on its node numbers, so an
 * isomorphism must map each cell to the cell with the same number.
 *
 * When a cell splits, its largest part keeps the number, and the others get the next free ones. Only those
 * need to split further cells (Hopcroft, 1971), so refining all the way takes O(m log n).
 */
export class Partition {
  order = 0;
  cellCount = 0;
  /** The steps taken so far, as a measure of time. */
  work = 0;
  cellOf = new Int32s(0);
  /** For each cell, the cell that it was split from. */
  parentOf = this.cellOf;
  /**
   * All that refinement has seen: for one cell after another, how many nodes of which cells had how many
   * neighbors in it. Once each node has its own cell, that spells out the whole graph.
   */
  readonly trace = new IntStack();
  /** The neighbors of node v are `neighbors[firstSlot[v]]` up to `neighbors[firstSlot[v + 1] − 1]`. */
  firstSlot = this.cellOf;
  neighbors = this.cellOf;

  /** Cell c is `nodes[cellStart[c]]` up to `nodes[cellEnd[c] − 1]`. */
  private nodes = this.cellOf;
  private placeOf = this.cellOf;
  private cellStart = this.cellOf;
  private cellEnd = this.cellOf;
  /** The length of the trace when each cell's turn came. */
  private traceBefore = this.cellOf;
  /** The nodes that a split touches, the key by which it sorts each, and how many of them each cell has. */
  private touched = this.cellOf;
  private keys = this.cellOf;
  private touchedCells = this.cellOf;
  private touchedIn = this.cellOf;

  /**
   * Starts over on a graph with at least one node, and refines. Nodes whose `colors` (0 or more) differ
   * start in different cells. The memory is reused, since samplers search many tiny graphs.
   */
  load({ order, ends }: EdgeList, colors?: Int32Array): this {
    if (order >= this.nodes.length) this.allocate(2 * order);
    if (ends.length > this.neighbors.length) this.neighbors = new Int32s(2 * ends.length);
    const { firstSlot, neighbors } = this;
    for (let node = 0; node <= order; node++) {
      this.nodes[node] = this.placeOf[node] = node;
      this.cellOf[node] = firstSlot[node] = 0;
    }
    for (let dart = 0; dart < ends.length; dart++) firstSlot[ends[dart]]++;
    for (let node = 0; node < order; node++) firstSlot[node + 1] += firstSlot[node];
    for (let dart = 0; dart < ends.length; dart++) neighbors[--firstSlot[ends[dart]]] = ends[dart ^ 1];
    this.order = this.cellEnd[0] = order;
    this.work = this.cellStart[0] = this.trace.length = 0;
    this.cellCount = 1;
    if (colors) {
      for (let node = 0; node < order; node++) {
        this.touched[node] = node;
        this.keys[node] = colors[node] + 1;
      }
      this.splitTouched(order);
    }
    this.refine(0);
    return this;
  }

  sizeOf(cell: number): number {
    return this.cellEnd[cell] - this.cellStart[cell];
  }

  firstOf(cell: number): number {
    return this.nodes[this.cellStart[cell]];
  }

  /** A copy of the cell's nodes, ascending. */
  membersOf(cell: number): Int32Array {
    this.work += this.sizeOf(cell);
    return this.nodes.slice(this.cellStart[cell], this.cellEnd[cell]).sort();
  }

  /**
   * Gives the node a cell of its own, and refines. Returns false as soon as the trace departs from
   * `expected`; the caller must then `undo`.
   */
  pin(node: number, expected?: Int32Array): boolean {
    const cell = this.cellOf[node];
    if (this.sizeOf(cell) === 1) return true;
    const end = this.cellEnd[cell]--;
    this.moveTo(node, end - 1);
    this.addCell(cell, end - 1, end);
    return this.refine(this.cellCount - 1, expected);
  }

  /** Goes back to when there were `cellCount` cells. */
  undo(cellCount: number): void {
    const { cellStart, cellEnd, cellOf, nodes } = this;
    if (this.cellCount > cellCount) this.trace.length = this.traceBefore[cellCount];
    while (this.cellCount > cellCount) {
      const cell = --this.cellCount;
      const parent = this.parentOf[cell];
      for (let place = cellStart[cell]; place < cellEnd[cell]; place++) cellOf[nodes[place]] = parent;
      cellStart[parent] = min(cellStart[parent], cellStart[cell]);
      cellEnd[parent] = max(cellEnd[parent], cellEnd[cell]);
    }
  }

  /** Lets each cell from `first` on split all cells by their nodes' numbers of neighbors in it. */
  private refine(first: number, expected?: Int32Array): boolean {
    const { nodes, firstSlot, neighbors, keys, touched, trace } = this;
    for (let cell = first; cell < this.cellCount; cell++) {
      let touchedCount = 0;
      for (let place = this.cellStart[cell]; place < this.cellEnd[cell]; place++) {
        const node = nodes[place];
        for (let slot = firstSlot[node]; slot < firstSlot[node + 1]; slot++) {
          if (keys[neighbors[slot]]++ === 0) touched[touchedCount++] = neighbors[slot];
        }
        this.work += 1 + firstSlot[node + 1] - firstSlot[node];
      }
      const before = (this.traceBefore[cell] = trace.length);
      this.splitTouched(touchedCount);
      if (!expected) continue;
      for (let at = before; at < trace.length; at++) if (trace.items[at] !== expected[at]) return false;
    }
    return true;
  }

  /** Splits every cell by its nodes' keys, and sets the keys back to 0. */
  private splitTouched(touchedCount: number): void {
    const { touched, touchedCells, touchedIn } = this;
    let cellsTouched = 0;
    for (let index = 0; index < touchedCount; index++) {
      const cell = this.cellOf[touched[index]];
      if (touchedIn[cell] === 0) touchedCells[cellsTouched++] = cell;
      this.moveTo(touched[index], this.cellEnd[cell] - ++touchedIn[cell]);
    }
    sortRange(touchedCells, 0, cellsTouched);
    for (let index = 0; index < cellsTouched; index++) this.splitCell(touchedCells[index]);
    this.trace.push(END_OF_TURN);
    for (let index = 0; index < touchedCount; index++) this.keys[touched[index]] = 0;
  }

  /** The cell's touched nodes are at its end. Those before them have key 0, and must cost no time. */
  private splitCell(cell: number): void {
    const { nodes, keys } = this;
    const start = this.cellStart[cell];
    const end = this.cellEnd[cell];
    const firstTouched = end - this.touchedIn[cell];
    this.touchedIn[cell] = 0;
    this.trace.push(cell);
    if (end - start === 1) return this.trace.push(keys[nodes[start]]);
    sortRange(nodes, firstTouched, end, keys);
    for (let place = firstTouched; place < end; place++) this.placeOf[nodes[place]] = place;

    // The parts are the runs of equal keys. The first largest one keeps the number of the cell.
    this.cellEnd[cell] = start;
    for (let from = start, to = max(firstTouched, start + 1); from < end; from = to++) {
      while (to < end && keys[nodes[to]] === keys[nodes[from]]) to++;
      if (to - from <= this.sizeOf(cell)) continue;
      this.cellStart[cell] = from;
      this.cellEnd[cell] = to;
    }
    for (let from = start, to = max(firstTouched, start + 1); from < end; from = to++) {
      while (to < end && keys[nodes[to]] === keys[nodes[from]]) to++;
      this.trace.pushPair(keys[nodes[from]], to - from);
      if (from !== this.cellStart[cell]) this.addCell(cell, from, to);
    }
  }

  private addCell(parent: number, start: number, end: number): void {
    const cell = this.cellCount++;
    this.parentOf[cell] = parent;
    this.cellStart[cell] = start;
    this.cellEnd[cell] = end;
    for (let place = start; place < end; place++) this.cellOf[this.nodes[place]] = cell;
  }

  private moveTo(node: number, place: number): void {
    const { nodes, placeOf } = this;
    const other = nodes[place];
    const vacated = placeOf[node];
    nodes[vacated] = other;
    placeOf[other] = vacated;
    nodes[place] = node;
    placeOf[node] = place;
  }

  private allocate(capacity: number): void {
    this.cellOf = new Int32s(capacity);
    this.parentOf = new Int32s(capacity);
    this.traceBefore = new Int32s(capacity);
    this.firstSlot = new Int32s(capacity);
    this.nodes = new Int32s(capacity);
    this.placeOf = new Int32s(capacity);
    this.cellStart = new Int32s(capacity);
    this.cellEnd = new Int32s(capacity);
    this.touched = new Int32s(capacity);
    this.keys = new Int32s(capacity);
    this.touchedCells = new Int32s(capacity);
    this.touchedIn = new Int32s(capacity);
  }
}

/** Sorts by value, or by `keys[value]`. Most ranges are tiny or in order, which suits insertion. */
function sortRange(values: Int32Array, from: number, to: number, keys?: Int32Array): void {
  for (let next = from + 1; next < to; next++) {
    const value = values[next];
    let place = next;
    for (
      ;
      place > from && (keys ? keys[values[place - 1]] > keys[value] : values[place - 1] > value);
      place--
    ) {
      values[place] = values[place - 1];
    }
    values[place] = value;
    // A long way back shows a range in disorder, on which insertion would take quadratic time.
    if (next - place > 16) {
      values.subarray(from, to).sort(keys && ((first, second) => keys[first] - keys[second]));
      return;
    }
  }
}
