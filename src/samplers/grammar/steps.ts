import type { Series } from '../../series/series.js';
import { type Move, pack } from './moves.js';
import type { Repeats, Species } from './species.js';
import type { Tables } from './tables.js';

// What a step decides: nothing, a term of a sum, how a product shares its size, or the like for a
// set, a cycle and a repeated part.
export const DONE = 0;
export const CHOOSE = 1;
export const SPLIT = 2;
export const SET = 3;
export const CYCLE = 4;
export const REPEAT = 5;
/** The last two occur only with marks. By size, they leave nothing to decide. */
export const MARK_ATOM = 6;
export const INTEGRATE = 7;

/** One random decision of a grammar, with all that leads up to it. One shape for all kinds keeps it quick. */
export class Step {
  kind = DONE;
  /** Packed moves to write before and after the object. */
  before = 0;
  after = 0;
  /** What atoms, derivatives and integrals add to the size on the way to the decision. */
  shift = 0;
  parts: Step[] = [];
  /**
   * The coefficients of `series`: first the class that decides, then each of its parts. A set or a cycle
   * has four: the whole, a pointed part, the rest, and a plain part.
   */
  weights: Float64Array[] = [];
  series: Series[] = [];
  /** In a split, the least and the most that each part can take. */
  leastFirst = 0;
  mostFirst = 0;
  leastSecond = 0;
  mostSecond = 0;
  repeats: Repeats | undefined = undefined;

  constructor(readonly id: number) {}
}

/** Stands for no bound, and is still a small integer to the engine. */
const UNBOUNDED = 0x3fffffff;

/** The steps of a grammar over one set of tables. */
export class Steps {
  readonly all: Step[] = [];
  private readonly bySpecies = new Map<Species, Step>();

  constructor(private readonly tables: Tables) {}

  of(species: Species): Step {
    let step = this.bySpecies.get(species);
    if (step) return step;
    step = new Step(this.all.length);
    this.all.push(step);
    this.bySpecies.set(species, step);
    this.decide(step, this.skipToDecision(step, species));
    return step;
  }

  /** Tables move as they grow. Call this after any has, and before a step reads it. */
  refresh(): void {
    for (const step of this.all) step.weights = step.series.map((series) => series.table(series.lowest));
  }

  private skipToDecision(step: Step, start: Species): Species {
    const bySize = this.tables.origin === 0;
    const before: Move[] = [];
    const after: Move[] = [];
    let species = start;
    for (; 'inner' in species; species = species.inner) {
      if (species.kind === 'before') before.push(species.move);
      else if (species.kind === 'after') after.unshift(species.move);
      else if (species.kind === 'derivative') step.shift++;
      else if (bySize && (species.kind === 'timesAtom' || species.kind === 'integral')) step.shift--;
      else if (species.kind !== 'divided' && species.kind !== 'recursive') break;
    }
    step.before = pack(before);
    step.after = pack(after);
    return species;
  }

  private decide(step: Step, species: Species): void {
    const { tables } = this;
    const fill = (
      kind: number,
      parts: readonly Species[],
      series = parts.map((part) => tables.of(part)),
    ): void => {
      step.kind = kind;
      step.series = [tables.of(species), ...series];
      step.parts = parts.map((part) => this.of(part));
      if (series.length !== 2) return;
      [step.leastFirst, step.leastSecond] = series.map(({ lowest }) => lowest | 0);
      [step.mostFirst, step.mostSecond] = series.map(({ highest }) => Math.min(highest, UNBOUNDED) | 0);
    };
    switch (species.kind) {
      case 'sum':
        return fill(CHOOSE, species.terms);
      case 'product':
        return fill(SPLIT, [species.first, species.second]);
      case 'set':
      case 'cycle': {
        const { inner, rest = species } = species;
        const series = [tables.pointedPartOf(species), tables.of(rest)];
        fill(species.kind === 'set' ? SET : CYCLE, [inner, rest], series);
        step.series.push(tables.of(inner));
        return;
      }
      case 'repeats':
        step.repeats = species;
        // The Boltzmann method comes in here, without the moves that lead up to it.
        this.of(species);
        return fill(REPEAT, tables.origin === 0 ? [species.inner] : [], []);
      case 'timesAtom':
        return fill(MARK_ATOM, [species.inner]);
      case 'integral':
        return fill(INTEGRATE, [species.inner]);
    }
  }
}
