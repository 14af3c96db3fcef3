import { canEmbed } from '../algorithms/planarity/planarity.js';
import { canEmbedOnOneFace, hasDisjointCycles, isSeriesParallel } from '../algorithms/thin-graphs.js';
import { byAddingLeaves, byAddingNodes } from '../enumeration/constructions/add-node.js';
import { byInsertingEdges } from '../enumeration/constructions/insert-edge.js';
import { bySplittingNodes } from '../enumeration/constructions/split-node.js';
import type { GraphClass } from '../enumeration/enumerate.js';
import { type Connectivity, type EdgeCounts, edgeCountsOf } from '../samplers/planar/class.js';
import type { Variant } from './family.js';

/** What listing a family's graphs takes, beyond what its `Variant` says. */
export interface Listable {
  /** The most nodes. At the limit, a list takes minutes at most, and under 500 MB. */
  readonly limit: number;
  graphsOf(variant: Variant): GraphClass;
  /** The edge counts that occur, at a node count that has a graph. */
  edgeCountsAt(order: number, connectivity: Connectivity): EdgeCounts;
  /** Published numbers of isomorphism classes: by connectivity, for each node count past the limit. */
  readonly countsPastLimit?: Readonly<Record<number, readonly number[]>>;
}

/** OEIS A000944, from 12 nodes. */
const POLYHEDRA = [6384634, 96262938, 1496225352, 23833988129, 387591510244, 6415851530241, 107854282197058];

const planar: Listable = {
  limit: 11,
  graphsOf: ({ connectivity }) => ({ construction: byAddingNodes(5, canEmbed), connectivity }),
  edgeCountsAt: (order, connectivity) => edgeCountsOf(connectivity, order),
  // OEIS A005470, A003094 and A021103.
  countsPastLimit: {
    0: [333312451, 6295835195],
    1: [313372298, 5942258308],
    2: [159563559, 2952794985],
    3: POLYHEDRA,
  },
};

/** The families that can be listed, by name. */
export const listables = {
  planar,
  polyhedral: planar,
  triangulation: {
    limit: 15,
    // Each is 3-connected, so there is nothing to test.
    graphsOf: () => ({ construction: bySplittingNodes(), connectivity: 0 }),
    edgeCountsAt: (order) => exactly(3 * order - 6),
    // OEIS A000109.
    countsPastLimit: {
      3: [17490241, 129664753, 977526957, 7475907149, 57896349553, 453382272049, 3585853662949],
    },
  },
  cubic: {
    limit: 24,
    graphsOf: ({ connectivity }) => ({ construction: byInsertingEdges(), connectivity }),
    edgeCountsAt: (order) => exactly((3 * order) / 2),
    // OEIS A005964, and the duals of the triangulations. Both start at 25 nodes.
    countsPastLimit: { 1: [0, 9034509], 3: [0, 2406841, 0, 17490241, 0, 129664753] },
  },
  outerplanar: {
    limit: 13,
    graphsOf: ({ connectivity }) => ({ construction: byAddingNodes(2, canEmbedOnOneFace), connectivity }),
    edgeCountsAt: (order, connectivity) => planarUpTo(2 * order - 3, order, connectivity),
  },
  'series-parallel': {
    limit: 12,
    graphsOf: ({ connectivity }) => ({ construction: byAddingNodes(2, isSeriesParallel), connectivity }),
    edgeCountsAt: (order, connectivity) => planarUpTo(2 * order - 3, order, connectivity),
  },
  cactus: {
    limit: 15,
    graphsOf: ({ connectivity }) => ({ construction: byAddingNodes(2, hasDisjointCycles), connectivity }),
    edgeCountsAt: (order, connectivity) => planarUpTo((3 * (order - 1)) >> 1, order, connectivity),
  },
  tree: {
    limit: 20,
    graphsOf: (variant) => ({
      construction: byAddingLeaves(),
      connectivity: 0,
      keeps: (tree) => variant.contains(tree),
    }),
    edgeCountsAt: (order) => exactly(order - 1),
  },
  'non-planar': {
    limit: 10,
    graphsOf: ({ connectivity }) => ({
      construction: byAddingNodes(Infinity),
      connectivity,
      keeps: (graph) => !canEmbed(graph),
    }),
    edgeCountsAt: (order, connectivity) => ({
      // K5, or else K3,3 and for a connected graph one edge to each further node.
      min: order === 5 ? 10 : connectivity === 0 ? 9 : order + 3,
      max: (order * (order - 1)) / 2,
    }),
    // OEIS A000088 less A005470.
    countsPastLimit: { 0: [1000316856, 164757860141] },
  },
} satisfies Record<string, Listable>;

/** The name of a family that `allGraphs` and `exhaustive` take. */
export type ListableFamilyName = keyof typeof listables;

export const LISTABLE_NAMES = /* @__PURE__ */ Object.keys(listables) as ListableFamilyName[];

function exactly(edges: number): EdgeCounts {
  return { min: edges, max: edges };
}

function planarUpTo(most: number, order: number, connectivity: Connectivity): EdgeCounts {
  return { min: edgeCountsOf(connectivity, order).min, max: Math.max(0, most) };
}
