import { isPolyhedral } from '../algorithms/polyhedra.js';
import { checkAbsent, flag } from '../input/options.js';
import { setting, words } from '../input/phrase.js';
import { sampleUnlabeledPolyhedron } from '../samplers/maps/unrooted.js';
import { samplePlanar } from '../samplers/planar/sample.js';
import { polyhedralReductions } from '../shrink/reductions/polyhedral.js';
import { C_NETS } from './c-net.js';
import { type EdgeConstraints, edgeOptions } from './constraints/edges.js';
import { checkCountsLabeled } from './constraints/limits.js';
import { type MethodConstraints, methodOptions } from './constraints/method.js';
import type { Family } from './family.js';
import { planarFamily } from './planar.js';

export interface PolyhedralConstraints extends EdgeConstraints, MethodConstraints {
  /**
   * `true` makes each labeled polyhedron equally likely. `false` makes each isomorphism class equally
   * likely, up to 500 nodes, and takes neither edge constraints nor `method`.
   * @defaultValue true
   */
  labeled?: boolean;
}

const UNLABELED_LIMIT = 500;

const labeledOptions = { ...edgeOptions, ...methodOptions };

/** The 3-connected planar graphs. */
export const polyhedralFamily: Family<PolyhedralConstraints> = {
  options: { labeled: flag, ...labeledOptions },

  variant({ labeled = true, ...rest }) {
    if (labeled) return planarFamily.variant({ ...rest, connectivity: 3 });
    checkAbsent(rest, labeledOptions, setting('labeled', false));
    return {
      connectivity: 3,
      limit: UNLABELED_LIMIT,
      limitAdvice: words`For more, use ${setting('labeled', true)}.`,
      hasSize: (order) => order >= 4,
      sample: (order, random) =>
        sampleUnlabeledPolyhedron(order, () => samplePlanar(C_NETS, order, random), random),
      contains: isPolyhedral,
      reductions: polyhedralReductions,
    };
  },

  count(order, { labeled = true, ...rest }) {
    checkCountsLabeled(labeled);
    return planarFamily.count(order, { ...rest, connectivity: 3 });
  },
};
