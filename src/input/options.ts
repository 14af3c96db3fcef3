import { ConstraintError } from './constraint-error.js';
import { option, type Phrase, setting, words } from './phrase.js';
import { listOf, resembles, show } from './wording.js';

const { hasOwn, keys } = Object;
const { isArray } = Array;
const { isSafeInteger } = Number;

/** What one constraint accepts. */
export interface Option {
  /** Completes the sentence "… must be". */
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** For a value that a command line spells in a way of its own: that way in words, and its reader. */
  readonly text?: { readonly expected: string; read(text: string): unknown };
}

/** An option for each constraint of an interface. */
export type Options<Constraints> = { readonly [Name in keyof Constraints]-?: Option };

export function oneOf(...values: readonly unknown[]): Option {
  return { expected: listOf(values.map(show)), accepts: (value) => values.includes(value) };
}

export function integerFrom(least: number): Option {
  return {
    expected: `an integer of ${least} or more`,
    accepts: (value) => isSafeInteger(value) && (value as number) >= least,
  };
}

export const flag: Option = oneOf(true, false);

export const seedOption: Option = {
  expected: 'a string or a finite number',
  accepts: (value) => typeof value === 'string' || Number.isFinite(value),
};

/** Options by name. */
export type OptionGroup = Readonly<Record<string, Option>>;

/** Throws unless `given` is an object whose entries are all undefined, or acceptable to the last group that knows them. */
export function checkOptions(given: unknown, ...groups: OptionGroup[]): void {
  const names = (): string[] => [...new Set(groups.flatMap(keys))];
  if (typeof given !== 'object' || given === null || isArray(given)) {
    throw new ConstraintError(`expected an object with any of ${listOf(names())}, but got ${show(given)}.`);
  }
  for (const name of keys(given)) {
    const value = (given as Record<string, unknown>)[name];
    if (value === undefined) continue;
    const known = groups.findLast((group) => hasOwn(group, name))?.[name];
    if (!known) {
      const meant = names().find((other) => resembles(other, name));
      const hint = meant === undefined ? '' : ` Did you mean ${meant}?`;
      throw new ConstraintError(`${name}: ${show(value)} is unknown.${hint} Use ${listOf(names())}.`);
    }
    if (!known.accepts(value)) {
      throw new ConstraintError(words`${option(name)} must be ${known.expected}, but is ${show(value)}.`);
    }
  }
}

/** Throws if one of `options` is given, since none of them goes with the `other` constraint. */
export function checkAbsent(given: object, options: OptionGroup, other: Phrase): void {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || !hasOwn(options, name)) continue;
    throw new ConstraintError(
      words`${setting(name, value)} does not go with ${other}. Leave out one of them.`,
    );
  }
}
