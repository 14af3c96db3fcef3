import { log, power } from '../../series/elementary.js';
import { floats } from '../../series/field.js';
import { bisect, expandImplicit, jacobian, solveLinear, Variable } from '../../series/implicit.js';
import { Series } from '../../series/series.js';
import type { Recursive, Repeats, Species } from './species.js';
import { SizeTables, Tables } from './tables.js';

const MOST_NEWTON_STEPS = 50;
const TOLERANCE = 1e-11;
/** No grammar here has a larger singularity. Labeled trees with degrees 1 and 32 come closest, near 11. */
const SINGULARITY_BOUND = 16;
const BISECTIONS = 30;
const FEW_REPEATED = 128;
/** Arithmetic near underflow is slow, and such weights change no sum. */
const TINY = 1e-280;

/**
 * The tables of the Pólya-Boltzmann method. Coefficient j weighs the objects of any size with j
 * marked atoms: `slope` for each of those, and `origin` for each other atom. All objects of one
 * size weigh the same, and the more marks they have, the less their size varies.
 */
export class MarkTables extends Tables {
  private readonly variables: Variable[] = [];
  private readonly residuals: Series[] = [];

  constructor(
    grammar: Species,
    private readonly bySize: SizeTables,
    origin: number,
    slope: number,
  ) {
    super(floats, origin, slope);
    this.of(grammar);
  }

  /**
   * Finds the values at the origin by Newton's iteration, and tells whether there are any. From zero
   * it rises to them steadily, unless the origin is past the singularity (Pivoteau, Salvy and Soria, 2012).
   */
  solve(): boolean {
    const { variables, residuals } = this;
    for (let step = 0; step < MOST_NEWTON_STEPS; step++) {
      const missing = residuals.map((residual) => -residual.at(0));
      const rises = solveLinear(jacobian(variables, residuals), missing);
      const values = variables.map((variable, index) => variable.at(0) + rises[index]);
      values.forEach((value, index) => variables[index].set(0, value));
      const noise = TOLERANCE * Math.max(...values);
      if (!rises.every((rise) => rise >= -noise && rise < Infinity)) return false;
      if (rises.every((rise) => rise <= noise)) return true;
    }
    return false;
  }

  /** After `solve`, makes the tables valid up to this many marks. */
  expand(marks: number): void {
    expandImplicit(this.variables, this.residuals, marks);
  }

  /**
   * Repeated parts are small, so they are drawn by size. This adds up the weights of their sizes
   * with so many marks. It returns the sum, and the size at which it passed `enough` if it did.
   */
  scanSizes(species: Repeats, marks: number, enough = Infinity): { total: number; size?: number } {
    const { mostRepeated, slope: scale } = this.bySize;
    const weights = this.bySize.of(species).table(mostRepeated);
    const unmarked = this.origin / scale;
    let total = 0;
    let markings = power(this.slope / scale, marks);
    for (let size = marks; size <= mostRepeated && markings > TINY; size++) {
      total += weights[size] * markings;
      if (total > enough) return { total, size };
      markings *= (unmarked * (size + 1)) / (size + 1 - marks);
    }
    return { total };
  }

  protected recursive(species: Recursive): Series {
    const variable = this.remember(species, new Variable(this.ring));
    const residual = this.of(species.inner).minus(variable);
    this.variables.push(variable);
    this.residuals.push(residual);
    return variable;
  }

  protected repeats(species: Repeats): Series {
    // The ring forgets coefficients whenever a variable changes, but these depend on none.
    const known: number[] = [];
    return new Series(this.ring, 0, (marks) => (known[marks] ??= this.scanSizes(species, marks).total));
  }
}

/** ρ, to six digits or more: the largest x at which the grammar's generating functions converge. */
export function singularityOf(grammar: Species): number {
  const search = (mostRepeated: number): number => {
    const bySize = new SizeTables(floats, 1, mostRepeated);
    return bisect(0, SINGULARITY_BOUND, (x) => !new MarkTables(grammar, bySize, x, 0).solve(), BISECTIONS);
  };
  // How large a repeated part matters depends on ρ in turn.
  const rough = search(FEW_REPEATED);
  const needed = mostRepeatedAt(rough, 1e-8);
  return needed > FEW_REPEATED ? search(needed) : rough;
}

/** Copies with n atoms in all are about ρ^(n/2) as likely as none. This is the n that makes it `odds`. */
export function mostRepeatedAt(singularity: number, odds: number): number {
  // Only labeled grammars, which repeat nothing, have a singularity of 1 or more.
  return singularity < 1 ? Math.ceil((2 * log(odds)) / log(singularity)) : 0;
}
