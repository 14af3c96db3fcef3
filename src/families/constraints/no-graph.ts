import { ConstraintError } from '../../input/constraint-error.js';
import type { OptionGroup } from '../../input/options.js';
import { type Phrase, sentences, series, setting, words } from '../../input/phrase.js';
import type { Unit } from './sizes.js';

/** Constraints that are sound, but that no graph meets. */
export class NoGraphError extends ConstraintError {}

/** The given constraints that are among `options`, but for those that have no say in which graphs exist. */
export function describeConstraints(given: object, options: OptionGroup, ignored: readonly string[]): Phrase {
  const entries = Object.entries(given).filter(
    ([name, value]) => Object.hasOwn(options, name) && value !== undefined && !ignored.includes(name),
  );
  return series(
    entries.map(([name, value]) => setting(name, value)),
    'and',
  );
}

/** The error for a range of sizes without a graph. `nearest` are the sizes on either side that have one, if any. */
export function noGraph(
  constraints: Phrase,
  advice: Phrase | undefined,
  nearest: readonly (number | undefined)[],
  limit: number,
  unit: Unit,
): Error {
  const working = nearest.filter((size) => size !== undefined).map((size) => setting(unit, size));
  return new NoGraphError(
    sentences(
      words`no graph has ${constraints}.`,
      advice,
      working.length > 0
        ? words`The other constraints work with ${series(working)}.`
        : `No count up to the limit of ${limit} ${unit} meets the other constraints, so loosen them.`,
    ),
  );
}
