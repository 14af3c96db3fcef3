import type { EdgeList } from '../algorithms/edge-list.js';
import { ConstraintError, integerFrom, onBehalfOf, type Options, show } from '../families/options.js';
import { type CommonConstraints, Plan } from '../families/plan.js';
import {
  type FamilyName,
  familyNamed,
  type OwnConstraints,
  type SizeConstraints,
} from '../families/registry.js';
import { Random } from '../random/random.js';

export interface SeedConstraints {
  /** Any string or finite number. `1` is the same seed as `'1'`. */
  seed: string | number;
  /**
   * Picks the index-th graph of the seed, without making the earlier ones.
   * @defaultValue 0
   */
  index?: number;
}

export type SampleConstraints<Name extends FamilyName> = SeedConstraints &
  SizeConstraints<Name> &
  OwnConstraints<Name> &
  CommonConstraints;

const seedOptions: Options<SeedConstraints> = {
  seed: {
    expected: 'a string or a finite number',
    accepts: (value) => typeof value === 'string' || Number.isFinite(value),
  },
  index: integerFrom(0),
};

/** A uniform random graph as an edge list: edge i joins `ends[2i]` and `ends[2i + 1]`. */
export function sampleEdges<Name extends FamilyName>(
  name: Name,
  constraints: SampleConstraints<Name>,
): EdgeList {
  return onBehalfOf(`sampleEdges(${show(name)})`, () => {
    const plan = new Plan(familyNamed(name), constraints ?? {}, { callerOptions: seedOptions });
    const { seed, index = 0 }: Partial<SeedConstraints> = constraints ?? {};
    if (seed === undefined) throw new ConstraintError("seed is required, as in { seed: 'nightly' }.");
    const random = new Random(`${index}:${seed}`);
    const { order, ends } = plan.sample(plan.sizes.draw(random), random);
    return { order, ends };
  });
}
