import type { Shape } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import type { Random } from '../../random/random.js';
import { edit, type Edit } from '../edit/edit.js';
import { follow } from '../edit/follow.js';
import type { Reduction } from '../edit/reduction.js';
import { repair } from '../edit/repair.js';
import { Explorer } from '../explore/explorer.js';
import type { Catalog } from '../explore/catalog.js';
import type { Space } from '../space.js';
import type { Specimen } from '../specimen.js';
import { type Forest, forestOf, strandsOf } from './forest.js';

/** The specimen that the passes work on, with what several of them need to know of it. */
export class Subject {
  readonly shape: Shape;
  /** Up to 3. */
  readonly leastDegree: number;
  readonly explorer: Explorer;
  private knownForest?: Forest;
  private knownStrands?: number[];

  constructor(
    readonly space: Space,
    readonly specimen: Specimen,
    readonly random: Random,
    known: { readonly catalog?: Catalog; readonly tried: Set<number> },
  ) {
    this.shape = specimen.shape;
    this.leastDegree = degreesOf(this.shape).reduce((least, degree) => Math.min(least, degree), 3);
    this.explorer = new Explorer(space, specimen, random, known.tried, known.catalog);
  }

  get forest(): Forest {
    return (this.knownForest ??= forestOf(this.shape));
  }

  get strands(): readonly number[] {
    return (this.knownStrands ??= strandsOf(this.shape, this.forest));
  }

  /** At the least node count, lost nodes come back with a degree of 2 at most. */
  get canLoseNodes(): boolean {
    return this.space.sizeOf(this.shape) > this.space.sizes.min || this.leastDegree < 3;
  }

  /** The specimen after an edit, repaired if that has left the family. */
  attempt(changes: Edit): (Specimen | undefined)[] {
    return [this.after(repair(this.space, edit(this.shape, changes), this.leastDegree))];
  }

  after(reduction: Reduction | undefined): Specimen | undefined {
    // A graph without edges has none whose attributes a new edge could take.
    const hasHeirs = this.shape.ends.length > 0 || reduction?.shape.ends.length === 0;
    return reduction && hasHeirs ? follow(this.specimen, reduction) : undefined;
  }
}
