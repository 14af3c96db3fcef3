import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';
import { hasLoop } from '../algorithms/simple-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { checkOptions, type Option, type OptionGroup } from '../input/options.js';
import { listOf, show } from '../input/wording.js';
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
    this.multi = this.variant.multi ?? family.multi ?? false;
    const { connectivity } = this.variant;
    const mayLoop = (constraints as { loops?: boolean }).loops !== false && connectivity < 2;
    this.loops = this.variant.loops ?? (this.multi && mayLoop);
    this.dress = new Dress(this.constraints, {
      connectivity,
      multi: this.multi,
      loops: this.loops,
      nonPlanar: family.nonPlanar ?? false,
      takes: (name, value) => (options as OptionGroup)[name]?.accepts(value) ?? false,
    });
    this.sizes = this.sizeRange(settings.baseSize);
  }

  sizeOf(shape: Shape): number {
    return this.unit === 'edges' ? edgeCountOf(shape) : shape.order;
  }

  /** A uniform, shuffled graph for one of `sizes`. Only the Boltzmann method strays from that size. */
  sample(size: number, random: Random): Shape {
    for (;;) {
      const shape = sampleBy(this.variant, this.constraints.method ?? 'auto', this.sizes, size, random);
      if (this.fitsDress(shape)) return scramble(shape, random);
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
    // By duality, half of the maps with 2t − 3 edges have t nodes or more, so redrawing is quick.
    const leastSize = unit === 'nodes' ? terminals : 2 * terminals - 3;
    const hasGraph = (size: number): boolean => size >= leastSize && variant.hasSize(size);

    const bounds = boundsOf(constraints, unit);
    const limit = limitsOf(variant, method).wide;
    const largestAsked = bounds.max ?? bounds.min ?? 0;
    if (largestAsked > limit) throw unreachableRange(variant, method, largestAsked, bounds.text, unit);

    if (unit === 'edges' && bounds.max !== undefined && bounds.max < leastSize) {
      throw new ConstraintError(
        `with ${bounds.text}, too few maps have room for terminals: ${terminals}. ` +
          `Allow ${leastSize} edges or more.`,
      );
    }

    const from = bounds.min ?? (bounds.max === 0 ? 0 : sizing.startsAt);
    const min = firstSize(from, bounds.max ?? limit, 1, hasGraph);
    if (min === undefined) {
      const below = firstSize(from - 1, 1, -1, hasGraph);
      throw this.noGraph(bounds.max ?? bounds.min, [below, firstSize(from, limit, 1, hasGraph)], limit);
    }
    const least = Math.max(bounds.min ?? min, leastSize);
    const usualMax = sizing.defaultMax(absoluteSizeOf(constraints.size, baseSize), min);
    const wanted = bounds.max ?? defaultMax(variant, method, least, usualMax);
    const top = reachableMax(variant, method, least, wanted);
    if (top < (bounds.max ?? min)) {
      const text = leastSize > from ? this.describe() : bounds.text || this.describe();
      throw unreachableRange(variant, method, wanted, text, unit);
    }
    return new SizeRange(min, firstSize(top, min, -1, hasGraph) ?? min, hasGraph, sizing);
  }

  private noGraph(size: number | undefined, neighbors: (number | undefined)[], limit: number): Error {
    const { unit } = this;
    const working = neighbors.filter((count) => count !== undefined).map((count) => `${unit}: ${count}`);
    const sentences = [
      `no graph has ${this.describe()}.`,
      size === undefined ? undefined : this.variant.adviceFor?.(size),
      working.length > 0
        ? `The other constraints work with ${listOf(working)}.`
        : `No count up to the limit of ${limit} ${unit} meets the other constraints, so loosen them.`,
    ];
    return new ConstraintError(sentences.filter(Boolean).join(' '));
  }

  /** The given constraints that decide which graphs exist. */
  private describe(): string {
    const options = optionsOf(this.family);
    const entries = Object.entries(this.constraints).filter(
      ([name, value]) => name in options && value !== undefined && !UNRESTRICTING.includes(name),
    );
    return listOf(
      entries.map(([name, value]) => `${name}: ${show(value)}`),
      'and',
    );
  }
}
