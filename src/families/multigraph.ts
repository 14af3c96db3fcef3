import { isPlanarWithConnectivity } from '../algorithms/connectivity.js';
import { edgeCountOf } from '../algorithms/edge-list.js';
import { hasLoop } from '../algorithms/simple-graph.js';
import { flag, oneOf } from '../input/options.js';
import { edgeCountsOf } from '../samplers/planar/class.js';
import { countMultigraphs, sampleMultigraph } from '../samplers/planar/multigraph.js';
import {
  COUNT_BY_EDGES_LIMIT,
  type EdgeConstraints,
  edgeOptions,
  EdgeRule,
  EXACT_EDGES_LIMIT,
} from './constraints/edges.js';
import { checkCountLimit, pastLimit } from './constraints/limits.js';
import type { Family } from './family.js';

const { max: larger } = Math;

/** Two multigraphs are the same when each pair of nodes has the same number of edges. */
export interface MultigraphConstraints extends EdgeConstraints {
  /**
   * The exact edge count, up to 1,000,000, or `'any'` to draw it evenly up to 3 per node.
   * @defaultValue 'any'
   */
  edges?: number | 'any';
  /**
   * Whether an edge may join a node to itself.
   * @defaultValue true
   */
  loops?: boolean;
  /**
   * 1 for connected multigraphs.
   * @defaultValue 0
   */
  connectivity?: 0 | 1;
}

const EDGE_LIMIT = 1_000_000;
const DEFAULT_EDGES_PER_NODE = 3;

export const multigraphFamily: Family<MultigraphConstraints> = {
  options: { connectivity: oneOf(0, 1), loops: flag, ...edgeOptions },

  variant(constraints) {
    const { connectivity = 0, loops = true } = constraints;
    const rule = ruleFor(constraints);
    return {
      connectivity,
      multi: true,
      loops,
      limit: EXACT_EDGES_LIMIT,
      hasSize: (order) => rule.hasOrder(order),
      adviceFor: (order) => rule.adviceFor(order),
      sample: (order, random) =>
        order === 0
          ? { order, ends: new Int32Array(0) }
          : sampleMultigraph({ connectivity, cores: true }, loops, order, rule.draw(order, random), random),
      contains: (shape) =>
        rule.allows(shape.order, edgeCountOf(shape)) &&
        (loops || !hasLoop(shape)) &&
        isPlanarWithConnectivity(shape, connectivity),
    };
  },

  count(order, constraints) {
    const { connectivity = 0, loops = true } = constraints;
    const rule = ruleFor(constraints);
    checkCountLimit(order, COUNT_BY_EDGES_LIMIT);
    if (!rule.hasOrder(order)) return 0n;
    if (order === 0) return 1n;
    const { min, max } = rule.countsAt(order);
    const upTo = (edges: number): bigint =>
      countMultigraphs({ connectivity, cores: true }, loops, order, edges);
    return upTo(max) - upTo(min - 1);
  },
};

function ruleFor(constraints: MultigraphConstraints): EdgeRule {
  const { connectivity = 0, loops = true, edges, minEdges = 0, maxEdges } = constraints;
  const hasMaximum = typeof edges === 'number' || maxEdges !== undefined;
  const rule = new EdgeRule(constraints, (order) => {
    const simple = edgeCountsOf(connectivity, order);
    if (order < (loops ? 1 : 2)) return simple;
    const max = hasMaximum ? EDGE_LIMIT : larger(minEdges, DEFAULT_EDGES_PER_NODE * order);
    return { min: simple.min, max };
  });
  if ((rule.bounds.max ?? minEdges) > EDGE_LIMIT) throw pastLimit(rule.text, EDGE_LIMIT, 'edges');
  return rule;
}
