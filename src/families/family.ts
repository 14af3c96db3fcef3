import type { Shape } from '../algorithms/edge-list.js';
import type { Options } from '../input/options.js';
import type { Phrase } from '../input/phrase.js';
import type { Random } from '../random/random.js';
import type { SizeWindow } from '../samplers/window.js';
import type { Reduction } from '../shrink/edit/reduction.js';
import type { Bounds, Sizing } from './constraints/sizes.js';

/**
 * All that is known of one family of graphs. The arbitrary, `sample`, `count`, the shrinker and the
 * command line read this object and nothing else. Constraints have passed their `Option` before a
 * method sees them; a method throws a `ConstraintError` for those that contradict each other.
 */
export interface Family<Constraints extends object = object, CountConstraints extends object = Constraints> {
  /** The family's own constraints. Those on its size, and those that every family takes, are not listed. */
  readonly options: Options<Constraints>;
  /** The constraints of `count`, where they differ from `options`. */
  readonly countOptions?: Options<CountConstraints>;
  /** What the size of a graph is. Nodes by default. */
  readonly sizedBy?: 'nodes' | 'edges';
  /** Whether its graphs cannot be drawn without crossings. */
  readonly nonPlanar?: boolean;
  /** How sizes are drawn, if not evenly from the usual range. */
  readonly sizing?: Sizing;
  /** Must be quick: tables wait for the first sample. */
  variant(constraints: Constraints): Variant;
  /** The number of graphs of one size. */
  count(size: number, constraints: CountConstraints): bigint;
}

/** The graphs of a family that meet its own constraints. */
export interface Variant {
  /** The node connectivity that every graph has at least. */
  readonly connectivity: number;
  /** Whether graphs may have parallel edges. Their embeddings then list edges, not neighbors. */
  readonly multi?: boolean;
  /** Whether graphs may have loops. */
  readonly loops?: boolean;
  /** The largest size that `sample` serves. */
  readonly limit: number;
  /**
   * A range without a maximum stops here if it has a size up to here, and else at `limit`. Seeds depend
   * on the range, so this stays as it is when `limit` rises.
   */
  readonly spanLimit?: number;
  /** For the message when a size is past the limit: a sentence on what would go further. */
  readonly limitAdvice?: Phrase;
  /** Whether any graph has this size, 0 included. Takes constant time. */
  hasSize(size: number): boolean;
  /**
   * The least size at which most graphs have this many nodes to mark, if that is not the count itself.
   * Throws if the bounds on the size leave no room for them.
   */
  sizeForTerminals?(count: number, bounds: Bounds): number;
  /** For the message when no size in a range has a graph: a sentence on what would work at this size. */
  adviceFor?(size: number): string | undefined;
  /** A graph of this size, uniform up to its labels if the family is. The caller shuffles nodes and edges. */
  sample(size: number, random: Random): Shape;
  /** Puts a shuffled graph's nodes and edges in another order, for a family that is not uniform. */
  relist?(shape: Shape, random: Random): Shape;
  /** The Boltzmann method, if there is one: a graph whose size is in the window, uniform for that size. */
  sampleWithin?(window: SizeWindow, random: Random): Shape;
  /** Whether a graph of any size belongs, with the root, outer face or rotation that it should have. */
  contains(shape: Shape): boolean;
  /** Smaller graphs that the general reductions miss, lazily. The shrinker keeps those that belong. */
  reductions?(shape: Shape): Iterable<Reduction>;
}
