import type { Shape } from '../../algorithms/edge-list.js';
import { addIfNew } from '../../algorithms/lists.js';
import { edit, type Edit } from '../edit/edit.js';
import { compose, type Reduction } from '../edit/reduction.js';
import { memberFrom } from '../edit/repair.js';
import type { Space } from '../space.js';
import { fingerprintOf } from './fingerprint.js';
import { edgeAdditions, edgeDeletions, edgeMoves, nodeMerges, nodeRemovals } from './steps.js';

/** The most attempts for each pair of kinds of step. */
const MOST_ATTEMPTS = 400;

type Steps = (shape: Shape, multi: boolean) => Iterable<Edit>;

/**
 * Members of the space that are two steps away from a small graph. The graph between may be outside the
 * space, or one on which the property holds: an odd cycle stays odd only if two edges are contracted.
 * With `isDistinct`, no two of them are isomorphic.
 */
export function nearby(space: Space, shape: Shape, isDistinct: boolean): Iterable<Reduction> {
  const { multi } = space;
  const seen = new Set<number>();
  const isFresh = (reduction: Reduction): boolean =>
    !isDistinct || addIfNew(seen, fingerprintOf(reduction.shape).hash);
  const after = (steps: Steps): Reduction[] => Array.from(steps(shape, multi), (step) => edit(shape, step));

  function* then(first: Reduction, steps: Steps): Iterable<Reduction> {
    if (first.shape.ends.length === 0) return;
    for (const step of steps(first.shape, multi)) yield compose(first, edit(first.shape, step));
  }

  function* members(reductions: Iterable<Reduction>): Iterable<Reduction> {
    let attempts = 0;
    for (const reduction of reductions) {
      const member = isFresh(reduction) && memberFrom(space, reduction);
      if (member) yield member;
      if (++attempts === MOST_ATTEMPTS) return;
    }
  }

  if (shape.ends.length === 0) return [];
  const fewerNodes = after(nodeRemovals).filter(isFresh);
  const fewerEdges = after(edgeDeletions).filter(isFresh);
  const pairs: [Reduction[], Steps][] = [
    [fewerNodes, nodeRemovals],
    [fewerNodes, edgeAdditions],
    [fewerNodes, edgeDeletions],
    [fewerEdges, edgeDeletions],
    [fewerNodes, edgeMoves],
    [fewerEdges, edgeMoves],
  ];
  const sources = pairs.map(([firsts, steps]) => inTurns(firsts.map((first) => then(first, steps))));
  return inTurns([...sources, after(nodeMerges)].map(members));
}

/** The first item of each source, then the second of each, and so on. */
function* inTurns<Item>(sources: readonly Iterable<Item>[]): Iterable<Item> {
  const open = new Set(sources.map((source) => source[Symbol.iterator]()));
  while (open.size > 0) {
    for (const iterator of open) {
      const next = iterator.next();
      if (next.done) open.delete(iterator);
      else yield next.value;
    }
  }
}
