import { isConnected } from '../algorithms/components.js';
import { canEmbed } from '../algorithms/planarity/planarity.js';
import { isSimple } from '../algorithms/simple-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { oneOf } from '../input/options.js';
import { countCall, sentences, words } from '../input/phrase.js';
import { sampleNonPlanar } from '../samplers/non-planar.js';
import type { Family } from './family.js';
import { planarFamily } from './planar.js';

export interface NonPlanarConstraints {
  /**
   * 1 for connected graphs only.
   * @defaultValue 0
   */
  connectivity?: 0 | 1;
}

export const nonPlanarFamily: Family<NonPlanarConstraints> = {
  options: { connectivity: oneOf(0, 1) },
  nonPlanar: true,
  variant({ connectivity = 0 }) {
    const planar = planarFamily.variant({ connectivity });
    return {
      connectivity,
      limit: planar.limit,
      spanLimit: planar.spanLimit,
      hasSize: (order) => order >= 5,
      adviceFor: (order) => (order < 5 ? 'Every graph with fewer than 5 nodes is planar.' : undefined),
      sample: (order, random) => sampleNonPlanar(order, (size) => planar.sample(size, random), random),
      contains: (shape) => (connectivity === 0 || isConnected(shape)) && isSimple(shape) && !canEmbed(shape),
    };
  },
  count() {
    throw new ConstraintError(
      sentences(
        'this family has no count: its graphs are planar ones with an obstruction added, not a uniform choice from a set.',
        words`All graphs on n nodes number 2^(n(n − 1)/2); subtract ${countCall('planar')}.`,
      ),
    );
  },
};
