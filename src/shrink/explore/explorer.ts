import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { addIfNew, numbersBelow } from '../../algorithms/lists.js';
import type { Random } from '../../random/random.js';
import { follow } from '../edit/follow.js';
import { shuffled } from '../passes/tidy.js';
import { isSmaller, type Sampler, type Space } from '../space.js';
import { arcLabelsAt, elementsOf, hasLabels, nodeLabelsAt, type Specimen } from '../specimen.js';
import type { Catalog, Entry } from './catalog.js';
import { fingerprintOf } from './fingerprint.js';
import { nearby } from './nearby.js';

/** The most candidates from each source. */
const LIMITS = { catalog: 100, nearby: 60, fresh: 30 };
/** Past these counts of nodes and edges together, a source takes too long. */
const MOST_ELEMENTS = { nearby: 80, fresh: 1000 };
/** A catalog this short is tried three times, since a failure may depend on the order of nodes or edges. */
const SHORT_CATALOG = 20;

/** After this many turns, the specimen's few labels have had their chance. */
const BORROWING_TURNS = 16;

/** Looks further afield once no single reduction fails, since that may be only a local minimum. */
export class Explorer {
  /** Whether a shape that passed may yet fail with other terminals, directions or labels. */
  private readonly isDressed: boolean;

  /** `tried` holds the fingerprints of shapes that passed. It grows as candidates are given. */
  constructor(
    private readonly space: Space,
    private readonly specimen: Specimen,
    private readonly random: Random,
    private readonly tried: Set<number>,
    private readonly catalog?: Catalog,
  ) {
    this.isDressed = space.isDressed || hasLabels(specimen);
  }

  fromCatalog(): Iterable<Specimen> {
    const { sampler } = this.space;
    return sampler && this.catalog ? this.take(LIMITS.catalog, this.smallest(this.catalog, sampler)) : [];
  }

  fromNearby(): Iterable<Specimen> {
    return elementsOf(this.specimen) <= MOST_ELEMENTS.nearby ? this.take(LIMITS.nearby, this.nearby()) : [];
  }

  fromSampler(): Iterable<Specimen> {
    const { sampler } = this.space;
    return sampler && elementsOf(this.specimen) <= MOST_ELEMENTS.fresh
      ? this.take(LIMITS.fresh, this.samples(sampler))
      : [];
  }

  private *take(limit: number, candidates: Iterable<Specimen>): Iterable<Specimen> {
    for (const candidate of candidates) {
      if (!isSmaller(this.space, candidate.shape.order, candidate.arcs.length, this.specimen)) continue;
      yield candidate;
      if (--limit === 0) return;
    }
  }

  /** The smallest graphs of all. Of a size with too many, it takes the most symmetric: extremes tend to be. */
  private *smallest(catalog: Catalog, sampler: Sampler): Iterable<Specimen> {
    const chosen: Entry[] = [];
    for (const entries of catalog.upTo(this.space.sizeOf(this.specimen.shape))) {
      const smaller = entries.filter(({ shape }) => this.isSmaller(shape));
      const room = LIMITS.catalog - chosen.length;
      const kept = new Set(smaller.toSorted((a, b) => a.nodeKinds - b.nodeKinds).slice(0, room));
      for (const entry of smaller.filter((entry) => kept.has(entry))) {
        chosen.push(entry);
        if (this.isWorthTrying(entry.shape)) yield this.dress(sampler, entry.shape, 0);
      }
      if (chosen.length === LIMITS.catalog) return;
    }
    const bareRounds = chosen.length < SHORT_CATALOG ? 3 : 1;
    const rounds = this.isDressed ? LIMITS.catalog : bareRounds;
    for (let round = 1; round < rounds; round++)
      for (const { shape } of chosen) yield this.dress(sampler, shape, round);
  }

  private *nearby(): Iterable<Specimen> {
    for (const reduction of nearby(this.space, this.specimen.shape, !this.isDressed)) {
      if (this.isWorthTrying(reduction.shape)) yield follow(this.specimen, reduction);
    }
  }

  /** Samples of the sizes just below, and of the same size. */
  private *samples(sampler: Sampler): Iterable<Specimen> {
    const { space } = this;
    const size = space.sizeOf(this.specimen.shape);
    const sizes = [size - 2, size - 1, size].filter((each) => space.sizes.has(each));
    for (let draw = 0; draw < 2 * LIMITS.fresh && sizes.length > 0; draw++) {
      const shape = sampler.sample(sizes[draw % sizes.length], this.random);
      if (this.isWorthTrying(shape)) yield this.dress(sampler, shape, draw);
    }
  }

  private isSmaller(shape: Shape): boolean {
    return isSmaller(this.space, shape.order, edgeCountOf(shape), this.specimen);
  }

  private isWorthTrying(shape: Shape): boolean {
    if (!this.isSmaller(shape)) return false;
    if (this.isDressed || shape.order + edgeCountOf(shape) > MOST_ELEMENTS.nearby) return true;
    return addIfNew(this.tried, fingerprintOf(shape).hash);
  }

  /**
   * A shape in a random order. Its labels take four turns: new ones; the specimen's, where a rare one may
   * be; one new label on every edge, which makes sums extreme; and one of the specimen's on every edge.
   */
  private dress(sampler: Sampler, shape: Shape, turn: number): Specimen {
    const { specimen, random } = this;
    const fresh = shuffled(sampler.dress(shape, random), this.space.rules, random);
    const canBorrow = shape.order <= specimen.shape.order && specimen.arcs.length > 0;
    const borrows = canBorrow && turn % 2 === 1 && turn < BORROWING_TURNS;
    const source = borrows ? specimen : fresh;
    const nodes = numbersBelow(source.shape.order);
    random.shuffle(nodes);
    const common = turn % 4 >= 2 && source.arcs.length > 0 ? random.below(source.arcs.length) : undefined;
    const arcs = fresh.arcs.map((_, arc) => common ?? (borrows ? random.below(source.arcs.length) : arc));
    const nodeLabels = nodeLabelsAt(source, nodes.slice(0, shape.order));
    return { ...fresh, ...nodeLabels, ...arcLabelsAt(source, arcs), positions: fresh.positions };
  }
}
