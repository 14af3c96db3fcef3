import type { EdgeList } from './edge-list.js';
import { Partition } from './partition.js';

const Int32s = Int32Array;

/** For each node of one graph, its image in another. */
export type Mapping = Int32Array;

/** Thrown by a search that has used up the work it was allowed. */
export class WorkLimitError extends RangeError {}

/** A record of pinning one node after another, until each has a cell of its own. */
export interface Descent {
  readonly source: Partition;
  /** The cell that each of the prescribed nodes was in, when its turn came. */
  readonly pinnedCells: readonly number[];
  readonly cellOf: Int32Array;
  readonly parentOf: Int32Array;
  readonly trace: Int32Array;
}

/**
 * An isomorphism from one graph to the other, if there is one. Loops and parallel edges count.
 *
 * This is individualization and refinement (McKay and Piperno, 2014). Nodes of the first graph are pinned
 * until refinement tells all nodes apart. The search then tries each way to do the same in the second.
 */
export function findIsomorphism(
  first: EdgeList,
  second: EdgeList,
  workLimit = Infinity,
): Mapping | undefined {
  if (first.order !== second.order || first.ends.length !== second.ends.length) return undefined;
  if (first.order === 0) return new Int32s(0);
  const source = new Partition().load(first);
  const target = new Partition().load(second);
  if (source.cellCount !== target.cellCount) return undefined;
  if (source.trace.some((hash, cell) => hash !== target.trace[cell])) return undefined;
  return findMatch(target, descend(source, []), [], workLimit);
}

/** Pins the given nodes and then others, and leaves the partition as it was. */
export function descend(source: Partition, pinned: readonly number[]): Descent {
  const { order, cellCount } = source;
  const pinnedCells = pinned.map((node) => {
    const cell = source.cellOf[node];
    source.pin(node);
    return cell;
  });
  // The newest cell goes first. That finishes one part of the graph before it starts on another, so a
  // wrong choice shows before unrelated choices pile up on it.
  const open: number[] = [];
  for (let listed = 0; source.cellCount < order;) {
    while (listed < source.cellCount) open.push(listed++);
    const cell = open[open.length - 1];
    if (source.sizeOf(cell) === 1) open.pop();
    else source.pin(source.firstOf(cell));
  }
  const descent = {
    source,
    pinnedCells,
    cellOf: source.cellOf.slice(0, order),
    parentOf: source.parentOf.slice(0, order),
    trace: source.trace.slice(0, order),
  };
  source.undo(cellCount);
  return descent;
}

/**
 * An isomorphism from the descent's graph to the target's that maps the descent's pinned nodes to
 * `pinned`, if there is one. Both must have started from matching cells. Leaves the target as it was.
 */
export function findMatch(
  target: Partition,
  descent: Descent,
  pinned: readonly number[],
  workLimit = Infinity,
): Mapping | undefined {
  const { cellCount } = target;
  const canStart = pinned.every(
    (node, index) => target.cellOf[node] === descent.pinnedCells[index] && target.pin(node, descent.trace),
  );
  let outcome: Outcome = {};
  // A search yields the searches that it needs, so that their depth does not burden the call stack.
  for (const searches = canStart ? [search(target, descent)] : []; searches.length > 0;) {
    if (target.work > workLimit) throw new WorkLimitError(`The search took more than ${workLimit} steps.`);
    const step = searches[searches.length - 1].next(outcome);
    if (step.done) {
      outcome = step.value;
      searches.pop();
    } else {
      searches.push(step.value);
    }
  }
  target.undo(cellCount);
  return outcome.mapping;
}

interface Outcome {
  readonly mapping?: Mapping;
  /** After a failure: orbits of the automorphisms found on the way. They fix every pinned node. */
  readonly orbits?: Orbits;
}

type Search = Generator<Search, Outcome, Outcome>;

/**
 * Tries each node of the cell that the descent split next. Where a node has failed, so will every node
 * that an automorphism maps it to. Without skipping those, k equal parts would be tried in k! orders.
 */
function* search(target: Partition, descent: Descent): Search {
  const { order, cellCount } = target;
  if (cellCount === order) return { mapping: checkedMapping(target, descent) };
  const cell = descent.parentOf[cellCount];
  if (cell >= cellCount || target.sizeOf(cell) === 1) return {};

  const first = target.firstOf(cell);
  let orbits: Orbits | undefined;
  // The descent from the node whose failure cost most. Cheap failures are not worth looking for an automorphism.
  let failed: Descent | undefined;
  let highestCost = 2 * (order + target.firstSlot[order]);
  for (const node of candidatesIn(target, cell, first)) {
    if (orbits && (orbits.lowestOf(node) < node || orbits.lowestOf(first) === node)) continue;
    if (target.pin(node, descent.trace)) {
      const automorphism = failed && (yield search(target, failed)).mapping;
      if (automorphism) {
        (orbits ??= new Orbits(order)).merge(automorphism);
      } else {
        const workBefore = target.work;
        const outcome = yield search(target, descent);
        if (outcome.mapping) {
          target.undo(cellCount);
          return outcome;
        }
        if (outcome.orbits) orbits = orbits?.merge(outcome.orbits.links) ?? outcome.orbits;
        if (target.work - workBefore > highestCost) {
          highestCost = target.work - workBefore;
          failed = descend(target, []);
        }
      }
    }
    target.undo(cellCount);
  }
  return { orbits };
}

/** One node, and then the others in ascending order. They are listed only if the first has failed. */
function* candidatesIn(target: Partition, cell: number, first: number): Generator<number> {
  yield first;
  for (const node of target.membersOf(cell)) if (node !== first) yield node;
}

/** Maps each node to the target's node in the same cell. Traces are only hashes, so every edge is checked. */
function checkedMapping(target: Partition, { source, cellOf }: Descent): Mapping | undefined {
  const mapping = cellOf.map((cell) => target.firstOf(cell));
  const surplus = new Int32s(target.order);
  target.work += target.order + target.firstSlot[target.order];
  for (let node = 0; node < target.order; node++) {
    const image = mapping[node];
    if (source.degreeOf(node) !== target.degreeOf(image)) return undefined;
    for (let slot = source.firstSlot[node]; slot < source.firstSlot[node + 1]; slot++) {
      surplus[mapping[source.neighbors[slot]]]++;
    }
    for (let slot = target.firstSlot[image]; slot < target.firstSlot[image + 1]; slot++) {
      if (surplus[target.neighbors[slot]]-- === 0) return undefined;
    }
  }
  return mapping;
}

/** The classes of items that some permutations map to each other, as a union-find forest. */
export class Orbits {
  /** Each item links to a lower one of its orbit, or to itself. */
  readonly links: Int32Array;

  constructor(size: number) {
    this.links = new Int32s(size).map((_, item) => item);
  }

  lowestOf(item: number): number {
    const { links } = this;
    for (; links[item] !== item; item = links[item]) links[item] = links[links[item]];
    return item;
  }

  /** Puts each item in one orbit with its image. */
  merge(images: Int32Array): this {
    for (let item = 0; item < images.length; item++) {
      const own = this.lowestOf(item);
      const other = this.lowestOf(images[item]);
      if (own < other) this.links[other] = own;
      else this.links[own] = other;
    }
    return this;
  }
}
