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
export function onBehalfOf<Result>(caller: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ConstraintError ? new ConstraintError(`${caller}: ${error.message}`) : error;
  }
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `'${JSON.stringify(value.slice(0, 60)).slice(1, -1)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) {
    const items = value.slice(0, 10).map((item) => (Array.isArray(item) ? '[…]' : show(item)));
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
    accepts: (value) => Number.isSafeInteger(value) && (value as number) >= least,
  };
}

export const flag: Option = oneOf(true, false);

/** Throws unless `given` is an object whose entries are all undefined, or known and acceptable. */
export function checkOptions(given: unknown, options: Readonly<Record<string, Option>>): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new ConstraintError(`expected an object with any of ${namesOf(options)}, but got ${show(given)}.`);
  }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(options, name)) {
      const meant = Object.keys(options).find((known) => resembles(known, name));
      const hint = meant === undefined ? '' : ` Did you mean ${meant}?`;
      throw new ConstraintError(`${name}: ${show(value)} is unknown.${hint} Use ${namesOf(options)}.`);
    }
    if (!options[name].accepts(value)) {
      throw new ConstraintError(`${name} must be ${options[name].expected}, but is ${show(value)}.`);
    }
  }
}

function namesOf(options: Readonly<Record<string, Option>>): string {
  return listOf(Object.keys(options));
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
export function checkAbsent(given: object, options: Readonly<Record<string, Option>>, text: string): void {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || !Object.hasOwn(options, name)) continue;
    throw new ConstraintError(`${name}: ${show(value)} does not go with ${text}. Leave out one of them.`);
  }
}
