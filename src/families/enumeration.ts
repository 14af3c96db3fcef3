import type { EdgeList } from '../algorithms/edge-list.js';
import { enumerate, type Level, type Shard } from '../enumeration/enumerate.js';
import { ConstraintError } from '../input/constraint-error.js';
import {
  checkOptions,
  integerFrom,
  type Option,
  type OptionGroup,
  type Options,
  seedOption,
} from '../input/options.js';
import { option, type Phrase, setting, words } from '../input/phrase.js';
import { listOf, show, withCommas } from '../input/wording.js';
import { Random } from '../random/random.js';
import type { Connectivity } from '../samplers/planar/class.js';
import { scramble } from '../samplers/scramble.js';
import { factorial } from '../series/exact.js';
import { EdgeRule } from './constraints/edges.js';
import { pastLimit } from './constraints/limits.js';
import { describeConstraints, noGraph } from './constraints/no-graph.js';
import { type Bounds, boundsOf, firstSize } from './constraints/sizes.js';
import type { Family, Variant } from './family.js';
import { type Listable, LISTABLE_NAMES, type ListableFamilyName, listables } from './listable.js';
import { families, familyNamed } from './registry.js';

/** Which of a family's graphs to list. One of `nodes` and `maxNodes` is required. */
export interface EnumerationConstraints {
  /** The exact node count. */
  nodes?: number;
  /**
   * The fewest nodes. 0 is allowed where the empty graph belongs.
   * @defaultValue 1
   */
  minNodes?: number;
  /** The most nodes. */
  maxNodes?: number;
  /**
   * The exact edge count.
   * @defaultValue every count
   */
  edges?: number;
  /**
   * The fewest edges.
   * @defaultValue none
   */
  minEdges?: number;
  /**
   * The most edges.
   * @defaultValue none
   */
  maxEdges?: number;
  /**
   * `[i, k]` picks the i-th of k disjoint parts, counted from 0. Each takes about a k-th of the work.
   * @defaultValue [0, 1]
   */
  shard?: readonly [index: number, count: number];
}

/** How to try each graph in other orders. */
export interface ListingConstraints {
  /**
   * How many shuffles of each graph to try as well. A shuffle renumbers the nodes, reorders the edges and
   * swaps the ends of some.
   * @defaultValue 0
   */
  listings?: number;
  /**
   * Any string or finite number. It decides the shuffles, and nothing else.
   * @defaultValue 0
   */
  seed?: string | number;
}

const count = integerFrom(0);

const enumerationOptions: Options<EnumerationConstraints> = {
  nodes: count,
  minNodes: count,
  maxNodes: count,
  edges: count,
  minEdges: count,
  maxEdges: count,
  shard: {
    expected: '[i, k] with integers 0 ≤ i < k, such as [0, 4] for the first of four parts',
    accepts: (value) =>
      Array.isArray(value) &&
      value.length === 2 &&
      count.accepts(value[0]) &&
      count.accepts(value[1]) &&
      value[0] < value[1],
    text: {
      expected: 'i/k with integers 0 ≤ i < k, such as 0/4 for the first of four parts',
      read: (text) => /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number),
    },
  },
};

export const listingOptions: Options<ListingConstraints> = {
  listings: count,
  seed: seedOption,
};

const unlabeled: Option = {
  expected: 'false, since each isomorphism class is listed once',
  accepts: (value) => value === false,
};

/** Past this many nodes, counting the graphs would delay the error that names their number. */
const MOST_NODES_TO_COUNT = 40;

/** Every constraint that listing a family takes. Of its own, those are the ones that rule graphs out. */
export function enumerationOptionsOf(family: Family): Record<string, Option> {
  const { connectivity, degrees, labeled } = family.options as OptionGroup;
  return {
    ...enumerationOptions,
    ...(connectivity && { connectivity }),
    ...(degrees && { degrees }),
    ...(labeled && { labeled: unlabeled }),
  };
}

/** A family with checked constraints, whose graphs can be listed. */
export class Enumeration {
  readonly family: Family;
  readonly shard: Shard;
  /** The given constraints that decide which graphs exist, in words. */
  readonly text: Phrase;
  private readonly listable: Listable;
  private readonly own: object;
  private readonly variant: Variant;
  private readonly edgeRule: EdgeRule;
  private readonly levels: Level[] = [];

  /** Throws a `ConstraintError` unless some graph meets the constraints, and all are within the limit. */
  constructor(name: unknown, constraints: unknown, callerOptions: OptionGroup = {}) {
    this.listable = listableNamed(name);
    this.family = familyNamed(name);
    const options = enumerationOptionsOf(this.family);
    checkOptions(constraints, options, callerOptions);
    const given = constraints as EnumerationConstraints & { connectivity?: number; degrees?: number[] };
    const { connectivity, degrees, edges, minEdges, maxEdges, shard = [0, 1] } = given;
    this.shard = [shard[0], shard[1]];
    this.text = describeConstraints(given, options, ['shard', 'labeled']);
    this.own = { connectivity, degrees };
    const variant = (this.variant = this.family.variant(this.own));
    this.edgeRule = new EdgeRule({ edges, minEdges, maxEdges }, (order) =>
      variant.hasSize(order)
        ? this.listable.edgeCountsAt(order, variant.connectivity as Connectivity)
        : { min: 1, max: 0 },
    );
    this.findLevels(boundsOf(given, 'nodes'));
  }

  /** One graph of each isomorphism class in the shard, lazily, by nodes and then by edges. */
  graphs(): Generator<EdgeList> {
    return enumerate(this.listable.graphsOf(this.variant), this.levels, this.shard);
  }

  private findLevels({ min, max, text }: Bounds): void {
    const { limit } = this.listable;
    if (max === undefined) {
      throw new ConstraintError(
        words`${option('nodes')} or ${option('maxNodes')} is required, as in ${setting('maxNodes', 8)}. The limit is ${limit} nodes.`,
      );
    }
    if (max > limit) throw pastLimit(text, limit, 'nodes', { advice: this.amountAt(max) });
    const from = min ?? Math.min(1, max);
    for (let order = from; order <= max; order++) {
      const edges = this.edgeRule.countsAt(order);
      if (edges.min <= edges.max) this.levels.push({ order, minEdges: edges.min, maxEdges: edges.max });
    }
    if (this.levels.length === 0) throw this.noGraph(from, max);
  }

  /** An empty list is refused, since every property would pass on it. */
  private noGraph(from: number, to: number): Error {
    const hasGraph = (order: number): boolean => this.edgeRule.hasOrder(order);
    const { limit } = this.listable;
    const nearest = [firstSize(from, 1, -1, hasGraph), firstSize(to, limit, 1, hasGraph)];
    return noGraph(
      this.text,
      this.edgeRule.adviceFor(to) ?? this.variant.adviceFor?.(to),
      nearest,
      limit,
      'nodes',
    );
  }

  /** A sentence on how many graphs have this many nodes, past the limit. Empty if that is not known. */
  private amountAt(order: number): string {
    const { limit, countsPastLimit } = this.listable;
    if (this.edgeRule.text.length > 0 || order > MOST_NODES_TO_COUNT) return '';
    const sentence = (amount: number | bigint, bound = ''): string =>
      amount > 1 ? `There are ${bound}${withCommas(amount)} such graphs with ${order} nodes.` : '';
    const exact =
      countsPastLimit?.[this.variant.connectivity]?.[order - limit - 1] ?? this.countAt(order, false);
    if (exact !== undefined) return sentence(exact);
    // A class has at most n! labeled graphs.
    return sentence((this.countAt(order, true) ?? 0n) / factorial(order), 'at least ');
  }

  /** The family's own count, if it has one. */
  private countAt(order: number, labeled: boolean): bigint | undefined {
    if (!labeled && !('labeled' in this.family.options)) return undefined;
    try {
      return this.family.count(order, { ...this.own, labeled });
    } catch (error) {
      if (error instanceof ConstraintError) return undefined;
      throw error;
    }
  }
}

/** The graph as it is, and then its shuffles. Those depend on the graph and the seed, but not on the shard. */
export function* listingsOf(
  graph: EdgeList,
  { listings = 0, seed = 0 }: ListingConstraints,
): Generator<EdgeList> {
  yield graph;
  if (listings === 0) return;
  const random = new Random(`${graph.order}:${graph.ends.join()}:${seed}`);
  for (let made = 0; made < listings; made++) yield scramble(graph, random);
}

function listableNamed(name: unknown): Listable {
  if (typeof name === 'string' && Object.hasOwn(listables, name))
    return listables[name as ListableFamilyName];
  const fault =
    typeof name === 'string' && Object.hasOwn(families, name) ? 'cannot be listed' : 'is not a family';
  throw new ConstraintError(`${show(name)} ${fault}. Use ${listOf(LISTABLE_NAMES.map(show))}.`);
}
