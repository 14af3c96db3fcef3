import { ConstraintError } from '../../input/constraint-error.js';
import { integerFrom, oneOf, type Options } from '../../input/options.js';
import { option, type Phrase, setting, words } from '../../input/phrase.js';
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
   * (`'medium'`), 1,000 (`'large'`) or 10,000 (`'xlarge'`), within the family's limit. For
   * `anyPlanarGraph`, it is 24, 100, 300, 1,000 or 10,000, and at least twice the minimum.
   * @defaultValue fast-check's `baseSize` for an arbitrary, and `'small'` for `sample`
   */
  size?: Size;
}

/** The node count is drawn first, from the counts in its range that have a graph. */
export interface NodeCountConstraints extends SpanConstraints {
  /**
   * The exact node count.
   * @defaultValue drawn from the range
   */
  nodes?: number;
  /**
   * The fewest nodes. 0 is allowed where the empty graph belongs.
   * @defaultValue the smallest count that meets the other constraints; above 0 but for `anyPlanarGraph`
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
  readonly text: Phrase;
}

/** Reads an exact count, or a minimum and a maximum, and refuses any that contradict each other. */
export function boundsOf(constraints: NodeCountConstraints & EdgeSizeConstraints, unit: Unit): Bounds {
  const { least, most } = BOUND_NAMES[unit];
  const { [unit]: exact, [least]: min, [most]: max } = constraints;
  const text = quote(quote(quote('', unit, exact), least, min), most, max);
  if (exact !== undefined && (min ?? max) !== undefined) {
    throw new ConstraintError(
      words`${text} is ambiguous. Give either ${option(unit)}, or ${option(least)} and ${option(most)}.`,
    );
  }
  if (min !== undefined && max !== undefined && min > max) {
    throw new ConstraintError(
      words`${text} is an empty range. ${option(least)} must be at most ${option(most)}.`,
    );
  }
  return { min: exact ?? min, max: exact ?? max, text };
}

/** Adds a constraint, if it was given, to the words for those before it. */
export function quote(before: Phrase, name: string, value: unknown): Phrase {
  if (value === undefined) return before;
  return before.length === 0 ? setting(name, value) : words`${before} with ${setting(name, value)}`;
}

export function absoluteSizeOf(size: Size = '=', baseSize: AbsoluteSize = 'small'): AbsoluteSize {
  if (size in SPANS) return size as AbsoluteSize;
  const step = ABSOLUTE_SIZES.indexOf(baseSize) + (size === '=' || size === 'max' ? 0 : Number(size));
  return ABSOLUTE_SIZES[Math.max(0, Math.min(ABSOLUTE_SIZES.length - 1, step))];
}

/** A family's default range of sizes, and how it draws from a range. */
export interface Sizing {
  /** Without a minimum, the range starts at the first size from here that has a graph. */
  readonly startsAt: number;
  defaultMax(size: AbsoluteSize, min: number): number;
  draw(range: SizeRange, random: Random): number;
}

/** Each size of the range is equally likely. */
export const evenSizing: Sizing = {
  startsAt: 1,
  defaultMax: (size, min) => min + SPANS[size],
  draw(range, random) {
    for (;;) {
      const size = range.min + random.below(range.max - range.min + 1);
      if (range.has(size)) return size;
    }
  },
};

/** The sizes from `min` to `max` that have a graph. Both ends have one. */
export class SizeRange {
  constructor(
    readonly min: number,
    readonly max: number,
    private readonly hasGraph: (size: number) => boolean,
    readonly sizing = evenSizing,
  ) {}

  has(size: number): boolean {
    return size >= this.min && size <= this.max && this.hasGraph(size);
  }

  draw(random: Random): number {
    return this.sizing.draw(this, random);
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
