import * as fc from 'fast-check';
import { asMade } from '../graphology/values.js';
import { generatorOf } from '../random/generator.js';
import { Random } from '../random/random.js';
import { checkArguments } from './arguments.js';
import { encode, type Json } from './encode.js';
import { type Case, caseOf, type Entry } from './entries.js';
import type { RegressionFile } from './file.js';
import { originOf } from './paths.js';

export type Details = fc.RunDetails<object>;

/** Watches the runs of a property, and saves its failure. */
export class Recorder {
  private readonly snapshots = new WeakMap<object, Json>();
  private readonly outcomes = new WeakMap<object, { path: string; notes: string[] }>();
  private hasCheckedArguments = false;

  constructor(
    private readonly file: RegressionFile,
    private readonly saved: readonly Entry[],
  ) {}

  /** Throws unless the saved cases suit the property. It draws from a stream of its own. */
  checkAgainst(generate: (random: fc.Random, runId: number) => fc.Value<object>): void {
    if (this.saved.length === 0) return;
    const random = new Random('regressions');
    const draw = (): object => generate(new fc.Random(generatorOf(random) as never), 0).value_;
    this.file.naming(() => checkArguments(this.saved, draw(), draw));
    this.hasCheckedArguments = true;
  }

  /** Notes the arguments of a run before the predicate can change them. */
  snapshot(values: object): void {
    try {
      this.snapshots.set(values, encode(values));
    } catch {
      // This matters only if the run is the counterexample, and `record` then says why.
    }
  }

  /**
   * Saves the counterexample, puts a lasting path in `details`, and returns sentences for the report. It
   * never throws, so it hides no failure. Both a plugin and a reporter may call it for one failure.
   */
  record(details: Details): string[] {
    const { counterexample, counterexamplePath } = details;
    if (counterexample === null || counterexamplePath === null) return [];
    let outcome = this.outcomes.get(counterexample);
    if (!outcome) {
      const { path, entry } = originOf(counterexamplePath, this.saved);
      this.outcomes.set(counterexample, (outcome = { path, notes: this.save(counterexample, entry) }));
    }
    details.counterexamplePath = outcome.path;
    return outcome.notes;
  }

  private save(counterexample: object, origin: Entry | undefined): string[] {
    const { file } = this;
    const notes: string[] = [];
    let found: Case | undefined;
    try {
      // Each graph is cloned on its own: fast-check's tuples drop arguments when they are cloned whole.
      found = caseOf(this.snapshots.get(counterexample) ?? encode(counterexample, asMade));
      if (!origin) notes.push(`Saved: ${file.name}, line ${file.add(found)}`);
    } catch (error) {
      const note = `The counterexample was not saved in ${file.name}: ${(error as Error).message}`;
      // A reporter of the user's would not show the note.
      console.warn(`regressions: ${note}`);
      notes.push(note);
    }
    if (origin) {
      const doubt = this.hasCheckedArguments ? '' : ' (unless a property with other arguments saved it)';
      notes.push(`A saved case fails: ${file.name}, line ${origin.line}${doubt}`);
    }
    try {
      if (found?.graphs.length) notes.push(`Picture: ${file.draw(found)}`);
    } catch (error) {
      notes.push(`No picture: ${(error as Error).message}`);
    }
    return notes;
  }
}
