import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';
import type { Random } from '../random/random.js';
import type { Catalog, Entry } from './catalog.js';
import { edit, type Edit } from './edit.js';
import { fingerprintOf } from './fingerprint.js';
import { compose, type Reduction } from './reduction.js';
import { isSmaller, type Space } from './space.js';
import { follow, hasLabels, labelsAt, type Specimen } from './specimen.js';
import { edgeAdditions, edgeDeletions, edgeMoves, nodeMerges, nodeRemovals } from './steps.js';
import { shuffled } from './tidy.js';

/** The most candidates from each source. */
const LIMITS = { catalog: 100, nearby: 60, fresh: 30 };
/** How often one graph of the catalog is tried at most: in other orders, and dressed in other ways. */
const MOST_ROUNDS = { bare: 3, dressed: 60 };
/** Past this many nodes and edges together, the graphs two steps away are too many to search. */
const MOST_ELEMENTS = 80;
const MOST_NEARBY_ATTEMPTS = 3000;
const MOST_FRESH_ELEMENTS = 1000;

/** Looks further afield once no single reduction fails, since that may be only a local minimum. */
export class Explorer {
  private readonly isDressed: boolean;

  /** `tried` holds the fingerprints of shapes that passed. It grows as candidates are given. */
  constructor(
    private readonly space: Space,
    private readonly specimen: Specimen,
    private readonly random: Random,
    private readonly tried: Set<number>,
  ) {
    this.isDressed = space.isDressed || hasLabels(specimen);
  }

  *candidates(catalog: Catalog): Iterable<Specimen> {
    const elements = this.specimen.shape.order + this.specimen.arcs.length;
    yield* this.take(LIMITS.catalog, this.fromCatalog(catalog));
    if (elements <= MOST_ELEMENTS) yield* this.take(LIMITS.nearby, this.nearby());
    if (elements <= MOST_FRESH_ELEMENTS) yield* this.take(LIMITS.fresh, this.fresh());
  }

  private *take(limit: number, candidates: Iterable<Specimen>): Iterable<Specimen> {
    for (const candidate of candidates) {
      if (!isSmaller(this.space, candidate.shape.order, candidate.arcs.length, this.specimen)) continue;
      yield candidate;
      if (--limit === 0) return;
    }
  }

  private isSmaller(shape: Shape): boolean {
    return isSmaller(this.space, shape.order, edgeCountOf(shape), this.specimen);
  }

  private isNew(hash: number): boolean {
    return this.tried.size < this.tried.add(hash).size;
  }

  /** The smallest graphs of all. Of a size with too many, it takes the most symmetric: extremes tend to be. */
  private *fromCatalog(catalog: Catalog): Iterable<Specimen> {
    const chosen: Entry[] = [];
    for (const entries of catalog.upTo(this.space.sizeOf(this.specimen.shape))) {
      const smaller = entries.filter(({ shape }) => this.isSmaller(shape));
      const room = LIMITS.catalog - chosen.length;
      const kept = new Set(smaller.toSorted((a, b) => a.nodeKinds - b.nodeKinds).slice(0, room));
      for (const entry of smaller.filter((entry) => kept.has(entry))) {
        chosen.push(entry);
        if (this.isNew(entry.hash) || this.isDressed) yield this.dress(entry.shape, false);
      }
      if (chosen.length === LIMITS.catalog) return;
    }
    const rounds = this.isDressed ? MOST_ROUNDS.dressed : chosen.length < 20 ? MOST_ROUNDS.bare : 1;
    for (let round = 1; round < rounds; round++) {
      for (const { shape } of chosen) yield this.dress(shape, round % 3 === 1);
    }
  }

  /** A shape in a random order, with new labels or with some of the specimen's, where a rare one may be. */
  private dress(shape: Shape, borrow: boolean): Specimen {
    const { specimen, random } = this;
    const fresh = shuffled(this.space.dress(shape, random), random);
    if (!borrow || shape.order > specimen.shape.order || specimen.arcs.length === 0) return fresh;
    const nodes = [...Array(specimen.shape.order).keys()];
    random.shuffle(nodes);
    const arcs = fresh.arcs.map(() => random.below(specimen.arcs.length));
    return { ...fresh, ...labelsAt(specimen, nodes.slice(0, shape.order), arcs) };
  }

  /** Graphs two steps away. The graph between may be outside the family, or one on which the property holds. */
  private *nearby(): Iterable<Specimen> {
    const { space, specimen } = this;
    const { shape } = specimen;
    const { multi } = space;
    if (edgeCountOf(shape) === 0) return;
    const seen = new Set<number>();
    const isFirst = (hash: number): boolean => seen.size < seen.add(hash).size;
    const removals = (from: Shape): Iterable<Edit> => nodeRemovals(from, multi);
    const additions = (from: Shape): Iterable<Edit> =>
      from.ends.length > 0 ? edgeAdditions(from, multi) : [];
    const moves = (from: Shape): Iterable<Edit> => edgeMoves(from, multi);
    const distinct = (steps: Iterable<Edit>): Reduction[] =>
      Array.from(steps, (step) => edit(shape, step)).filter(
        (first) => this.isDressed || isFirst(fingerprintOf(first.shape).hash),
      );
    function* twoSteps(firsts: Reduction[], seconds: (from: Shape) => Iterable<Edit>): Iterable<Reduction> {
      for (const second of inTurns(firsts.map((first) => stepsAfter(first, seconds(first.shape)))))
        yield second;
    }

    const fewerNodes = distinct(removals(shape));
    const fewerEdges = distinct(edgeDeletions(shape));
    const sources = [
      twoSteps(fewerNodes, removals),
      Array.from(nodeMerges(shape, multi), (step) => edit(shape, step)),
      twoSteps(fewerNodes, additions),
      twoSteps(fewerNodes, edgeDeletions),
      twoSteps(fewerEdges, edgeDeletions),
      twoSteps(fewerNodes, moves),
      twoSteps(fewerEdges, moves),
    ].map((reductions) => this.members(reductions, isFirst));
    for (const reduction of inTurns(sources)) yield follow(specimen, reduction);
  }

  private *members(reductions: Iterable<Reduction>, isFirst: (hash: number) => boolean): Iterable<Reduction> {
    let attempts = MOST_NEARBY_ATTEMPTS / 7;
    for (const reduction of reductions) {
      if (attempts-- < 0) return;
      const { shape } = reduction;
      if (!this.space.sizes.has(this.space.sizeOf(shape))) continue;
      const { hash } = fingerprintOf(shape);
      if (!this.isDressed && (!isFirst(hash) || this.tried.has(hash))) continue;
      if (!this.space.contains(shape)) continue;
      this.tried.add(hash);
      yield reduction;
    }
  }

  /** Samples of the sizes just below, and of the same size. */
  private *fresh(): Iterable<Specimen> {
    const { space, random, specimen } = this;
    const size = space.sizeOf(specimen.shape);
    const sizes = [size - 2, size - 1, size].filter((each) => space.sizes.has(each));
    for (let draw = 0; draw < 2 * LIMITS.fresh && sizes.length > 0; draw++) {
      const shape = space.sample(sizes[draw % sizes.length], random);
      if (!this.isSmaller(shape)) continue;
      const isLarge = shape.order + edgeCountOf(shape) > MOST_ELEMENTS;
      if (isLarge || this.isNew(fingerprintOf(shape).hash) || this.isDressed)
        yield this.dress(shape, draw % 4 === 3);
    }
  }
}

function* stepsAfter(first: Reduction, steps: Iterable<Edit>): Iterable<Reduction> {
  for (const step of steps) yield compose(first, edit(first.shape, step));
}

/** The first item of each source, then the second of each, and so on. */
function* inTurns<Item>(sources: readonly Iterable<Item>[]): Iterable<Item> {
  const open = new Set(sources.map((source) => source[Symbol.iterator]()));
  while (open.size > 0) {
    for (const iterator of open) {
      const next = iterator.next();
      if (next.done) open.delete(iterator);
      else yield next.value;
    }
  }
}
