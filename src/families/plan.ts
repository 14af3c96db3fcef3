import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';
import { hasLoop } from '../algorithms/simple-graph.js';
import { checkOptions, type Option, type OptionGroup } from '../input/options.js';
import type { Phrase } from '../input/phrase.js';
import type { Random } from '../random/random.js';
import { scramble } from '../samplers/scramble.js';
import {
  defaultMax,
  limitsOf,
  type MethodConstraints,
  reachableMax,
  sampleBy,
  unreachableRange,
} from './constraints/method.js';
import { describeConstraints, noGraph } from './constraints/no-graph.js';
import {
  type AbsoluteSize,
  absoluteSizeOf,
  boundsOf,
  type EdgeSizeConstraints,
  evenSizing,
  firstSize,
  type NodeCountConstraints,
  sizeOptions,
  SizeRange,
  type Unit,
} from './constraints/sizes.js';
import { type CommonConstraints, Dress, dressOptions } from './dress.js';
import type { Family, Variant } from './family.js';

type Constraints = NodeCountConstraints & EdgeSizeConstraints & CommonConstraints & MethodConstraints;

/** The constraints that have no say in which graphs exist. */
const UNRESTRICTING = ['size', 'method', 'directed', 'weights', 'positions', 'nodeKeys'];

/** Every constraint that sampling from a family takes. */
export function optionsOf(family: Family): Record<string, Option> {
  return { ...sizeOptions[family.sizedBy ?? 'nodes'], ...family.options, ...dressOptions };
}

export interface PlanSettings {
  /** Further constraints, which the caller reads itself. */
  readonly callerOptions?: OptionGroup;
  readonly baseSize?: AbsoluteSize;
}

/** A family with checked constraints: the sizes to draw from, and the graphs that meet them all. */
export class Plan {
  readonly constraints: Readonly<Constraints>;
  /** What the sizes count. */
  readonly unit: Unit;
  readonly variant: Variant;
  readonly sizes: SizeRange;
  /** Whether graphs may have parallel edges. */
  readonly multi: boolean;
  readonly loops: boolean;
  readonly dress: Dress;

  /** Throws a `ConstraintError` unless some graph meets the constraints and can be sampled. */
  constructor(
    readonly family: Family,
    constraints: unknown,
    settings: PlanSettings = {},
  ) {
    const { sizedBy = 'nodes', options } = family;
    checkOptions(
      constraints,
      sizeOptions[sizedBy],
      options as OptionGroup,
      dressOptions,
      settings.callerOptions ?? {},
    );
    this.unit = sizedBy;
    this.constraints = { ...(constraints as Constraints) };
    this.variant = family.variant(this.constraints);
    const { connectivity, multi = false, loops = false } = this.variant;
    [this.multi, this.loops] = [multi, loops];
    this.dress = new Dress(this.constraints, {
      connectivity,
      multi,
      loops,
      nonPlanar: family.nonPlanar ?? false,
      takes: (name, value) => (options as OptionGroup)[name]?.accepts(value) ?? false,
    });
    this.sizes = this.sizeRange(settings.baseSize);
  }

  sizeOf(shape: Shape): number {
    return this.unit === 'edges' ? edgeCountOf(shape) : shape.order;
  }

  /** A shuffled graph for one of `sizes`. Only the Boltzmann method strays from that size. */
  sample(size: number, random: Random): Shape {
    for (;;) {
      const shape = sampleBy(this.variant, this.constraints.method ?? 'auto', this.sizes, size, random);
      if (!this.fitsDress(shape)) continue;
      const shuffled = scramble(shape, random);
      return this.variant.relist?.(shuffled, random) ?? shuffled;
    }
  }

  /** A maximum that comes from `size` only limits what is drawn, so that a larger example still shrinks. */
  contains(shape: Shape): boolean {
    const size = this.sizeOf(shape);
    const isInRange =
      size <= this.sizes.max ? this.sizes.has(size) : boundsOf(this.constraints, this.unit).max === undefined;
    return isInRange && this.fitsDress(shape) && this.variant.contains(shape);
  }

  /** A map of one edge counts as 2-connected even if that is a loop. */
  private fitsDress(shape: Shape): boolean {
    const { terminals = 0, direction } = this.dress;
    return shape.order >= terminals && !(direction.isAcyclic && hasLoop(shape));
  }

  private sizeRange(baseSize: AbsoluteSize | undefined): SizeRange {
    const { variant, constraints, unit } = this;
    const { sizing = evenSizing } = this.family;
    const { method = 'auto' } = constraints;
    const { terminals = 0 } = this.dress;
    const bounds = boundsOf(constraints, unit);
    const leastSize = variant.sizeForTerminals?.(terminals, bounds) ?? terminals;
    const hasGraph = (size: number): boolean => size >= leastSize && variant.hasSize(size);

    const limit = limitsOf(variant, method).wide;
    const largestAsked = bounds.max ?? bounds.min ?? 0;
    if (largestAsked > limit) throw unreachableRange(variant, method, largestAsked, bounds.text, unit);

    const from = bounds.min ?? (bounds.max === 0 ? 0 : sizing.startsAt);
    const min = firstSize(from, bounds.max ?? limit, 1, hasGraph);
    if (min === undefined) {
      const below = firstSize(from - 1, 1, -1, hasGraph);
      const asked = bounds.max ?? bounds.min;
      const advice = asked === undefined ? undefined : variant.adviceFor?.(asked);
      throw noGraph(this.describe(), advice, [below, firstSize(from, limit, 1, hasGraph)], limit, unit);
    }
    const least = Math.max(bounds.min ?? min, leastSize);
    const usualMax = sizing.defaultMax(absoluteSizeOf(constraints.size, baseSize), min);
    const wanted = bounds.max ?? defaultMax(variant, method, least, usualMax);
    const top = reachableMax(variant, method, least, wanted);
    if (top < (bounds.max ?? min)) {
      const text = leastSize > from || bounds.text.length === 0 ? this.describe() : bounds.text;
      throw unreachableRange(variant, method, wanted, text, unit);
    }
    return new SizeRange(min, firstSize(top, min, -1, hasGraph) ?? min, hasGraph, sizing);
  }

  private describe(): Phrase {
    return describeConstraints(this.constraints, optionsOf(this.family), UNRESTRICTING);
  }
}
