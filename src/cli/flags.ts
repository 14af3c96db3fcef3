import { checkOptions, ConstraintError, listOf, type Option, resembles, show } from '../families/options.js';

export type Flags = Readonly<Record<string, Option>>;

/** A fault in the arguments or the files, in words that are ready for the terminal. */
export class UsageError extends Error {}

export const path: Option = {
  expected: 'a file name',
  accepts: (value) => typeof value === 'string' && value !== '',
};

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** `--unlabeled` and `--unrooted`, but `--no-loops`. Either prefix is accepted on any flag. */
export function negationOf(name: string): string {
  return flagOf(name.endsWith('ed') ? `un${name}` : `no-${name}`);
}

/** Reads `--name value`, `--name=value` and switches into options by their camel-case names. */
export function readArguments(
  args: readonly string[],
  flags: Flags,
): { given: Record<string, unknown>; operands: string[] } {
  const given: Record<string, unknown> = {};
  const operands: string[] = [];
  const names = Object.keys(flags);
  for (let place = 0; place < args.length; place++) {
    if (args[place] === '--') return { given, operands: operands.concat(args.slice(place + 1)) };
    if (!/^-./.test(args[place])) {
      operands.push(args[place]);
      continue;
    }
    const [flag, attached] = args[place].split(/=(.*)/s) as [string, string?];
    const negated = names.find(
      (name) => flags[name].accepts(false) && [`un${name}`, `no-${name}`].map(flagOf).includes(flag),
    );
    const name = negated ?? names.find((known) => flagOf(known) === flag);
    if (name === undefined) throw unknownFlag(flag, names);
    if (name in given) throw new UsageError(`${flagOf(name)} is given twice.`);
    const option = flags[name];
    const next = args[place + 1];
    if (negated !== undefined) {
      if (attached !== undefined) throw new UsageError(`${flag} takes no value.`);
      given[name] = false;
    } else if (attached !== undefined) {
      given[name] = valueOf(attached, option);
    } else if (next !== undefined && !next.startsWith('--')) {
      given[name] = valueOf(args[++place], option);
    } else if (option.accepts(true)) {
      given[name] = true;
    } else {
      throw new UsageError(`${flag} needs a value: ${inFlags(option.expected, {})}.`);
    }
    speakingInFlags(flags, () => checkOptions(given, flags));
  }
  return { given, operands };
}

/** The first reading of the text that the option accepts: as it is, a number, true or false, or a list. */
function valueOf(text: string, option: Option): unknown {
  const scalarOf = (item: string): unknown =>
    /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(item)
      ? Number(item)
      : /^(true|false)$/.test(item)
        ? item === 'true'
        : item;
  const readings = [text, scalarOf(text), text.split(',').map((item) => scalarOf(item.trim()))];
  return readings.find((reading) => option.accepts(reading)) ?? readings[1];
}

function unknownFlag(flag: string, names: readonly string[]): Error {
  const meant =
    names.find((name) => resembles(name, flag)) ?? names.find((name) => resembles(`un${name}`, flag));
  const hint =
    meant === undefined ? '' : ` Did you mean ${resembles(meant, flag) ? flagOf(meant) : negationOf(meant)}?`;
  return new UsageError(
    `${show(flag).slice(1, -1)} is not a flag here.${hint} Use ${listOf(names.map(flagOf))}.`,
  );
}

/** Runs `work`, and rewords what it has to say about constraints. */
export function speakingInFlags<Result>(flags: Flags, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ConstraintError)) throw error;
    throw new UsageError(inFlags(error.message.replace(/^\w+\('[\w-]+'\): /, ''), flags));
  }
}

/** A name with its value, as in `nodes: 5`, or else any word. What the user typed is matched to be left alone. */
const MENTION = /(?<=but is )'.*'|\b(\w+)(?:: ('[^']*'|true|false|n\b|-?\d[\d,.]*(?<=\d)))?/g;

/** Turns `{ minNodes: 5, labeled: false }` into `--min-nodes 5 --unlabeled`, and so on. */
export function inFlags(message: string, flags: Flags): string {
  const text = message.replace(/\[\d+(, \d+)*\]/g, (list) => list.replace(/[[\] ]/g, ''));
  const reword = (
    whole: string,
    name: string | undefined,
    value: string | undefined,
    place: number,
  ): string => {
    if (name === undefined || !Object.hasOwn(flags, name)) return whole;
    if (value === 'true' || value === 'false') return value === 'true' ? flagOf(name) : negationOf(name);
    if (value !== undefined) return `${flagOf(name)} ${value.replaceAll("'", '')}`;
    // A word such as "nodes" is plain English, unless it starts the message or follows one of these.
    const isName =
      place === 0 || /[A-Z]/.test(name) || /\b(either|drop|leave out) $/i.test(text.slice(0, place));
    return isName ? flagOf(name) : whole;
  };
  return text
    .replace(MENTION, reword)
    .replace(/\{ (--[^{}]*) \}/g, (_, inner: string) => inner.replaceAll(', --', ' --'))
    .replace(/\b(count|sample)\('([\w-]+)'(?:,( [^)]*))?\)/g, "'$1 $2$3'");
}
