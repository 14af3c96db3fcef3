import { ConstraintError } from '../../input/constraint-error.js';
import { integerFrom, oneOf, type Options } from '../../input/options.js';
import { show } from '../../input/wording.js';
import type { Random } from '../../random/random.js';

/** How far above the minimum each of fast-check's sizes reaches. */
const SPANS = { xsmall: 5, small: 23, medium: 100, large: 1000, xlarge: 10_000 };
const RELATIVE_SIZES = ['-4', '-3', '-2', '-1', '=', '+1', '+2', '+3', '+4'] as const;

export type AbsoluteSize = keyof typeof SPANS;
const ABSOLUTE_SIZES = Object.keys(SPANS) as AbsoluteSize[];

/** fast-check's sizes: absolute, relative to its `baseSize`, or `'max'` beside an explicit maximum. */
export type Size = AbsoluteSize | (typeof RELATIVE_SIZES)[number] | 'max';

interface SpanConstraints {
  /**
   * Without an explicit maximum, the maximum is the minimum plus 5 (`'xsmall'`), 23 (`'small'`), 100
   * (`'medium'`), 1,000 (`'large'`) or 10,000 (`'xlarge'`), within the family's limit.
   * @defaultValue fast-check's `baseSize` for an arbitrary, and `'small'` for `sample`
   */
  size?: Size;
}

/** The node count is drawn first, evenly from the counts in its range that have a graph. */
export interface NodeCountConstraints extends SpanConstraints {
  /**
   * The exact node count.
   * @defaultValue drawn from the range
   */
  nodes?: number;
  /**
   * The fewest nodes. 0 is allowed where the empty graph belongs.
   * @defaultValue the smallest positive count that meets the other constraints
   */
  minNodes?: number;
  /**
   * The most nodes. This count is reached, not just a cap.
   * @defaultValue set by `size`
   */
  maxNodes?: number;
}

/** For families sized by edges: the edge count is drawn first, evenly from its range. */
export interface EdgeSizeConstraints extends SpanConstraints {
  /**
   * The exact edge count.
   * @defaultValue drawn from the range
   */
  edges?: number;
  /**
   * The fewest edges.
   * @defaultValue the smallest positive count that meets the other constraints
   */
  minEdges?: number;
  /**
   * The most edges. This count is reached, not just a cap.
   * @defaultValue set by `size`
   */
  maxEdges?: number;
}

export type Unit = 'nodes' | 'edges';

const BOUND_NAMES = {
  nodes: { least: 'minNodes', most: 'maxNodes' },
  edges: { least: 'minEdges', most: 'maxEdges' },
} as const;

const count = integerFrom(0);
const size = oneOf(...ABSOLUTE_SIZES, ...RELATIVE_SIZES, 'max');

export const sizeOptions: { nodes: Options<NodeCountConstraints>; edges: Options<EdgeSizeConstraints> } = {
  nodes: { nodes: count, minNodes: count, maxNodes: count, size },
  edges: { edges: count, minEdges: count, maxEdges: count, size },
};

/** Bounds on a count, with the words in which the user gave them. */
export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly text: string;
}

/** Reads an exact count, or a minimum and a maximum, and refuses any that contradict each other. */
export function boundsOf(constraints: NodeCountConstraints & EdgeSizeConstraints, unit: Unit): Bounds {
  const { least, most } = BOUND_NAMES[unit];
  const { [unit]: exact, [least]: min, [most]: max } = constraints;
  const text = quote(quote(quote('', unit, exact), least, min), most, max);
  if (exact !== undefined && (min ?? max) !== undefined) {
    throw new ConstraintError(`${text} is ambiguous. Give either ${unit}, or ${least} and ${most}.`);
  }
  if (min !== undefined && max !== undefined && min > max) {
    throw new ConstraintError(`${text} is an empty range. ${least} must be at most ${most}.`);
  }
  return { min: exact ?? min, max: exact ?? max, text };
}

/** Adds a constraint, if it was given, to the words for those before it. */
export function quote(before: string, name: string, value: unknown): string {
  return value === undefined ? before : `${before}${before && ' with '}${name}: ${show(value)}`;
}

/** How far the default maximum lies above the minimum. */
export function spanOf(size: Size = '=', baseSize: AbsoluteSize = 'small'): number {
  if (size in SPANS) return SPANS[size as AbsoluteSize];
  const step = ABSOLUTE_SIZES.indexOf(baseSize) + (size === '=' || size === 'max' ? 0 : Number(size));
  return SPANS[ABSOLUTE_SIZES[Math.max(0, Math.min(ABSOLUTE_SIZES.length - 1, step))]];
}

/** The sizes from `min` to `max` that have a graph. Both ends have one. */
export class SizeRange {
  constructor(
    readonly min: number,
    readonly max: number,
    private readonly hasGraph: (size: number) => boolean,
  ) {}

  has(size: number): boolean {
    return size >= this.min && size <= this.max && this.hasGraph(size);
  }

  /** One of the sizes, each equally likely. */
  draw(random: Random): number {
    for (;;) {
      const size = this.min + random.below(this.max - this.min + 1);
      if (this.hasGraph(size)) return size;
    }
  }
}

/** The first size on the way from `from` to `to`, up or down by `step`, that has a graph. */
export function firstSize(
  from: number,
  to: number,
  step: 1 | -1,
  hasGraph: (size: number) => boolean,
): number | undefined {
  for (let size = from; (to - size) * step >= 0; size += step) if (hasGraph(size)) return size;
  return undefined;
}
