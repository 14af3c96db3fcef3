/*
 * The shrinker lists smaller graphs of a space, lazily and in a fixed order. Its caller takes the first
 * that still fails, and asks for that one's candidates. Shrinking ends, since each candidate comes before
 * its parent in this order: fewer nodes, fewer edges, a tidier listing, simpler labels and coordinates.
 *
 * The candidates come from passes, in four stages: opening, reducing, exploring and finishing. A pass
 * need not check its own candidates. Those that are no smaller, were offered before, or break a rule of
 * the space and cannot be mended, are dropped here.
 */
import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';
import { addIfNew } from '../algorithms/lists.js';
import { mix } from '../random/mix.js';
import { Random } from '../random/random.js';
import { Catalog } from './explore/catalog.js';
import { COORDINATE_PASSES } from './passes/coordinates.js';
import { labelPasses } from './passes/labels.js';
import { EXPLORING_PASSES, OPENING_PASSES } from './passes/leaping.js';
import type { Pass } from './passes/pass.js';
import { reducingPasses } from './passes/reducing.js';
import { Subject } from './passes/subject.js';
import { TIDYING_PASSES } from './passes/tidy.js';
import { isSmaller, obeys, type Space } from './space.js';
import { arcEndsOf, elementsOf, hasLabels, type Specimen } from './specimen.js';

/** The stages that go round and round their passes. Reducing makes a graph smaller, and finishing simpler. */
type Stage = 'reducing' | 'finishing';

/** A specimen, with how its shrinking has gone so far. The candidates depend on this alone. */
export interface Progress {
  readonly specimen: Specimen;
  readonly seed: string;
  /** The number of steps that led here. */
  readonly depth?: number;
  /** The pass that made the specimen, for the benchmark. */
  readonly pass?: Pass;
  /** Where to go on from, unless the specimen is a sample. */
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

export class Shrinker {
  readonly catalog?: Catalog;
  readonly passes: Readonly<Record<Stage, readonly Pass[]>> = {
    reducing: reducingPasses(),
    finishing: [...labelPasses(), ...COORDINATE_PASSES, ...TIDYING_PASSES],
  };

  constructor(readonly space: Space) {
    this.catalog = space.sampler && new Catalog(space, space.sampler);
  }

  candidates(progress: Progress): Generator<Progress> {
    return new Round(this, progress).candidates();
  }
}

/** The candidates for one specimen. */
class Round {
  private readonly subject: Subject;
  private readonly elements: number;
  private readonly work: Record<Stage | 'since', number>;
  private readonly tried: Set<number>;
  private readonly offered = new Set<number>();
  private readonly cursor: Progress['cursor'];
  private isExplored: boolean;

  constructor(
    private readonly shrinker: Shrinker,
    private readonly progress: Progress,
  ) {
    const { space, catalog } = shrinker;
    const { specimen, seed, depth = 0, work } = progress;
    this.elements = elementsOf(specimen);
    this.tried = new Set(progress.tried);
    const contains = (shape: Shape): boolean => {
      this.work.reducing += ATTEMPT_SHARE * (shape.order + edgeCountOf(shape));
      return space.contains(shape);
    };
    const random = new Random(`${seed}/${depth}`);
    this.subject = new Subject({ ...space, contains }, specimen, random, { catalog, tried: this.tried });
    this.isExplored = progress.isExplored ?? false;
    // A graph that has lost a quarter is worth a new allowance, and another try of the longest runs.
    const goesOn = work !== undefined && this.elements > (3 / 4) * work.since;
    this.work = goesOn ? { ...work } : { since: this.elements, reducing: 0, finishing: 0 };
    this.cursor = goesOn ? progress.cursor : undefined;
  }

  *candidates(): Generator<Progress> {
    const isFinishing = this.cursor?.stage === 'finishing';
    if (isFinishing) yield* this.goRound('finishing');
    if (this.progress.cursor === undefined) yield* this.runOnce(OPENING_PASSES);
    yield* this.goRound('reducing');
    if (!this.isExplored) {
      yield* this.runOnce(EXPLORING_PASSES, { stage: 'reducing', pass: 0, move: 0 });
      this.isExplored = true;
    }
    if (!isFinishing) yield* this.goRound('finishing');
  }

  private *runOnce(passes: readonly Pass[], cursor?: Progress['cursor']): Iterable<Progress> {
    for (const pass of passes) {
      for (const attempts of pass.moves(this.subject)) {
        for (const attempt of attempts()) {
          const candidate = attempt && this.admit(attempt, 'reducing');
          if (candidate) yield this.stepTo(candidate, pass, cursor);
        }
      }
    }
  }

  /** Goes once round the passes of a stage, from the move that last succeeded. */
  private *goRound(stage: Stage): Iterable<Progress> {
    const count = this.shrinker.passes[stage].length;
    const start = this.cursor?.stage === stage ? this.cursor : { pass: 0, move: 0 };
    for (let turn = 0; turn <= count; turn++) {
      const from = turn === 0 ? start.move : 0;
      const to = turn === count ? start.move : Infinity;
      if (from < to) yield* this.runPass(stage, (start.pass + turn) % count, from, to);
    }
  }

  private *runPass(stage: Stage, place: number, from: number, to: number): Iterable<Progress> {
    const { work, elements } = this;
    const pass = this.shrinker.passes[stage][place];
    const { effort = 1 } = this.shrinker.space;
    const limit = Math.min(effort * allowanceFor(work.since), work[stage] + patienceFor(elements));
    if (work[stage] >= limit) return;
    let move = -1;
    for (const attempts of pass.moves(this.subject)) {
      if (++move < from) continue;
      for (const attempt of attempts()) {
        work[stage] += ATTEMPT_SHARE * elements;
        const candidate = attempt && this.admit(attempt, stage);
        if (candidate) {
          work[stage] += elementsOf(candidate);
          yield this.stepTo(candidate, pass, { stage, pass: place, move });
        }
        if (work[stage] >= limit) return;
      }
      if (move + 1 >= to) return;
    }
  }

  /** Only a smaller graph is mended: a mended listing or drawing might be no simpler. */
  private admit(attempt: Specimen, stage: Stage): Specimen | undefined {
    const { space, specimen } = this.subject;
    const candidate = stage === 'reducing' ? this.mended(attempt) : attempt;
    const isProgress =
      candidate &&
      (stage === 'reducing'
        ? isSmaller(space, candidate.shape.order, candidate.arcs.length, specimen)
        : obeys(space.rules, candidate, specimen));
    return isProgress && this.isFirstOffer(candidate) ? candidate : undefined;
  }

  private mended(attempt: Specimen): Specimen | undefined {
    const { space, specimen, random } = this.subject;
    return space.rules.reduce<Specimen | undefined>(
      (candidate, rule) =>
        !candidate || rule.holds(candidate, specimen) ? candidate : rule.mend?.(candidate, random),
      attempt,
    );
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

  private stepTo(specimen: Specimen, pass: Pass, cursor: Progress['cursor']): Progress {
    const { seed, depth = 0 } = this.progress;
    const isExplored = this.isExplored && cursor?.stage === 'finishing';
    return {
      specimen,
      seed,
      depth: depth + 1,
      pass,
      cursor,
      isExplored,
      tried: [...this.tried],
      work: { ...this.work },
    };
  }
}
