import { isCNet } from '../algorithms/polyhedra.js';
import { checkAbsent, integerFrom } from '../input/options.js';
import { option, setting, words } from '../input/phrase.js';
import { countByOuterFace, countCNets } from '../samplers/c-net/count.js';
import { OUTER_FACE_LIMIT, sampleByOuterFace } from '../samplers/c-net/outer-face.js';
import type { PlanarClass } from '../samplers/planar/class.js';
import { cNetReductions } from '../shrink/reductions/c-net.js';
import { type EdgeConstraints, edgeOptions, narrowsEdgeCounts } from './constraints/edges.js';
import { checkCountLimit } from './constraints/limits.js';
import type { Family, Variant } from './family.js';
import { planarCount, planarVariant } from './planar.js';

export interface CNetFamilyConstraints extends EdgeConstraints {
  /**
   * The length of the outer face, 3 or more. Up to 200 nodes, and not with edge constraints.
   * @defaultValue any length
   */
  outerFace?: number;
}

export const C_NETS: PlanarClass = { connectivity: 3, cores: true, edgeRooted: true };

const COUNT_LIMIT = 20_000;

/** Rooted 3-connected maps: polyhedra with an outer face, and a directed root edge on it. */
export const cNetFamily: Family<CNetFamilyConstraints> = {
  options: { outerFace: integerFrom(3), ...edgeOptions },

  variant({ outerFace, ...rest }) {
    const variant = outerFace === undefined ? planarVariant(C_NETS, rest) : withOuterFace(outerFace, rest);
    const allowsFace = (length: number): boolean => length === (outerFace ?? length);
    return {
      ...variant,
      contains: (shape) => variant.contains(shape) && isCNet(shape),
      reductions: (shape) => cNetReductions(shape, () => allowsFace),
    };
  },

  count(order, { outerFace, ...rest }) {
    if (outerFace !== undefined) {
      const variant = withOuterFace(outerFace, rest);
      checkCountLimit(order, variant.limit, 'nodes', words` for ${setting('outerFace', outerFace)}`);
      return variant.hasSize(order) ? countByOuterFace(order, outerFace) : 0n;
    }
    if (narrowsEdgeCounts(rest)) return planarCount(C_NETS, order, rest);
    checkCountLimit(order, COUNT_LIMIT);
    return order < 4 ? 0n : countCNets(order);
  },
};

function withOuterFace(length: number, rest: EdgeConstraints): Variant {
  checkAbsent(rest, edgeOptions, setting('outerFace', length));
  return {
    connectivity: 3,
    limit: OUTER_FACE_LIMIT,
    limitAdvice: words`For more, leave ${option('outerFace')} out.`,
    hasSize: (order) => order > length,
    sample: (order, random) => sampleByOuterFace(order, length, random),
    contains: (shape) => shape.outerFace?.length === length,
  };
}
