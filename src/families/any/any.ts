import { ConstraintError } from '../../input/constraint-error.js';
import { flag, integerFrom, oneOf } from '../../input/options.js';
import { countCall, sentences, setting, words } from '../../input/phrase.js';
import { relist } from '../../samplers/any/listings.js';
import { Mix } from '../../samplers/any/mix.js';
import { hasTraits, type Traits } from '../../samplers/any/traits.js';
import { cycleReductions } from '../../shrink/reductions/cycles.js';
import { cubicReductions } from '../../shrink/reductions/cubic.js';
import { polyhedralReductions } from '../../shrink/reductions/polyhedral.js';
import { NoGraphError } from '../constraints/no-graph.js';
import type { Family, Variant } from '../family.js';
import type { PlanarConstraints } from '../planar.js';
import { anySizing } from './sizing.js';
import { SOURCES } from './sources.js';

export interface AnyConstraints extends Pick<PlanarConstraints, 'connectivity'> {
  /**
   * No node has a higher degree. A loop counts twice.
   * @defaultValue none
   */
  maxDegree?: number;
  /**
   * Only graphs without an odd cycle. It works with connectivity 0 to 2.
   * @defaultValue false
   */
  bipartite?: boolean;
  /**
   * Only graphs whose degrees are all even. It works with connectivity 0 to 2.
   * @defaultValue false
   */
  eulerian?: boolean;
  /**
   * Allows parallel edges, and makes the graphs graphology multigraphs.
   * @defaultValue false
   */
  multi?: boolean;
  /**
   * Allows loops: one at each node, or with `multi` any number.
   * @defaultValue false
   */
  loops?: boolean;
}

const LIMIT = 1_000_000;

/** All planar graphs, drawn not evenly but to find bugs. */
export const anyFamily: Family<AnyConstraints> = {
  options: {
    connectivity: oneOf(0, 1, 2, 3),
    maxDegree: integerFrom(0),
    bipartite: flag,
    eulerian: flag,
    multi: flag,
    loops: flag,
  },
  sizing: anySizing,

  variant(constraints) {
    const traits = traitsOf(constraints);
    const mix = new Mix(SOURCES, traits);
    return {
      connectivity: traits.connectivity,
      multi: traits.multi,
      loops: traits.loops,
      limit: LIMIT,
      hasSize: (order) => mix.hasOrder(order),
      sample: (order, random) => mix.sample(order, random),
      relist,
      contains: (shape) => hasTraits(shape, traits),
      reductions: reductionsFor(traits),
    };
  },

  count() {
    throw new ConstraintError(
      sentences(
        'this family has no count: its graphs are chosen to find bugs, and are not equally likely.',
        words`For the number of planar graphs, use ${countCall('planar')}.`,
      ),
    );
  },
};

function traitsOf(constraints: AnyConstraints): Traits {
  const { connectivity = 0, maxDegree = Infinity } = constraints;
  const { bipartite = false, eulerian = false, multi = false, loops = false } = constraints;
  if (connectivity === 3 && (bipartite || eulerian)) {
    const trait = setting(bipartite ? 'bipartite' : 'eulerian', true);
    throw new ConstraintError(
      words`${trait} does not go with ${setting('connectivity', 3)}. Use ${setting('connectivity', 2)} or less.`,
    );
  }
  if (bipartite && loops) {
    const [one, other] = [setting('bipartite', true), setting('loops', true)];
    throw new ConstraintError(
      words`${one} does not go with ${other}, since a loop is an odd cycle. Leave out one of them.`,
    );
  }
  if (connectivity > 1 && maxDegree < connectivity) {
    const given = words`${setting('connectivity', connectivity)} and ${setting('maxDegree', maxDegree)}`;
    throw new NoGraphError(words`no graph has ${given}. Use ${setting('maxDegree', connectivity)} or more.`);
  }
  return { connectivity, maxDegree, bipartite, eulerian, multi, loops };
}

function reductionsFor({
  connectivity,
  maxDegree,
  bipartite,
  eulerian,
  multi,
}: Traits): Variant['reductions'] {
  if (connectivity === 3) {
    return maxDegree === 3 ? (shape) => cubicReductions(shape, false, true) : polyhedralReductions;
  }
  return bipartite || eulerian ? (shape) => cycleReductions(shape, multi) : undefined;
}
