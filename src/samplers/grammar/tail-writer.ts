import type { Random } from '../../random/random.js';
import { floats } from '../../series/field.js';
import type { Series } from '../../series/series.js';
import { HEAD, refineSingularity, Tail } from '../../series/tail.js';
import type { Species } from './species.js';
import { SPLIT, type Step } from './steps.js';
import { SizeTables } from './tables.js';
import { SizeWriter } from './writer.js';

/**
 * The recursive method at any size. Weights past `head` are extrapolated, and only when a step reads
 * them: a grammar may have hundreds of tables, too many to fill to a million entries each.
 */
export class TailWriter extends SizeWriter {
  /** By a step's id, the tails of its `series`. */
  readonly tails: Tail[][];

  /** `rough` are the grammar's tables at a scale near its singularity. */
  constructor(
    grammar: Species,
    rough: SizeTables,
    readonly head: number,
  ) {
    const singularity = refineSingularity(rough.of(grammar), rough.slope, Math.max(head, 2 * HEAD));
    super(grammar, new SizeTables(floats, singularity, rough.mostRepeated));
    const bySeries = new Map<Series, Tail>();
    const tailOf = (series: Series): Tail => {
      const tail = bySeries.get(series) ?? new Tail(series, head);
      bySeries.set(series, tail);
      return tail;
    };
    this.tails = this.steps.all.map((step) => step.series.map(tailOf));
    this.refresh();
  }

  protected override choose(step: Step, size: number, random: Random): number {
    if (size <= this.head) return super.choose(step, size, random);
    const tails = this.tails[step.id];
    // Rounding can leave the whole a hair above the sum. A draw that lands there is made again.
    for (;;) {
      let rest = random.fraction() * tails[0].at(size);
      for (let term = 1; term < tails.length; term++) if ((rest -= tails[term].at(size)) < 0) return term - 1;
    }
  }

  /** The scan of `splitSize`, over tails. */
  protected override split(step: Step, size: number, least: number, most: number, random: Random): number {
    if (size <= this.head) return super.split(step, size, least, most, random);
    const [whole, first, second] = this.tails[step.id];
    const total = (step.kind === SPLIT ? 1 : size) * whole.at(size);
    for (;;) {
      let rest = random.fraction() * total;
      for (let turn = 0; turn <= most - least; turn++) {
        const part = turn & 1 ? most - (turn >> 1) : least + (turn >> 1);
        if ((rest -= first.at(part) * second.at(size - part)) < 0) return part;
      }
    }
  }
}
