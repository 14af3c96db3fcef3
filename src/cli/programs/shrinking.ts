import { createHash } from 'node:crypto';
import type { GraphData } from '../../graphology/graph-data.js';
import { ConstraintError } from '../../input/constraint-error.js';
import type { Descent } from '../../shrink/descend.js';
import { type Failure, type Program, TIMEOUT } from './program.js';
import { Interrupted } from './runner.js';

/** How often a failure is run again, before shrinking and after. A timeout is run again once. */
const REPEATS = 4;
/** How many chances a candidate gets to show a flaky failure. */
const FLAKY_TRIES = 3;

/** A descent through other values, as one through graphs. Those that `graphOf` gives none for are skipped. */
export function* throughGraphs<Value>(
  descent: Descent<Value>,
  graphOf: (value: Value) => GraphData | undefined,
): Descent<GraphData> {
  for (let step = descent.next(); !step.done;) {
    const graph = graphOf(step.value);
    step = descent.next(graph !== undefined && (yield graph));
  }
}

export interface FailingGraph {
  readonly graph: GraphData;
  readonly failure: Failure;
}

/** Takes a failure to a smaller graph that fails in the same way, and finds out whether it repeats. */
export class Shrinking {
  best: FailingGraph;
  /** Set if the failure did not come back on every repeat. */
  flaky?: { readonly failed: number; readonly of: number };
  /** Why it ended before the shrinker was done. */
  cutShortBy?: string;
  /** Whether each input failed, by its digest. Different graphs may be written alike. */
  private readonly verdicts = new Map<string, boolean>();
  private readonly callsBefore: number;

  constructor(
    private readonly program: Program,
    readonly first: FailingGraph,
    private readonly onStep: (shrinking: Shrinking) => void,
  ) {
    this.best = first;
    this.callsBefore = program.calls;
  }

  get calls(): number {
    return this.program.calls - this.callsBefore;
  }

  /** Never throws, so that the best graph so far is never lost. */
  async run(descend: (() => Descent<GraphData>) | undefined, maxCalls = Infinity): Promise<void> {
    try {
      if ((await this.repeat(descend ? this.patience() : undefined)) === 0 || !descend) return;
      if (this.first.failure.kind === TIMEOUT) {
        await this.follow(descend(), maxCalls, () => this.patience());
        if (await this.failsAgain(this.best.graph)) return;
        // The program was only slow. What passed in a short time still passes.
        for (const [digest, fails] of this.verdicts) if (fails) this.verdicts.delete(digest);
        this.best = this.first;
      }
      await this.follow(descend(), maxCalls, () => undefined);
      await this.repeat();
    } catch (error) {
      this.cutShortBy = error instanceof Interrupted ? 'it was interrupted.' : (error as Error).message;
    }
  }

  /** Waiting out the whole timeout at each step would take minutes. A few times the slowest run will do. */
  private patience(): number {
    const { slowest = Infinity, settings } = this.program;
    return Math.min(settings.timeout, 0.2 + 3 * slowest);
  }

  private async follow(
    descent: Descent<GraphData>,
    maxCalls: number,
    seconds: () => number | undefined,
  ): Promise<void> {
    const { program, verdicts } = this;
    const digestOf = (graph: GraphData): string =>
      createHash('sha256').update(program.encoding.write(graph)).digest('base64');
    const lastCall = program.calls + maxCalls;
    verdicts.set(digestOf(this.best.graph), true);
    for (let step = descent.next(); !step.done;) {
      if (program.calls >= lastCall) {
        this.cutShortBy = `it reached --max-calls ${maxCalls}.`;
        return;
      }
      const graph = step.value;
      let fails = false;
      try {
        const digest = digestOf(graph);
        fails = verdicts.get(digest) ?? (await this.tryOut(graph, seconds()));
        verdicts.set(digest, fails);
      } catch (error) {
        // A candidate that the format cannot hold, or that the checker cannot judge, is of no use.
        if (!(error instanceof ConstraintError)) throw error;
      }
      step = descent.next(fails);
    }
  }

  private async tryOut(graph: GraphData, seconds?: number): Promise<boolean> {
    if (this.program.unmetBy(graph) !== undefined) return false;
    for (let tries = this.flaky ? FLAKY_TRIES : 1; tries > 0; tries--) {
      if (await this.failsAlike(graph, seconds)) return true;
    }
    return false;
  }

  /** Runs the best graph again, and returns how often it failed. */
  private async repeat(hangSeconds?: number): Promise<number> {
    const isHang = this.first.failure.kind === TIMEOUT;
    const of = isHang ? 1 : REPEATS;
    let failed = 0;
    for (let count = 0; count < of; count++) {
      if (await this.failsAgain(this.best.graph, isHang ? hangSeconds : undefined)) failed++;
    }
    if (failed < of) this.flaky = { failed, of };
    return failed;
  }

  /** In a process that no earlier graph has touched. */
  private async failsAgain(graph: GraphData, seconds?: number): Promise<boolean> {
    await this.program.runner.reset();
    return this.failsAlike(graph, seconds);
  }

  private async failsAlike(graph: GraphData, seconds?: number): Promise<boolean> {
    this.onStep(this);
    const failure = await this.program.failureOn(graph, seconds);
    const { kind, site } = this.first.failure;
    if (failure?.kind !== kind || (site !== undefined && failure.site !== site)) return false;
    this.best = { graph, failure };
    return true;
  }
}
