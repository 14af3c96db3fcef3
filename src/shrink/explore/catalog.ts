import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { Random } from '../../random/random.js';
import { edit, type Edit } from '../edit/edit.js';
import type { Sampler, Space } from '../space.js';
import { type Fingerprint, fingerprintOf } from './fingerprint.js';
import { edgeAdditions, edgeDeletions, edgeMoves } from './steps.js';

/** Past this size, no family has few enough graphs to list. */
const LARGEST_SIZE = 14;
const MOST_EDGES = 3 * LARGEST_SIZE;
/** Sampling stops after this many graphs in a row that are known already. */
const MOST_REPEATS = 60;
const MOST_SAMPLES = 300;
/** The search of one size stops once it has this many graphs, and the catalog once it has as many in all. */
const MOST_GRAPHS = 200;

export interface Entry extends Fingerprint {
  readonly shape: Shape;
}

/**
 * The smallest graphs of a space, one of each isomorphism class. They are found on first use, by sampling
 * and then changing one edge at a time, which reaches the symmetric graphs that labeled sampling misses.
 */
export class Catalog {
  private readonly bySize: Entry[][] = [];

  constructor(
    private readonly space: Space,
    private readonly sampler: Pick<Sampler, 'sample'>,
  ) {}

  /** The entries of each size up to `largest`, with the fewest edges first. */
  *upTo(largest: number): Iterable<readonly Entry[]> {
    const { sizes } = this.space;
    for (let size = sizes.min, total = 0; size <= Math.min(largest, LARGEST_SIZE); size++) {
      if (total >= MOST_GRAPHS / 2) return;
      if (!sizes.has(size)) continue;
      const entries = (this.bySize[size] ??= this.search(size));
      total += entries.length;
      yield entries;
    }
  }

  private search(size: number): Entry[] {
    const { space } = this;
    const entries: Entry[] = [];
    const belongs = new Map<number, boolean>();
    const visit = (shape: Shape): boolean => {
      if (space.sizeOf(shape) !== size || edgeCountOf(shape) > MOST_EDGES) return false;
      const fingerprint = fingerprintOf(shape);
      if (!belongs.has(fingerprint.hash)) {
        belongs.set(fingerprint.hash, space.contains(shape));
        if (belongs.get(fingerprint.hash)) entries.push({ shape, ...fingerprint });
      }
      return belongs.get(fingerprint.hash) === true;
    };

    const random = new Random(`catalog:${size}`);
    for (let drawn = 0, repeats = 0; drawn < MOST_SAMPLES && repeats < MOST_REPEATS; drawn++) {
      const known = entries.length;
      visit(this.sampler.sample(size, random));
      repeats = entries.length > known ? 0 : repeats + 1;
      if (entries.length >= MOST_GRAPHS / 2) break;
    }
    for (let done = 0; done < entries.length && entries.length < MOST_GRAPHS; done++) {
      // Where there are too many to find them all, the sparse ones matter most.
      entries.push(...entries.splice(done).sort(compare));
      const { shape } = entries[done];
      const visitAll = (steps: Iterable<Edit>): boolean[] =>
        Array.from(steps, (step) => visit(edit(shape, step).shape));
      const results = [...visitAll(edgeDeletions(shape)), ...visitAll(edgeAdditions(shape, space.multi))];
      if (!results.includes(true)) visitAll(edgeMoves(shape, space.multi));
    }
    return entries.sort(compare);
  }
}

function compare(a: Entry, b: Entry): number {
  return (
    edgeCountOf(a.shape) - edgeCountOf(b.shape) || a.shape.order - b.shape.order || a.nodeKinds - b.nodeKinds
  );
}
