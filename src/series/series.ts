import type { Field } from './field.js';

const { max, min } = Math;

/** A series, or a constant of the same field. */
export type Operand = Series | number;

/** Computes one coefficient. It may read the lower coefficients of the series itself. */
type Rule = (degree: number, self: Series) => number;

/** The series of one set of equations, over one field. */
export class SeriesRing {
  readonly members: Series[] = [];

  constructor(readonly field: Field) {}

  polynomial(...coefficients: number[]): Series {
    const lowest = coefficients.findIndex((coefficient) => coefficient !== 0);
    const highest = coefficients.length - 1;
    return new Series(this, lowest < 0 ? highest + 1 : lowest, (degree) => coefficients[degree], highest);
  }

  /** A series that equations may use before `define` says what it is. It starts at degree `lowest`. */
  unknown(lowest: number): Unknown {
    return new Unknown(this, lowest);
  }

  /** Forgets every coefficient from `degree` up, so that it is computed again from changed inputs. */
  forgetFrom(degree: number): void {
    for (const series of this.members) series.forgetFrom(degree);
  }
}

/**
 * A power series whose coefficients are computed when first asked for, lowest first. Each series
 * knows its lowest degree, so a product asks its factors only for what it needs, and equations such
 * as T = x·exp(T) solve themselves as written. A coefficient never depends on how many are asked for.
 */
export class Series {
  private values = new Float64Array(32);
  private known = 0;
  private computing = false;

  /** All coefficients below `lowest` and above `highest` are zero; `rule` gives the others. */
  constructor(
    readonly ring: SeriesRing,
    readonly lowest: number,
    protected rule: Rule,
    readonly highest = Infinity,
  ) {
    ring.members.push(this);
  }

  at(degree: number): number {
    return degree < this.lowest ? 0 : this.table(degree)[degree];
  }

  /** The coefficients, valid at least up to `degree`. Not a copy. */
  table(degree: number): Float64Array {
    if (degree >= this.known) this.extend(degree);
    return this.values;
  }

  forgetFrom(degree: number): void {
    this.known = min(this.known, degree);
  }

  plus(term: Operand): Series {
    return this.termwise(term, (a, b) => this.ring.field.add(a, b));
  }

  minus(term: Operand): Series {
    return this.termwise(term, (a, b) => this.ring.field.subtract(a, b));
  }

  negated(): Series {
    return this.map((value) => this.ring.field.subtract(0, value));
  }

  times(factor: Operand): Series {
    if (typeof factor === 'number') return this.map((value) => this.ring.field.multiply(value, factor));
    const rule: Rule = (degree) => this.convolve(factor, degree, this.lowest, degree - factor.lowest);
    return new Series(this.ring, this.lowest + factor.lowest, rule, this.highest + factor.highest);
  }

  /** The product with itself, in half the time: most terms come in equal pairs. */
  squared(): Series {
    const { field } = this.ring;
    const rule: Rule = (degree) => {
      const pairs = this.convolve(this, degree, this.lowest, (degree - 1) >> 1);
      const middle = degree & 1 ? 0 : this.at(degree >> 1);
      return field.add(field.add(pairs, pairs), field.multiply(middle, middle));
    };
    return new Series(this.ring, 2 * this.lowest, rule, 2 * this.highest);
  }

  /** The quotient. A series to divide by needs a constant term. */
  over(divisor: Operand): Series {
    const { field } = this.ring;
    if (typeof divisor === 'number') return this.map((value) => field.divide(value, divisor));
    return new Series(this.ring, this.lowest, (degree, quotient) => {
      const accounted = quotient.convolve(divisor, degree, this.lowest, degree - 1);
      return field.divide(field.subtract(this.at(degree), accounted), divisor.at(0));
    });
  }

  /** exp(F): sets of what F counts. Its rule is θexp(F) = θF·exp(F). */
  exp(): Series {
    const { field } = this.ring;
    const pointed = this.pointed();
    return new Series(this.ring, 0, (degree, self) =>
      degree === 0
        ? field.exp(this.at(0))
        : field.divide(pointed.convolve(self, degree, pointed.lowest, degree), degree),
    );
  }

  /** log(1 + F). */
  log1p(): Series {
    const higher = this.pointed().over(this.plus(1)).unpointed();
    return new Series(this.ring, this.lowest, (degree) =>
      degree === 0 ? this.ring.field.log1p(this.at(0)) : higher.at(degree),
    );
  }

  /** θF, with coefficients n·F[n]: objects with one unit of their size pointed at. */
  pointed(): Series {
    return this.map((value, degree) => this.ring.field.multiply(value, degree), max(1, this.lowest));
  }

  /** The series without constant term whose θ is this one. */
  unpointed(): Series {
    return this.map((value, degree) => this.ring.field.divide(value, degree), max(1, this.lowest));
  }

  /** The product with a power of the variable. A negative one drops the terms that fall below degree 0. */
  shifted(by: number): Series {
    return new Series(
      this.ring,
      max(0, this.lowest + by),
      (degree) => this.at(degree - by),
      this.highest + by,
    );
  }

  /** Changes each coefficient on its own, and drops those below `lowest`. Zero must stay zero. */
  map(change: (value: number, degree: number) => number, lowest = this.lowest): Series {
    return new Series(this.ring, lowest, (degree) => change(this.at(degree), degree), this.highest);
  }

  private termwise(term: Operand, combine: (a: number, b: number) => number): Series {
    const other = typeof term === 'number' ? this.ring.polynomial(term) : term;
    const rule: Rule = (degree) => combine(this.at(degree), other.at(degree));
    return new Series(this.ring, min(this.lowest, other.lowest), rule, max(this.highest, other.highest));
  }

  /** The sum of this[k] × other[degree − k], for k from `first` to `last`. */
  private convolve(other: Series, degree: number, first: number, last: number): number {
    const from = other.highest < degree ? max(first, degree - other.highest) : first;
    const to = this.highest < last ? this.highest : last;
    if (from > to) return 0;
    return this.ring.field.convolve(this.table(to), other.table(degree - from), degree, from | 0, to | 0);
  }

  private extend(degree: number): void {
    if (this.computing) throw new Error(`Coefficient ${this.known} of a series depends on itself.`);
    if (degree >= this.values.length) {
      const grown = new Float64Array(max(degree + 1, 2 * this.values.length));
      grown.set(this.values);
      this.values = grown;
    }
    this.computing = true;
    try {
      for (let next = this.known; next <= degree; this.known = ++next) {
        this.values[next] = next < this.lowest || next > this.highest ? 0 : this.rule(next, this);
      }
    } finally {
      // Tables are cached, and must outlive an error such as the caller's stack running out.
      this.computing = false;
    }
  }
}

/** A series that stands in equations before it is known. */
class Unknown extends Series {
  constructor(ring: SeriesRing, lowest: number) {
    super(ring, lowest, () => {
      throw new Error('An unknown series was used but never defined.');
    });
  }

  define(value: Series): void {
    this.rule = (degree) => value.at(degree);
  }
}
