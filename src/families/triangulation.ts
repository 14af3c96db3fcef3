import { edgeCountOf } from '../algorithms/edge-list.js';
import { canEmbed } from '../algorithms/planarity/planarity.js';
import { isSimple } from '../algorithms/simple-graph.js';
import { flag } from '../input/options.js';
import { SAMPLE_LIMIT } from '../samplers/limits.js';
import { sampleTriangulation } from '../samplers/maps/triangulation.js';
import { sampleUnlabeledPolyhedron } from '../samplers/maps/unrooted.js';
import { binomial, factorial } from '../series/exact.js';
import { polyhedralReductions } from '../shrink/reductions/polyhedral.js';
import { checkCountLimit, checkCountsLabeled } from './constraints/limits.js';
import type { Family } from './family.js';

export interface TriangulationFamilyConstraints {
  /**
   * `true` makes each labeled triangulation equally likely. `false` makes each isomorphism class
   * equally likely, up to 500 nodes.
   * @defaultValue true
   */
  labeled?: boolean;
}

const UNLABELED_LIMIT = 500;
const COUNT_LIMIT = 20_000;

/** Simple planar graphs with 4 or more nodes, to which no edge can be added. */
export const triangulationFamily: Family<TriangulationFamilyConstraints> = {
  options: { labeled: flag },

  variant: ({ labeled = true }) => ({
    connectivity: 3,
    limit: labeled ? SAMPLE_LIMIT : UNLABELED_LIMIT,
    hasSize: (order) => order >= 4,
    sample: (order, random) =>
      labeled
        ? sampleTriangulation(order, random)
        : sampleUnlabeledPolyhedron(order, () => sampleTriangulation(order, random), random),
    contains: (shape) =>
      shape.order >= 4 && edgeCountOf(shape) === 3 * shape.order - 6 && isSimple(shape) && canEmbed(shape),
    reductions: polyhedralReductions,
  }),

  count(order, { labeled = true }) {
    checkCountsLabeled(labeled);
    checkCountLimit(order, COUNT_LIMIT);
    if (order < 4) return 0n;
    // Tutte (1962) counts the rooted ones. A labeled one has four rootings for each edge.
    const rooted = (2n * binomial(4 * order - 11, order - 3)) / BigInt((order - 2) * (3 * order - 7));
    return (rooted * factorial(order)) / BigInt(4 * (3 * order - 6));
  },
};
