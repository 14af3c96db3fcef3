import { isPlanarWithConnectivity } from '../algorithms/connectivity.js';
import { degreesOf } from '../algorithms/incidence.js';
import { isSimple } from '../algorithms/simple-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { flag, oneOf, type Options } from '../input/options.js';
import { option, sentences, setting, words } from '../input/phrase.js';
import { countCubic, sampleCubic } from '../samplers/cubic/cubic.js';
import type { CubicClass } from '../samplers/cubic/equations.js';
import { cubicReductions } from '../shrink/reductions/cubic.js';
import { checkCountLimit, LIMITS_WITH_TAILS } from './constraints/limits.js';
import type { Family, Variant } from './family.js';

export interface CubicConstraints {
  /**
   * `true` makes each labeled graph equally likely, up to 1,000,000 nodes. `false` makes each isomorphism
   * class equally likely, up to 200 nodes.
   * @defaultValue true
   */
  labeled?: boolean;
  /**
   * The graph is at least this connected: 2 rules out bridges, and 3 gives the simple polyhedra.
   * 0 allows several components, and needs `labeled: true`.
   * @defaultValue 1
   */
  connectivity?: 0 | 1 | 2 | 3;
}

export interface CubicCountConstraints extends CubicConstraints {
  /**
   * With `labeled: false`, counts the graphs rooted at a directed edge. No formula counts the unrooted ones.
   * @defaultValue false
   */
  rooted?: boolean;
}

const UNLABELED_LIMIT = 200;
const COUNT_LIMIT = 1000;

const [LABELED, UNLABELED, ROOTED] = [
  setting('labeled', true),
  setting('labeled', false),
  setting('rooted', true),
];

const options: Options<CubicConstraints> = { labeled: flag, connectivity: oneOf(0, 1, 2, 3) };

export const cubicFamily: Family<CubicConstraints, CubicCountConstraints> = {
  options,
  countOptions: { ...options, rooted: flag },
  variant: (constraints) => cubicVariant(classOf(constraints)),
  count(nodes, { rooted = false, ...constraints }) {
    const cubicClass = classOf(constraints);
    if (rooted && cubicClass.labeled) {
      throw new ConstraintError(
        words`${ROOTED} counts unlabeled graphs. Add ${UNLABELED}, or drop ${option('rooted')}.`,
      );
    }
    if (!rooted && !cubicClass.labeled) {
      throw new ConstraintError(
        sentences(
          words`no formula is known for ${UNLABELED}.`,
          words`Add ${ROOTED} to count the graphs rooted at a directed edge, or use ${LABELED}.`,
        ),
      );
    }
    checkCountLimit(nodes, COUNT_LIMIT);
    return cubicVariant(cubicClass).hasSize(nodes) ? countCubic(cubicClass, nodes) : 0n;
  },
};

function classOf({ labeled = true, connectivity = 1 }: CubicConstraints): CubicClass {
  if (!labeled && connectivity === 0) {
    throw new ConstraintError(
      words`${setting('connectivity', 0)} needs ${LABELED}. With ${UNLABELED}, use 1, 2 or 3.`,
    );
  }
  return { labeled, connectivity, multi: false };
}

export function cubicVariant(cubicClass: CubicClass): Variant {
  const { labeled, connectivity, multi } = cubicClass;
  const least = multi ? 2 : 4;
  const hasSize = (nodes: number): boolean => nodes >= least && nodes % 2 === 0;
  return {
    connectivity,
    multi,
    loops: multi,
    ...(labeled ? LIMITS_WITH_TAILS : { limit: UNLABELED_LIMIT }),
    hasSize,
    adviceFor: (nodes) =>
      hasSize(nodes) ? undefined : `A cubic graph has an even number of nodes, and at least ${least}.`,
    sample: (nodes, random) => sampleCubic(cubicClass, nodes, random),
    contains: (shape) =>
      hasSize(shape.order) &&
      shape.ends.length === 3 * shape.order &&
      degreesOf(shape).every((degree) => degree === 3) &&
      (multi || isSimple(shape)) &&
      isPlanarWithConnectivity(shape, connectivity),
    reductions: (shape) => cubicReductions(shape, multi, connectivity > 0),
  };
}
