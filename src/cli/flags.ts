import { checkOptions, flag as trueOrFalse, type Option, type OptionGroup } from '../input/options.js';
import { listOf, resembles, show } from '../input/wording.js';
import { expectedOf, flagOf, negationOf } from './flag-wording.js';
import { UsageError } from './usage-error.js';

/** Reads `--name value`, `--name=value` and switches into options by their camel-case names. */
export function readArguments(
  args: readonly string[],
  flags: OptionGroup,
): { given: Record<string, unknown>; spelled: Record<string, string[]>; operands: string[] } {
  const given: Record<string, unknown> = {};
  const spelled: Record<string, string[]> = {};
  const operands: string[] = [];
  const names = Object.keys(flags);
  for (let place = 0; place < args.length; place++) {
    if (args[place] === '--') return { given, spelled, operands: operands.concat(args.slice(place + 1)) };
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
    const [start, next] = [place, args[place + 1]];
    if (negated !== undefined) {
      if (attached !== undefined) throw new UsageError(`${flag} takes no value.`);
      given[name] = false;
    } else if (attached !== undefined) {
      given[name] = valueOf(attached, option, flag);
    } else if (takes(option, next)) {
      given[name] = valueOf(args[++place], option, flag);
    } else if (option.accepts(true)) {
      given[name] = true;
    } else {
      throw new UsageError(`${flag} needs a value: ${expectedOf(option)}.`);
    }
    spelled[name] = args.slice(start, place + 1);
    checkOptions(given, flags);
  }
  return { given, spelled, operands };
}

export function isSwitch(option: Option): boolean {
  return option.expected === trueOrFalse.expected;
}

/** Whether the word after a flag is its value. A switch leaves an operand alone. */
function takes(option: Option, word: string | undefined): boolean {
  return word !== undefined && (isSwitch(option) ? /^(true|false)$/.test(word) : !word.startsWith('--'));
}

/** The first word that is neither a flag nor the value of one, before it is known which flags a family adds. */
export function firstOperand(args: readonly string[], known: OptionGroup): string | undefined {
  const isValue = (word: string, before = ''): boolean => {
    const option = Object.entries(known).find(([name]) => flagOf(name) === before)?.[1];
    return option ? takes(option, word) : /^--(?!help$|no-|un)[^=]+$/.test(before);
  };
  return args.find((word, place) => !word.startsWith('-') && !isValue(word, args[place - 1]));
}

/** The text that follows a flag. */
export function textOf(args: readonly string[], flag: string): string | undefined {
  const place = args.findIndex((word) => word === flag || word.startsWith(`${flag}=`));
  return place < 0 ? undefined : args[place] === flag ? args[place + 1] : args[place].slice(flag.length + 1);
}

/**
 * The option's own reading of the text, or else the first that it accepts: as it is, a number, true or
 * false, or a list.
 */
function valueOf(text: string, option: Option, flag: string): unknown {
  if (option.text) {
    const value = option.text.read(text);
    if (value !== undefined && option.accepts(value)) return value;
    throw new UsageError(`${flag} must be ${option.text.expected}, but is ${show(text)}.`);
  }
  const readings = [text, scalarOf(text), text.split(',').map((item) => scalarOf(item.trim()))];
  return readings.find((reading) => option.accepts(reading)) ?? readings[1];
}

function scalarOf(text: string): number | boolean | string {
  if (/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  return text === 'true' || text === 'false' ? text === 'true' : text;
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
