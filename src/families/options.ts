const { hasOwn, keys } = Object;
const { isArray } = Array;
const { isSafeInteger } = Number;

/** What one constraint accepts. */
export interface Option {
  /** Completes the sentence "… must be". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/** An option for each constraint of an interface. */
export type Options<Constraints> = { readonly [Name in keyof Constraints]-?: Option };

/** Constraints that no graph can be made for. The message says what would work. */
export class ConstraintError extends RangeError {}

/** Runs `work`, and puts the name of the public function before the message of its `ConstraintError`. */
export function onBehalfOf<Result>(caller: string | (() => string), work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ConstraintError)) throw error;
    throw new ConstraintError(`${typeof caller === 'string' ? caller : caller()}: ${error.message}`);
  }
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'number') return `${value}`;
  if (typeof value === 'string') return `'${JSON.stringify(value.slice(0, 60)).slice(1, -1)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (isArray(value)) {
    const items = value.slice(0, 10).map((item) => (isArray(item) ? '[…]' : show(item)));
    return `[${items.join(', ')}${value.length > 10 ? ', …' : ''}]`;
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** "a, b or c". */
export function listOf(items: readonly string[], conjunction = 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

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

/** Options by name. */
export type OptionGroup = Readonly<Record<string, Option>>;

/** Throws unless `given` is an object whose entries are all undefined, or known to a group and acceptable. */
export function checkOptions(given: unknown, ...groups: OptionGroup[]): void {
  const known = (): string[] => groups.flatMap(keys);
  if (typeof given !== 'object' || given === null || isArray(given)) {
    throw new ConstraintError(`expected an object with any of ${listOf(known())}, but got ${show(given)}.`);
  }
  for (const name of keys(given)) {
    const value = (given as Record<string, unknown>)[name];
    if (value === undefined) continue;
    const option = groups.find((group) => hasOwn(group, name))?.[name];
    if (!option) {
      const meant = known().find((other) => resembles(other, name));
      const hint = meant === undefined ? '' : ` Did you mean ${meant}?`;
      throw new ConstraintError(`${name}: ${show(value)} is unknown.${hint} Use ${listOf(known())}.`);
    }
    if (!option.accepts(value)) {
      throw new ConstraintError(`${name} must be ${option.expected}, but is ${show(value)}.`);
    }
  }
}

/** Whether two names differ only in letter case, separators, doubled letters or a plural s. */
export function resembles(a: string, b: string): boolean {
  const stem = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[-_ ]|s$/g, '')
      .replace(/(.)\1/g, '$1');
  return stem(a) === stem(b);
}

/** Throws if `count` is asked for a size past its limit. */
export function checkCountLimit(size: number, limit: number, unit = 'nodes', circumstance = ''): void {
  if (size <= limit) return;
  throw new ConstraintError(
    `${unit}: ${size} is past the limit${circumstance}. Use at most ${limit} ${unit}.`,
  );
}

/** Throws if one of `options` is given, since none of them goes with the constraint that `text` shows. */
export function checkAbsent(given: object, options: OptionGroup, text: string): void {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || !hasOwn(options, name)) continue;
    throw new ConstraintError(`${name}: ${show(value)} does not go with ${text}. Leave out one of them.`);
  }
}
