import { Enumeration, type ListingConstraints, listingOptions, listingsOf } from '../families/enumeration.js';
import type { ListableFamilyName } from '../families/listable.js';
import type { SampledGraph } from '../graphology/types.js';
import { kindOf } from '../graphology/values.js';
import { ConstraintError, onBehalfOf } from '../input/constraint-error.js';
import { show } from '../input/wording.js';
import { type AllGraphsConstraints, simpleGraphOf } from './all-graphs.js';
import { failure, type Fault } from './failure.js';

/** What `exhaustive` takes: the constraints of `allGraphs`, and how many shuffles of each graph to try. */
export type ExhaustiveConstraints<Name extends ListableFamilyName> = AllGraphsConstraints<Name> &
  ListingConstraints;

/* eslint-disable @typescript-eslint/no-invalid-void-type -- The predicates have fast-check's own types. */

/**
 * Runs a predicate on one graph of each isomorphism class, smallest first, and returns the number of graphs.
 * As in fast-check, it fails by throwing or by returning false, and `fc.pre` skips a graph, which is then not
 * counted. The first failure throws, with the `graphOf` call for its graph. An async predicate gives a
 * promise, and runs on one graph at a time.
 *
 * @example
 * const hasLowDegree = (graph) => graph.someNode((node) => graph.degree(node) <= 5);
 * expect(exhaustive('planar', { maxNodes: 7 }, hasLowDegree)).toBe(1015);
 */
export function exhaustive<Name extends ListableFamilyName>(
  name: Name,
  constraints: ExhaustiveConstraints<Name>,
  predicate: (graph: SampledGraph) => boolean | void,
): number;
export function exhaustive<Name extends ListableFamilyName>(
  name: Name,
  constraints: ExhaustiveConstraints<Name>,
  predicate: (graph: SampledGraph) => PromiseLike<boolean | void>,
): Promise<number>;
/* eslint-enable @typescript-eslint/no-invalid-void-type */
export function exhaustive(
  name: ListableFamilyName,
  constraints: ListingConstraints,
  predicate: (graph: SampledGraph) => unknown,
): number | Promise<number> {
  const caller = `exhaustive(${show(name)})`;
  const enumeration = onBehalfOf(caller, () => {
    const checked = new Enumeration(name, constraints ?? {}, listingOptions);
    if (typeof predicate === 'function') return checked;
    throw new ConstraintError(`the predicate must be a function of a graph, but is ${show(predicate)}.`);
  });
  const run = judge(caller, enumeration, { ...constraints }, predicate);
  // An async predicate gives a promise even for an empty shard, where it is never called.
  if (kindOf(predicate) === 'AsyncFunction') return finish(run);
  const step = run.next();
  return step.done ? step.value : finish(run, step);
}

/** It yields each promise that the predicate returns, and goes on once it is given the outcome. */
type Run = Generator<PromiseLike<unknown>, number, unknown>;

async function finish(run: Run, step = run.next()): Promise<number> {
  while (!step.done) {
    step = await step.value.then(
      (result) => run.next(result),
      (error) => run.throw(error),
    );
  }
  return step.value;
}

function* judge(
  caller: string,
  enumeration: Enumeration,
  constraints: ListingConstraints,
  predicate: (graph: SampledGraph) => unknown,
): Run {
  let passed = 0;
  let skipped = 0;
  for (const shape of enumeration.graphs()) {
    let hasPassed = false;
    let shuffle = 0;
    for (const listing of listingsOf(shape, constraints)) {
      let fault: Fault | undefined;
      try {
        let result = predicate(simpleGraphOf(listing));
        if (isPromise(result)) result = yield Promise.resolve(result);
        if (result === undefined || result === true) hasPassed = true;
        else fault = { result };
      } catch (error) {
        if (!isSkip(error)) fault = { error };
      }
      if (fault)
        throw failure({ caller, enumeration, constraints, passed, skipped, listing, shuffle }, fault);
      shuffle++;
    }
    if (hasPassed) passed++;
    else skipped++;
  }
  return passed;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Whether `fc.pre` threw this. Its mark is a registered symbol, the same in every version of fast-check. */
function isSkip(error: unknown): boolean {
  return (
    (error as { footprint?: symbol } | undefined)?.footprint === Symbol.for('fast-check/PreconditionFailure')
  );
}
