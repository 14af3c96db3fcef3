import { Int32s } from '../../runtime/typed-arrays.js';
import type { EdgeList } from '../edge-list.js';
import { Orbits } from '../union-find.js';
import { descend, type Descent } from './descent.js';
import { Partition } from './partition.js';

const { min } = Math;

/** Looking for an automorphism may cost this many times the failure that it would spare. */
const AUTOMORPHISM_ALLOWANCE = 16;

/** For each node of one graph, its image in another. */
export type Mapping = Int32Array;

/** Thrown by a search that has used up the work it was allowed. */
export class WorkLimitError extends RangeError {}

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
  const descent = descend(source, []);
  const startsAlike = target.trace.toArray().every((entry, at) => entry === descent.trace[at]);
  return startsAlike ? findMatch(target, descent, [], workLimit) : undefined;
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
  for (const searches = canStart ? [search(target, descent, workLimit)] : []; searches.length > 0;) {
    const step = searches[searches.length - 1].next(outcome);
    if (step.done) {
      outcome = step.value;
      searches.pop();
    } else {
      searches.push(step.value);
    }
  }
  target.undo(cellCount);
  if (outcome.mapping || target.work <= workLimit) return outcome.mapping;
  throw new WorkLimitError(`The search took more than ${workLimit} steps.`);
}

interface Outcome {
  readonly mapping?: Mapping;
  /** After a failure: the choices made since there were this many cells had no part in it. */
  readonly blame?: number;
  /** After a failure: orbits of the automorphisms found on the way. They fix every pinned node. */
  readonly orbits?: Orbits;
}

type Search = Generator<Search, Outcome, Outcome>;

/**
 * Tries each node of the cell that the descent split next, and may leave the last one pinned. Two rules keep it
 * from trying k equal parts in k! orders. It never goes back on a choice that had no part in a failure.
 * And where a node has failed, it skips every node that an automorphism maps that one to.
 */
function* search(target: Partition, descent: Descent, workLimit: number): Search {
  const { order, cellCount } = target;
  if (cellCount === order) return { mapping: mappingTo(target, descent) };
  const cell = descent.parentOf[cellCount];
  // Most automorphisms leave most nodes in place.
  const same = descent.nodeOf[cellCount];
  const first = target.cellOf[same] === cell ? same : target.firstOf(cell);
  let orbits: Orbits | undefined;
  // The descent from the node whose failure cost most. A cheap failure is not worth an automorphism.
  let failed: Descent | undefined;
  let highestCost = (order + target.firstSlot[order]) / 4;

  for (const node of candidatesIn(target, cell, first)) {
    if (target.work > workLimit) return { blame: 0 };
    if (orbits && (orbits.lowestOf(node) < node || orbits.lowestOf(first) === node)) continue;
    if (failed) {
      const allowance = min(workLimit, target.work + AUTOMORPHISM_ALLOWANCE * highestCost);
      const { mapping }: Outcome = target.pin(node, failed.trace)
        ? yield search(target, failed, allowance)
        : {};
      target.undo(cellCount);
      if (mapping) {
        (orbits ??= new Orbits(order)).merge(mapping);
        continue;
      }
      if (target.work > allowance) failed = undefined;
    }
    const workBefore = target.work;
    const outcome: Outcome = target.pin(node, descent.trace) ? yield search(target, descent, workLimit) : {};
    if (outcome.mapping || (outcome.blame ?? order) <= cellCount) return outcome;
    target.undo(cellCount);
    if (outcome.orbits) orbits = orbits?.merge(outcome.orbits.links) ?? outcome.orbits;
    if (target.work - workBefore > highestCost) {
      highestCost = target.work - workBefore;
      failed = descend(target, [node]);
    }
  }
  return { orbits, blame: descent.blame[cellCount] };
}

/** The traces agree all the way, so nodes in the same cell have their neighbors in the same cells. */
function mappingTo(target: Partition, { nodeOf }: Descent): Mapping {
  const mapping = new Int32s(target.order);
  for (let cell = 0; cell < target.order; cell++) mapping[nodeOf[cell]] = target.firstOf(cell);
  return mapping;
}

/** One node, and then the others in ascending order. They are listed only if the first has failed. */
function* candidatesIn(target: Partition, cell: number, first: number): Generator<number> {
  yield first;
  for (const node of target.membersOf(cell)) if (node !== first) yield node;
}
