import type { AbstractGraph } from 'graphology-types';
import { ConstraintError, onBehalfOf } from '../input/constraint-error.js';
import { checkOptions, integerFrom, type Options } from '../input/options.js';
import { show } from '../input/wording.js';
import { descend, type Descent } from '../shrink/descend.js';
import type { Specimen } from '../shrink/specimen.js';
import { GivenGraph } from './given-graph.js';

/** What `shrinkGraph` takes after the graph and the test. */
export interface ShrinkOptions {
  /**
   * The most calls of `fails`, the first one on the whole graph included.
   * @defaultValue no limit
   */
  maxCalls?: number;
}

const shrinkOptions: Options<ShrinkOptions> = { maxCalls: integerFrom(1) };

/**
 * The smallest graph that can be found for which `fails` returns true, or a promise of it if `fails` is async.
 * It takes any graphology graph, and never changes it. Keys and attributes are dropped where the failure does
 * not need them, and numbers shrink toward 0. Throws if the graph does not fail to begin with.
 *
 * @example
 * const large = sample('non-planar', { nodes: 200, seed: 1 });
 * const small = shrinkGraph(large, (graph) => !isPlanar(graph)); // K5 or K3,3
 */
export function shrinkGraph<Graph extends AbstractGraph>(
  graph: Graph,
  fails: (graph: Graph) => PromiseLike<unknown>,
  options?: ShrinkOptions,
): Promise<Graph>;
export function shrinkGraph<Graph extends AbstractGraph>(
  graph: Graph,
  fails: (graph: Graph) => unknown,
  options?: ShrinkOptions,
): Graph;
export function shrinkGraph(
  graph: AbstractGraph,
  fails: (graph: AbstractGraph) => unknown,
  options: ShrinkOptions = {},
): AbstractGraph | Promise<AbstractGraph> {
  onBehalfOf('shrinkGraph', () => checkOptions(options, shrinkOptions));
  const given = new GivenGraph(graph, 'shrinkGraph');
  if (typeof fails !== 'function') {
    throw new TypeError(
      `shrinkGraph: expected a function that says whether a graph fails, but got ${show(fails)}.`,
    );
  }
  const questions = ask(given, options.maxCalls ?? Infinity);
  for (let step = questions.next(); ;) {
    if (step.done) return step.value;
    const answer = fails(step.value);
    if (isThenable(answer)) return finishLater(questions, answer, fails);
    step = questions.next(answer);
  }
}

/** Yields graphs, is told what `fails` returned for each, and returns the smallest that failed. */
type Questions = Generator<AbstractGraph, AbstractGraph, unknown>;

function* ask(given: GivenGraph, maxCalls: number): Questions {
  let best = given.specimen;
  if (!(yield given.build(best))) {
    throw new ConstraintError(
      'shrinkGraph: the graph does not fail to begin with. Pass a function that returns true for a graph that shows the bug.',
    );
  }
  const descent = specimensBelow(given);
  for (let calls = 1, hasFailed = false; calls < maxCalls; calls++) {
    const step = descent.next(hasFailed);
    if (step.done) break;
    hasFailed = Boolean(yield given.build(step.value));
    if (hasFailed) best = step.value;
  }
  return given.build(best);
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

async function finishLater(
  questions: Questions,
  firstAnswer: PromiseLike<unknown>,
  fails: (graph: AbstractGraph) => unknown,
): Promise<AbstractGraph> {
  let step = questions.next(await firstAnswer);
  while (!step.done) step = questions.next(await fails(step.value));
  return step.value;
}

/** Terminals hold a graph at their number of nodes, so it is first tried without them. */
function* specimensBelow(given: GivenGraph): Descent<Specimen> {
  let { specimen } = given;
  if (specimen.terminals && !given.kept.includes('terminals')) {
    const unmarked = { ...specimen, terminals: undefined };
    if (yield unmarked) specimen = unmarked;
  }
  yield* descend(given.spaceFor(specimen), specimen, 'given');
}

/** The candidates of `shrinkGraph`, for a caller that runs the test itself. Attributes named in `kept` stay. */
export function* descendGraph(graph: AbstractGraph, kept: readonly string[] = []): Descent<AbstractGraph> {
  const given = new GivenGraph(graph, 'shrinkGraph', kept);
  const descent = specimensBelow(given);
  for (let step = descent.next(); !step.done;) step = descent.next(yield given.build(step.value));
}
