import { isPlanarWithConnectivity } from '../algorithms/connectivity.js';
import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';
import { isSimple } from '../algorithms/simple-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { oneOf } from '../input/options.js';
import { option, sentences, setting, words } from '../input/phrase.js';
import type { Random } from '../random/random.js';
import { edgeCountsOf, type PlanarClass } from '../samplers/planar/class.js';
import { countPlanar, countPlanarByEdges } from '../samplers/planar/counts.js';
import { biasForRatio, sampleWithEdges } from '../samplers/planar/edge-count.js';
import { samplePlanar, samplePlanarWithin } from '../samplers/planar/sample.js';
import { polyhedralReductions } from '../shrink/reductions/polyhedral.js';
import {
  COUNT_BY_EDGES_LIMIT,
  type EdgeConstraints,
  edgeOptions,
  EdgeRule,
  EXACT_EDGES_LIMIT,
  narrowsEdgeCounts,
} from './constraints/edges.js';
import { checkCountLimit, LIMITS_WITH_TAILS } from './constraints/limits.js';
import { type MethodConstraints, methodOptions } from './constraints/method.js';
import type { Family, Variant } from './family.js';

export interface PlanarConstraints extends EdgeConstraints, MethodConstraints {
  /**
   * The graphs are at least this connected: 1 is connected, 2 has no cut node, and 3 no pair of
   * nodes that cuts it. From 2 on, they have more nodes than their connectivity.
   * @defaultValue 0
   */
  connectivity?: 0 | 1 | 2 | 3;
}

const COUNT_LIMIT = 300;

export const planarFamily: Family<PlanarConstraints> = {
  options: { connectivity: oneOf(0, 1, 2, 3), ...edgeOptions, ...methodOptions },
  variant: (constraints) => planarVariant(classOf(constraints), constraints),
  count: (order, constraints) => planarCount(classOf(constraints), order, constraints),
};

function classOf({ connectivity = 0 }: PlanarConstraints): PlanarClass {
  return { connectivity, cores: true };
}

/** The simple planar graphs of a class. `contains` leaves it to the caller to rule out cores, or to check a root. */
export function planarVariant(
  graphs: PlanarClass,
  constraints: EdgeConstraints & MethodConstraints,
): Variant {
  const rule = ruleFor(graphs, constraints);
  const { limit, spanLimit, limitAdvice, sample, sampleWithin } = samplersFor(graphs, rule);
  if (constraints.method === 'boltzmann' && rule.text.length > 0 && rule.ratio === undefined) {
    throw new ConstraintError(
      sentences(
        words`${setting('method', 'boltzmann')} cannot meet ${rule.text}.`,
        words`Leave the method out, or use ${option('edgesPerNode')}.`,
      ),
    );
  }
  return {
    connectivity: graphs.connectivity,
    hasSize: (order) => rule.hasOrder(order),
    adviceFor: (order) => rule.adviceFor(order),
    contains: (shape) =>
      rule.allows(shape.order, edgeCountOf(shape)) &&
      isSimple(shape) &&
      isPlanarWithConnectivity(shape, graphs.connectivity),
    limit,
    spanLimit,
    limitAdvice,
    sample: (order, random) => (order === 0 ? { order, ends: new Int32Array(0) } : sample(order, random)),
    sampleWithin: graphs.cores && !graphs.edgeRooted ? sampleWithin : undefined,
    reductions: graphs.connectivity === 3 ? polyhedralReductions : undefined,
  };
}

function samplersFor(
  graphs: PlanarClass,
  rule: EdgeRule,
): Pick<Variant, 'limit' | 'spanLimit' | 'limitAdvice' | 'sample' | 'sampleWithin'> {
  const { limit, spanLimit } = LIMITS_WITH_TAILS;
  if (rule.text.length === 0) {
    return {
      limit,
      spanLimit,
      sample: (order, random) => samplePlanar(graphs, order, random),
      sampleWithin: (window, random) => samplePlanarWithin(graphs, window, random),
    };
  }

  const exactly = (order: number, random: Random): Shape =>
    sampleWithEdges(graphs, order, rule.draw(order, random), random);
  const { ratio } = rule;
  const [leastRatio, mostRatio] = [graphs.connectivity === 3 ? 2 : 1.2, 2.9];
  if (ratio === undefined || ratio < leastRatio || ratio > mostRatio) {
    const limitAdvice = words`For more, replace ${rule.text} with an ${option('edgesPerNode')} from ${leastRatio} to ${mostRatio}.`;
    return { limit: EXACT_EDGES_LIMIT, limitAdvice, sample: exactly };
  }
  return {
    limit,
    spanLimit,
    sample: (order, random) =>
      order <= EXACT_EDGES_LIMIT
        ? exactly(order, random)
        : samplePlanar(graphs, order, random, biasForRatio(graphs, ratio)),
    sampleWithin(window, random) {
      if (window.target <= EXACT_EDGES_LIMIT) return exactly(window.target, random);
      const min = Math.max(window.min, EXACT_EDGES_LIMIT + 1);
      return samplePlanarWithin(graphs, { ...window, min }, random, biasForRatio(graphs, ratio));
    },
  };
}

/** The number of graphs of a class that `planarVariant` draws from at this order. */
export function planarCount(graphs: PlanarClass, order: number, constraints: EdgeConstraints): bigint {
  const rule = ruleFor(graphs, constraints);
  const isByEdges = narrowsEdgeCounts(constraints);
  if (isByEdges) checkCountLimit(order, COUNT_BY_EDGES_LIMIT, 'nodes', words` for ${rule.text}`);
  else checkCountLimit(order, COUNT_LIMIT);
  if (!rule.hasOrder(order)) return 0n;
  if (order === 0) return 1n;
  if (!isByEdges) return countPlanar(graphs, order);
  const { min, max } = rule.countsAt(order);
  return countPlanarByEdges(graphs, order)
    .slice(min, max + 1)
    .reduce((sum, count) => sum + count, 0n);
}

function ruleFor(graphs: PlanarClass, constraints: EdgeConstraints): EdgeRule {
  return new EdgeRule(constraints, (order) => edgeCountsOf(graphs.connectivity, order));
}
