import { isConnected } from '../algorithms/components.js';
import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';
import { degreesOf } from '../algorithms/incidence.js';
import { flag } from '../input/options.js';
import type { Random } from '../random/random.js';
import { countBySize, sampleBySize, sampleInWindow } from '../samplers/grammar/sampler.js';
import {
  MOST_DEGREE_WITH_TAILS,
  samplePath,
  treeGrammar,
  type TreeKind,
  withStructure,
} from '../samplers/grammar/trees.js';
import { FULL_TABLES_LIMIT } from '../samplers/limits.js';
import { treeCuts } from '../shrink/reductions/tree.js';
import { checkCountLimit, LIMITS_WITH_TAILS } from './constraints/limits.js';
import { type MethodConstraints, methodOptions } from './constraints/method.js';
import { checkHasTree, degreesOption, sortedDegrees, treeSizes } from './constraints/tree-degrees.js';
import type { Family } from './family.js';

export interface TreeFamilyConstraints extends MethodConstraints {
  /**
   * Whether each labeled tree is equally likely, or else each isomorphism class.
   * @defaultValue true
   */
  labeled?: boolean;
  /**
   * Whether the tree has a root, named in the graph attribute `root`.
   * @defaultValue false
   */
  rooted?: boolean;
  /**
   * Whether the tree has an embedding: each node's neighbors, clockwise, in the graph attribute
   * `embedding`. With `rooted` it is an ordered tree, whose root lists its first child first.
   * @defaultValue false
   */
  plane?: boolean;
  /**
   * The degrees that nodes may have, from 0 to 32. Leaves have degree 1, a single node has degree 0,
   * and the root is a node like any other. Node counts that no such tree has are skipped. With a
   * degree above 6, an exact count is at most 20,000.
   * @defaultValue every degree
   */
  degrees?: readonly number[];
}

const LIMITS_WITHOUT_TAILS = {
  limit: FULL_TABLES_LIMIT,
  limitAdvice: `With no degree above ${MOST_DEGREE_WITH_TAILS}, an exact count reaches ${LIMITS_WITH_TAILS.limit} too.`,
};
const COUNT_LIMIT = 1000;
/** Each degree brings tables of its own. */
const COUNT_LIMIT_WITH_DEGREES = 300;
/** Ordered trees are the most numerous, and there are fewer than 4ⁿ. */
const GROWTH = 4;

export const treeFamily: Family<TreeFamilyConstraints> = {
  options: { labeled: flag, rooted: flag, plane: flag, degrees: degreesOption, ...methodOptions },

  variant(constraints) {
    const kind = kindOf(constraints);
    const { degrees } = kind;
    if (degrees) checkHasTree(degrees);
    const grammar = treeGrammar(kind);
    const isPath = degrees?.every((degree) => degree <= 2);
    const sample = (size: number, random: Random): Shape =>
      withStructure(isPath ? samplePath(size, kind, random) : sampleBySize(grammar, size, random), kind);
    return {
      connectivity: 1,
      ...(degrees?.some((degree) => degree > MOST_DEGREE_WITH_TAILS)
        ? LIMITS_WITHOUT_TAILS
        : LIMITS_WITH_TAILS),
      hasSize: degrees ? treeSizes(degrees) : (size) => size > 0,
      adviceFor: (size) => (size === 1 ? 'A single node has degree 0.' : undefined),
      sample,
      sampleWithin: (window, random) =>
        isPath ? sample(window.target, random) : withStructure(sampleInWindow(grammar, window, random), kind),
      contains: (shape) => isTreeOfKind(shape, kind),
      reductions: degrees && ((shape) => treeCuts(shape, degrees)),
    };
  },

  count(size, constraints) {
    const kind = kindOf(constraints);
    if (kind.degrees) checkCountLimit(size, COUNT_LIMIT_WITH_DEGREES, 'nodes', ' with degrees');
    checkCountLimit(size, COUNT_LIMIT);
    return countBySize(treeGrammar(kind), size, GROWTH);
  },
};

function kindOf({ labeled = true, rooted = false, plane = false, degrees }: TreeFamilyConstraints): TreeKind {
  return { labeled, rooted, plane, degrees: degrees && sortedDegrees(degrees) };
}

/** Every rotation of a tree is planar, so it is enough that there is one. */
function isTreeOfKind(shape: Shape, { rooted, plane, degrees }: TreeKind): boolean {
  return (
    edgeCountOf(shape) === shape.order - 1 &&
    (!rooted || shape.root !== undefined) &&
    (!plane || shape.rotation !== undefined) &&
    (!degrees || degreesOf(shape).every((degree) => degrees.includes(degree))) &&
    isConnected(shape)
  );
}
