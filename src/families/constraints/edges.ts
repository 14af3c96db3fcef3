import { ConstraintError } from '../../input/constraint-error.js';
import { integerFrom, type Options } from '../../input/options.js';
import { option, type Phrase, setting, words } from '../../input/phrase.js';
import type { Random } from '../../random/random.js';
import type { EdgeCounts } from '../../samplers/planar/class.js';
import { type Bounds, boundsOf, quote } from './sizes.js';

const { max: larger, min: smaller, round } = Math;

/** Among the graphs with the drawn node and edge counts, each is equally likely. */
export interface EdgeConstraints {
  /**
   * The exact edge count, or `'any'` to draw it evenly from all feasible ones, which reaches forests
   * and triangulations. Up to 1,000 nodes.
   * @defaultValue unconstrained: a large planar graph then has about 2.2 edges per node
   */
  edges?: number | 'any';
  /**
   * Like `edges: 'any'`, with at least this many edges.
   * @defaultValue none
   */
  minEdges?: number;
  /**
   * Like `edges: 'any'`, with at most this many edges.
   * @defaultValue none
   */
  maxEdges?: number;
  /**
   * A ratio from 1 to 3: the edge count is the nearest feasible one. Above 1,000 nodes, a ratio from
   * 1.2 (2 when 3-connected) to 2.9, met within 2%. It steers generation only: shrunk graphs may be sparser.
   * @defaultValue none
   */
  edgesPerNode?: number;
}

const count = integerFrom(0);

export const edgeOptions: Options<EdgeConstraints> = {
  edges: {
    expected: `${count.expected}, or 'any'`,
    accepts: (value) => value === 'any' || count.accepts(value),
  },
  minEdges: count,
  maxEdges: count,
  edgesPerNode: {
    expected: 'a number from 1 to 3',
    accepts: (value) => typeof value === 'number' && value >= 1 && value <= 3,
  },
};

/** Beyond this many nodes, rounding spoils the tables at extreme edge weights. */
export const EXACT_EDGES_LIMIT = 1000;
export const COUNT_BY_EDGES_LIMIT = 60;

/** Whether the constraints rule out any edge count, so that `count` must go by edges. `'any'` does not. */
export function narrowsEdgeCounts({ edges, minEdges, maxEdges, edgesPerNode }: EdgeConstraints): boolean {
  return typeof edges === 'number' || (minEdges ?? maxEdges ?? edgesPerNode) !== undefined;
}

/** Edge constraints that do not contradict each other, applied to the edge counts that a family has. */
export class EdgeRule {
  /** The constraints as the user gave them. Empty if there are none. */
  readonly text: Phrase;
  readonly ratio: number | undefined;
  readonly bounds: Bounds;

  /** `feasibleAt` gives the edge counts of the family's graphs with a node count: none if min > max. */
  constructor(
    constraints: EdgeConstraints,
    private readonly feasibleAt: (order: number) => EdgeCounts,
  ) {
    const { edges, minEdges, maxEdges, edgesPerNode } = constraints;
    this.ratio = edgesPerNode;
    this.bounds = boundsOf({ edges: edges === 'any' ? undefined : edges, minEdges, maxEdges }, 'edges');
    const counts =
      edges === 'any' && this.bounds.text.length === 0 ? setting('edges', edges) : this.bounds.text;
    this.text = quote(counts, 'edgesPerNode', edgesPerNode);
    if (counts.length > 0 && edgesPerNode !== undefined) {
      throw new ConstraintError(
        words`${this.text} is ambiguous. Give either ${option('edgesPerNode')} or edge counts.`,
      );
    }
  }

  /** The edge counts that generation draws from: none if min > max. */
  countsAt(order: number): EdgeCounts {
    const { min, max } = this.feasibleAt(order);
    if (this.ratio === undefined || min > max) {
      return { min: larger(min, this.bounds.min ?? min), max: smaller(max, this.bounds.max ?? max) };
    }
    const nearest = larger(min, smaller(max, round(this.ratio * order)));
    return { min: nearest, max: nearest };
  }

  hasOrder(order: number): boolean {
    const { min, max } = this.countsAt(order);
    return min <= max;
  }

  draw(order: number, random: Random): number {
    const { min, max } = this.countsAt(order);
    return min + random.below(max - min + 1);
  }

  /** Whether a graph meets the constraints. Every graph meets `edgesPerNode`. */
  allows(order: number, edgeCount: number): boolean {
    const { min, max } = this.ratio === undefined ? this.countsAt(order) : this.feasibleAt(order);
    return edgeCount >= min && edgeCount <= max;
  }

  adviceFor(order: number): string | undefined {
    const { min, max } = this.feasibleAt(order);
    if (this.text.length === 0 || min > max) return undefined;
    const counts = min === max ? `${min}` : `from ${min} to ${max}`;
    return `With ${order} ${order === 1 ? 'node' : 'nodes'}, the edge count is ${counts}.`;
  }
}
