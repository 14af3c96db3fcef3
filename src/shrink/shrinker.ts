import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';
import { addIfNew } from '../algorithms/lists.js';
import { mix } from '../random/mix.js';
import { Random } from '../random/random.js';
import { Catalog } from './explore/catalog.js';
import { Explorer } from './explore/explorer.js';
import { labelPasses } from './passes/labels.js';
import type { Pass } from './passes/pass.js';
import { Reducer } from './passes/reducer.js';
import { tidyingPasses } from './passes/tidy.js';
import { isSmaller, type Space } from './space.js';
import { arcEndsOf, elementsOf, hasLabels, type Specimen } from './specimen.js';

/** Reducing makes a graph smaller; finishing shrinks its labels and tidies it. */
type Stage = 'reducing' | 'finishing';

/** A specimen, with how its shrinking has gone so far. The candidates depend on this alone. */
export interface Progress {
  readonly specimen: Specimen;
  readonly seed: string;
  /** The number of steps that led here. */
  readonly depth?: number;
  /** The move that led here, unless the specimen is a sample. */
  readonly cursor?: { readonly stage: Stage; readonly pass: number; readonly move: number };
  /** Whether the search further afield has failed for a graph of this size. */
  readonly isExplored?: boolean;
  /** Fingerprints of the shapes that this search has tried. */
  readonly tried?: readonly number[];
  /** The work in each stage since the graph had `since` elements. */
  readonly work?: Readonly<Record<Stage | 'since', number>>;
}

/** What an edit costs, and a test of membership, as a share of building the graph for the property. */
const ATTEMPT_SHARE = 1 / 12;

/**
 * The work that a stage may do until the graph has lost a quarter. It is counted in nodes and edges handled, so
 * that a path replays on any machine. Graphs of 100 nodes stay far below it.
 */
function allowanceFor(elements: number): number {
  return Math.max(5e5, 6e8 / elements, 8 * elements);
}

/** The work after which a pass gives way to the next, so that a large graph gets to the shorter runs. */
function patienceFor(elements: number): number {
  return Math.max(2 * elements, 5e7 / elements);
}

/**
 * Lists smaller graphs of a space, lazily and in a fixed order. Each candidate comes before its parent
 * in this order, so shrinking ends: fewer nodes, fewer edges, a tidier listing, simpler labels.
 */
export class Shrinker {
  private readonly catalog: Catalog;

  constructor(private readonly space: Space) {
    this.catalog = new Catalog(space);
  }

  candidates(progress: Progress): Generator<Progress> {
    return new Round(this.space, this.catalog, progress).candidates();
  }
}

/** The candidates for one specimen. */
class Round {
  private readonly specimen: Specimen;
  private readonly elements: number;
  private readonly random: Random;
  private readonly reducer: Reducer;
  private readonly work: Record<Stage | 'since', number>;
  private readonly tried: Set<number>;
  private readonly offered = new Set<number>();
  private readonly cursor: Progress['cursor'];
  private isExplored: boolean;

  constructor(
    private readonly space: Space,
    private readonly catalog: Catalog,
    private readonly progress: Progress,
  ) {
    const { specimen, seed, depth = 0, work } = progress;
    this.specimen = specimen;
    this.elements = elementsOf(specimen);
    this.random = new Random(`${seed}/${depth}`);
    const contains = (shape: Shape): boolean => {
      this.work.reducing += ATTEMPT_SHARE * (shape.order + edgeCountOf(shape));
      return space.contains(shape);
    };
    this.reducer = new Reducer({ ...space, contains }, specimen);
    this.tried = new Set(progress.tried);
    this.isExplored = progress.isExplored ?? false;
    // A graph that has lost a quarter is worth a new allowance, and another try of the longest runs.
    const goesOn = work !== undefined && this.elements > (3 / 4) * work.since;
    this.work = goesOn ? { ...work } : { since: this.elements, reducing: 0, finishing: 0 };
    this.cursor = goesOn ? progress.cursor : undefined;
  }

  *candidates(): Generator<Progress> {
    const isFinishing = this.cursor?.stage === 'finishing';
    if (isFinishing) yield* this.run('finishing');
    if (this.progress.cursor === undefined) {
      yield* this.offerAll(this.reducer.simplifications());
      yield* this.offerAll(this.smallerSamples());
    }
    yield* this.run('reducing');
    if (!this.isExplored) {
      const explorer = new Explorer(this.space, this.specimen, this.random, this.tried);
      yield* this.offerAll(explorer.candidates(this.catalog), { stage: 'reducing', pass: 0, move: 0 });
      this.isExplored = true;
    }
    if (!isFinishing) yield* this.run('finishing');
  }

  /** One sample for each of some smaller sizes, which grow by a third from the least. */
  private *smallerSamples(): Iterable<Specimen> {
    const { space, random } = this;
    const largest = space.sizeOf(this.specimen.shape) - 1;
    for (let size = space.sizes.min; size <= largest; size++) {
      if (!space.sizes.has(size)) continue;
      yield space.dress(space.sample(size, random), random);
      size += Math.floor(size / 3);
    }
  }

  private *offerAll(
    candidates: Iterable<Specimen | undefined>,
    cursor?: Progress['cursor'],
  ): Iterable<Progress> {
    for (const candidate of candidates) {
      if (candidate && this.isSmaller(candidate) && this.isFirstOffer(candidate)) {
        yield this.stepTo(candidate, cursor);
      }
    }
  }

  /** Goes once round the passes of a stage, from the move that last succeeded. */
  private *run(stage: Stage): Iterable<Progress> {
    const { specimen } = this;
    const passes =
      stage === 'reducing'
        ? this.reducer.passes()
        : [...labelPasses(this.space, specimen), ...tidyingPasses(specimen)];
    const start = this.cursor?.stage === stage ? this.cursor : { pass: 0, move: 0 };
    for (let turn = 0; turn <= passes.length; turn++) {
      const pass = (start.pass + turn) % passes.length;
      const from = turn === 0 ? start.move : 0;
      const to = turn === passes.length ? start.move : Infinity;
      if (from < to) yield* this.runPass(stage, pass, passes[pass], from, to);
    }
  }

  private *runPass(stage: Stage, pass: number, moves: Pass, from: number, to: number): Iterable<Progress> {
    const { work, elements } = this;
    const limit = Math.min(allowanceFor(work.since), work[stage] + patienceFor(elements));
    if (work[stage] >= limit) return;
    let move = -1;
    for (const attempts of moves()) {
      if (++move < from) continue;
      for (const candidate of attempts()) {
        work[stage] += ATTEMPT_SHARE * elements;
        const isProgress = candidate && (stage === 'finishing' || this.isSmaller(candidate));
        if (isProgress && this.isFirstOffer(candidate)) {
          work[stage] += elementsOf(candidate);
          yield this.stepTo(candidate, { stage, pass, move });
        }
        if (work[stage] >= limit) return;
      }
      if (move + 1 >= to) return;
    }
  }

  private isSmaller({ shape, arcs }: Specimen): boolean {
    return isSmaller(this.space, shape.order, arcs.length, this.specimen);
  }

  /** Different moves often give the very same graph, such as deleting a leaf and contracting its edge. */
  private isFirstOffer(candidate: Specimen): boolean {
    if (hasLabels(candidate)) return true;
    const { order, root = -1, rootDart = -1, outerFace = [], rotation = [] } = candidate.shape;
    const lists = [
      [order, root, rootDart],
      arcEndsOf(candidate),
      candidate.terminals ?? [],
      outerFace,
      rotation,
    ];
    let hash = 0;
    for (const list of lists) {
      for (const item of list) hash = mix(hash, item);
    }
    return addIfNew(this.offered, hash);
  }

  private stepTo(specimen: Specimen, cursor: Progress['cursor']): Progress {
    const { seed, depth = 0 } = this.progress;
    const isExplored = this.isExplored && cursor?.stage === 'finishing';
    return {
      specimen,
      seed,
      depth: depth + 1,
      cursor,
      isExplored,
      tried: [...this.tried],
      work: { ...this.work },
    };
  }
}
