import { Series, SeriesRing } from '../../series/series.js';
import type { Field } from '../../series/field.js';
import type { Collection, Recursive, Repeats, Species } from './species.js';

const { max, min } = Math;

/** The generating function of each class of a grammar, as a series in t, where x = `origin` + `slope`·t. */
export abstract class Tables {
  readonly ring: SeriesRing;
  readonly atom: Series;
  private readonly bySpecies = new Map<Species, Series>();
  private readonly pointedParts = new Map<Collection, Series>();

  constructor(
    field: Field,
    readonly origin: number,
    readonly slope: number,
  ) {
    this.ring = new SeriesRing(field);
    this.atom = this.ring.polynomial(origin, slope);
  }

  of(species: Species): Series {
    const known = this.bySpecies.get(species);
    if (known) return known;
    const series = this.translate(species);
    // A recursive rule may have come back to this class meanwhile. A class must have just one table.
    return this.bySpecies.get(species) ?? this.remember(species, series);
  }

  /** θ of a collection's parts. Its product with the rest is θ of the collection. */
  pointedPartOf(collection: Collection): Series {
    const part = this.of(collection.inner);
    const pointed = this.pointedParts.get(collection) ?? part.pointed();
    this.pointedParts.set(collection, pointed);
    return pointed;
  }

  protected remember<Made extends Series>(species: Species, series: Made): Made {
    this.bySpecies.set(species, series);
    return series;
  }

  protected abstract recursive(species: Recursive): Series;

  protected abstract repeats(species: Repeats): Series;

  private translate(species: Species): Series {
    const { ring, origin, slope } = this;
    const { field } = ring;
    switch (species.kind) {
      case 'one':
        return ring.polynomial(1);
      case 'before':
      case 'after':
        return this.of(species.inner);
      case 'timesAtom':
        return this.atom.times(this.of(species.inner));
      case 'divided':
        return this.of(species.inner).times(species.divisors.reduce((a, b) => field.divide(a, b), 1));
      case 'sum':
        return this.sum(species.terms.map((term) => this.of(term)));
      case 'product':
        return this.product(species.first, species.second);
      case 'set':
      case 'cycle':
        return this.collection(species);
      case 'derivative':
        return this.of(species.inner).pointed().shifted(-1).over(slope);
      case 'integral': {
        // The constant term weighs what `Writer` draws before it discards any.
        const inner = this.of(species.inner);
        return new Series(ring, origin === 0 ? inner.lowest + 1 : 0, (degree) =>
          degree === 0
            ? field.multiply(origin, inner.at(0))
            : field.divide(field.multiply(slope, inner.at(degree - 1)), degree),
        );
      }
      case 'repeats':
        return this.repeats(species);
      case 'recursive':
        return this.recursive(species);
    }
  }

  private sum(terms: readonly Series[]): Series {
    const { ring } = this;
    if (terms.length === 0) return ring.polynomial(0);
    const rule = (degree: number): number => {
      let total = 0;
      for (const term of terms) total = ring.field.add(total, term.at(degree));
      return total;
    };
    const lowest = min(...terms.map((term) => term.lowest));
    return new Series(ring, lowest, rule, max(...terms.map((term) => term.highest)));
  }

  private product(firstSpecies: Species, secondSpecies: Species): Series {
    const [first, second] = [this.of(firstSpecies), this.of(secondSpecies)];
    if (this.origin === 0 && firstSpecies.kind === 'repeats') return sparseProduct(first, second);
    return first === second ? first.squared() : first.times(second);
  }

  private collection(species: Collection): Series {
    const { field } = this.ring;
    const part = this.of(species.inner);
    const isSet = species.kind === 'set';
    const whole: Series = new Series(this.ring, isSet ? 0 : part.lowest, (degree) => {
      if (degree > 0) return field.divide(peeled.at(degree), degree);
      return isSet ? field.exp(part.at(0)) : field.subtract(0, field.log1p(field.subtract(0, part.at(0))));
    });
    const peeled = this.pointedPartOf(species).times(species.rest ? this.of(species.rest) : whole);
    return whole;
  }
}

/** Coefficient n weighs the objects of size n, times `scale`ⁿ. These give counts and the recursive method. */
export class SizeTables extends Tables {
  private readonly scalePowers = [1];

  /** The copies of a repeated part have at most `mostRepeated` atoms together. */
  constructor(
    field: Field,
    scale: number,
    readonly mostRepeated = Infinity,
  ) {
    super(field, 0, scale);
  }

  /** The weight of the objects of this size that are so many copies of one part. */
  weightOfCopies(species: Repeats, copies: number, size: number): number {
    if (size % copies !== 0) return 0;
    const { field } = this.ring;
    const { scalePowers, slope } = this;
    const added = size - size / copies;
    for (let next = scalePowers.length; next <= added; next++) {
      scalePowers.push(field.multiply(scalePowers[next - 1], slope));
    }
    const weight = field.multiply(this.of(species.inner).at(size / copies), scalePowers[added]);
    return field.divide(field.multiply(weight, species.share(copies)), copies);
  }

  protected recursive(species: Recursive): Series {
    const unknown = this.remember(species, this.ring.unknown(species.lowest));
    unknown.define(this.of(species.inner));
    return unknown;
  }

  protected repeats(species: Repeats): Series {
    const { copies: fewest = 2 } = species;
    const rule = (size: number): number => {
      let total = 0;
      for (let copies = fewest; copies <= (species.copies ?? size); copies++) {
        total = this.ring.field.add(total, this.weightOfCopies(species, copies, size));
      }
      return total;
    };
    return new Series(this.ring, fewest * this.of(species.inner).lowest, rule, this.mostRepeated);
  }
}

/** A product whose first factor has few coefficients other than zero. */
function sparseProduct(first: Series, second: Series): Series {
  const { field } = first.ring;
  const support: number[] = [];
  let scanned = 0;
  const rule = (degree: number): number => {
    const last = min(first.highest, degree - second.lowest);
    const [left, right] = [first.table(last), second.table(degree - first.lowest)];
    for (; scanned <= last; scanned++) if (left[scanned] !== 0) support.push(scanned);
    let total = 0;
    for (const size of support) total = field.add(total, field.multiply(left[size], right[degree - size]));
    return total;
  };
  return new Series(first.ring, first.lowest + second.lowest, rule, first.highest + second.highest);
}
