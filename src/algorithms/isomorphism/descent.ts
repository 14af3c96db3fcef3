import { Int32s } from '../../runtime/typed-arrays.js';
import type { Partition } from './partition.js';

/**
 * A record of pinning one node after another, until each has a cell of its own. An isomorphism search
 * repeats it in another graph. A moment on the way is named by the number of cells at that moment.
 */
export interface Descent {
  /** The cell that each of the prescribed nodes was in, when its turn came. */
  readonly pinnedCells: readonly number[];
  /** For each cell, the node that it holds in the end, and the cell that it was split from. */
  readonly nodeOf: Int32Array;
  readonly parentOf: Int32Array;
  readonly trace: Int32Array;
  /** For each moment, an earlier one: if a search fails from here, no other choice made since then can help. */
  readonly blame: Int32Array;
}

/** Pins the given nodes and then others, and leaves the partition as it was. */
export function descend(partition: Partition, pinned: readonly number[]): Descent {
  const { order, cellCount } = partition;
  const pinnedCells = pinned.map((node) => {
    const cell = partition.cellOf[node];
    partition.pin(node);
    return cell;
  });
  // The newest cell goes first. That finishes one part of the graph before it starts on another, so a
  // wrong choice shows before unrelated choices pile up on it.
  const open: number[] = [];
  for (let listed = 0; partition.cellCount < order;) {
    while (listed < partition.cellCount) open.push(listed++);
    const cell = open[open.length - 1];
    if (partition.sizeOf(cell) === 1) open.pop();
    else partition.pin(partition.firstOf(cell));
  }
  const nodeOf = new Int32s(order);
  for (let cell = 0; cell < order; cell++) nodeOf[cell] = partition.firstOf(cell);
  const descent = {
    pinnedCells,
    nodeOf,
    parentOf: partition.parentOf.slice(0, order),
    trace: partition.trace.toArray(),
    blame: blameIn(partition),
  };
  partition.undo(cellCount);
  return descent;
}

/**
 * A node is settled once it has a cell of its own. If the nodes settled between two moments have no
 * unsettled neighbor, they are whole components of what was unsettled at the first. Equal components cancel,
 * so matching them in another way cannot help the rest. The blame thus goes to the last node to be
 * settled that still has an unsettled neighbor.
 */
function blameIn(partition: Partition): Int32Array {
  const { order, parentOf, cellOf, firstSlot, neighbors } = partition;
  const settledAt = new Int32s(order);
  for (let cell = 1; cell < order; cell++) settledAt[cell] = settledAt[parentOf[cell]] = cell + 1;
  // For each moment, when the last neighbor of the nodes settled at that moment is settled.
  const neededUntil = new Int32s(order + 1);
  for (let node = 0; node < order; node++) {
    const moment = settledAt[cellOf[node]];
    for (let slot = firstSlot[node]; slot < firstSlot[node + 1]; slot++) {
      const later = settledAt[cellOf[neighbors[slot]]];
      if (later > neededUntil[moment]) neededUntil[moment] = later;
    }
  }
  partition.work += order + firstSlot[order];

  const blame = new Int32s(order);
  const needed = [0];
  neededUntil[0] = order;
  for (let moment = 1; moment < order; moment++) {
    needed.push(moment);
    while (neededUntil[needed[needed.length - 1]] <= moment) needed.pop();
    blame[moment] = needed[needed.length - 1];
  }
  return blame;
}
