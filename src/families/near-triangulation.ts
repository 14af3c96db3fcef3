import { edgeCountOf, type EdgeList } from '../algorithms/edge-list.js';
import { degreesOf } from '../algorithms/incidence.js';
import { isCNet } from '../algorithms/polyhedra.js';
import { integerFrom } from '../input/options.js';
import { countNearTriangulations, sampleNearTriangulation } from '../samplers/maps/near-triangulation.js';
import { cNetReductions } from '../shrink/reductions/c-net.js';
import { checkCountLimit } from './constraints/limits.js';
import type { Family } from './family.js';

export interface NearTriangulationFamilyConstraints {
  /**
   * The length of the outer face, 3 or more.
   * @defaultValue any length
   */
  outerFace?: number;
  /**
   * The degree of the root edge's first end, 3 or more. That node is first in the outer face.
   * @defaultValue any degree
   */
  rootDegree?: number;
}

const LIMIT = 100;

/** Triangulated disks without chords: c-nets whose inner faces are all triangles. */
export const nearTriangulationFamily: Family<NearTriangulationFamilyConstraints> = {
  options: { outerFace: integerFrom(3), rootDegree: integerFrom(3) },

  variant(constraints) {
    const { outerFace, rootDegree } = constraints;
    const rootingsOf = (graph: EdgeList) => {
      const degrees = degreesOf(graph);
      // Any inner face longer than 3 would leave the graph with fewer edges than this.
      const length = 3 * graph.order - 3 - edgeCountOf(graph);
      return (faceLength: number, root: number): boolean =>
        faceLength === length &&
        length === (outerFace ?? length) &&
        degrees[root] === (rootDegree ?? degrees[root]);
    };
    return {
      connectivity: 3,
      limit: LIMIT,
      hasSize: (order) => order >= leastOrder(constraints),
      sample: (order, random) => sampleNearTriangulation(order, constraints, random),
      contains: (shape) =>
        shape.outerFace !== undefined &&
        rootingsOf(shape)(shape.outerFace.length, shape.outerFace[0]) &&
        isCNet(shape),
      reductions: (shape) => cNetReductions(shape, rootingsOf),
    };
  },

  count(order, constraints) {
    checkCountLimit(order, LIMIT);
    return order < leastOrder(constraints) ? 0n : countNearTriangulations(order, constraints);
  },
};

/** All but two of the root's neighbors are inner nodes. */
function leastOrder({ outerFace = 3, rootDegree = 3 }: NearTriangulationFamilyConstraints): number {
  return outerFace + rootDegree - 2;
}
