import type { Shape } from '../../algorithms/edge-list.js';
import { ConstraintError } from '../../input/constraint-error.js';
import { oneOf, type Options } from '../../input/options.js';
import { option, type Phrase, sentences, setting, settings, words } from '../../input/phrase.js';
import type { Random } from '../../random/random.js';
import { FULL_TABLES_LIMIT, SAMPLE_LIMIT } from '../../samplers/limits.js';
import type { Variant } from '../family.js';
import { pastLimit } from './limits.js';
import { firstSize, type SizeRange } from './sizes.js';

export type Method = 'auto' | 'recursive' | 'boltzmann';

export interface MethodConstraints {
  /**
   * `'recursive'` gives exactly the drawn node count, up to 1,000,000. `'boltzmann'` keeps the first
   * graph within 10% of it that is also inside the range; above 1,000 nodes it needs a range at
   * least 1% wide. `'auto'` is recursive up to 2,000 nodes, and beyond that only in narrower ranges.
   * @defaultValue 'auto'
   */
  method?: Method;
}

export const methodOptions: Options<MethodConstraints> = { method: oneOf('auto', 'recursive', 'boltzmann') };

/** Hitting one exact size takes the Boltzmann method about size/8 attempts. */
const NARROW_BOLTZMANN_LIMIT = 1000;
const AUTO_RECURSIVE_LIMIT = 2000;

/** Whether the Boltzmann method lands in the range within a few dozen attempts. */
function isWide(min: number, max: number): boolean {
  return (max - min) * 100 >= max;
}

/** The largest size that a method serves in any range, and the largest that it serves in a wide one. */
export function limitsOf(variant: Variant, method: Method): { narrow: number; wide: number } {
  if (!variant.sampleWithin || method === 'recursive') return { narrow: variant.limit, wide: variant.limit };
  return { narrow: method === 'boltzmann' ? NARROW_BOLTZMANN_LIMIT : variant.limit, wide: SAMPLE_LIMIT };
}

/** The largest maximum, up to `max`, that a range from `min` can have. Below `min` if there is none. */
export function reachableMax(variant: Variant, method: Method, min: number, max: number): number {
  const { narrow, wide } = limitsOf(variant, method);
  const capped = Math.min(max, wide);
  return isWide(min, capped) ? capped : Math.min(capped, narrow);
}

/** The maximum of a range from `min` that was given none, and would go up to `max`. See `Variant.spanLimit`. */
export function defaultMax(variant: Variant, method: Method, min: number, max: number): number {
  const { spanLimit = variant.limit } = variant;
  if (max <= spanLimit) return max;
  const top = reachableMax({ ...variant, limit: spanLimit }, method, min, max);
  return firstSize(min, top, 1, (size) => variant.hasSize(size)) === undefined ? max : top;
}

/** Why a range whose top is `max` cannot be served, and what can. */
export function unreachableRange(
  variant: Variant,
  method: Method,
  max: number,
  text: Phrase,
  unit: string,
): Error {
  const { narrow, wide } = limitsOf(variant, method);
  if (wide === narrow) {
    const hasRanges = variant.sampleWithin !== undefined && narrow < SAMPLE_LIMIT;
    const inRange = hasRanges && words`A range with ${setting('method', 'auto')} reaches ${SAMPLE_LIMIT}.`;
    return pastLimit(text, narrow, unit, { advice: sentences(inRange, variant.limitAdvice) });
  }
  const top = Math.min(max, wide);
  const example = settings({ minNodes: Math.floor(top * 0.9), maxNodes: top });
  return new ConstraintError(
    sentences(
      words`${text} is ${max > wide ? 'past the limit' : 'too narrow a range'}.`,
      words`With ${setting('method', method)}, an exact count reaches ${narrow} nodes,`,
      words`and a range at least 1% wide reaches ${wide}, such as ${example}.`,
      method === 'boltzmann'
        ? words`Without ${option('method')}, an exact count reaches ${variant.limit}.`
        : variant.limitAdvice,
    ),
  );
}

/** The choice of `'auto'`. */
function prefersBoltzmann(variant: Variant, { min, max }: SizeRange, size: number): boolean {
  if (size <= FULL_TABLES_LIMIT) return size > AUTO_RECURSIVE_LIMIT && isWide(min, max);
  // Here a range counts as wide if it was before it lost the sizes at its ends that have no graph.
  const hasGraph = (other: number): boolean => variant.hasSize(other);
  const below = firstSize(min - 1, 0, -1, hasGraph) ?? -1;
  const above = firstSize(max + 1, SAMPLE_LIMIT, 1, hasGraph) ?? SAMPLE_LIMIT + 1;
  return size > variant.limit || isWide(below + 1, above - 1);
}

/** Samples a graph for a drawn size. The choice of method depends on the size and the range alone. */
export function sampleBy(
  variant: Variant,
  method: Method,
  range: SizeRange,
  size: number,
  random: Random,
): Shape {
  const isBoltzmann =
    method === 'auto' ? prefersBoltzmann(variant, range, size) : method === 'boltzmann' && size > 0;
  if (!isBoltzmann || !variant.sampleWithin) return variant.sample(size, random);
  const slack = Math.floor(size / 10);
  const window = {
    target: size,
    min: Math.max(range.min, size - slack),
    max: Math.min(range.max, size + slack),
  };
  return variant.sampleWithin(window, random);
}
