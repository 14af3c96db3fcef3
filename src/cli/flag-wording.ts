import { ConstraintError } from '../input/constraint-error.js';
import type { Option, OptionGroup } from '../input/options.js';
import { UsageError } from './usage-error.js';

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** `--unlabeled` and `--unrooted`, but `--no-loops`. Either prefix is accepted on any flag. */
export function negationOf(name: string): string {
  return flagOf(name.endsWith('ed') ? `un${name}` : `no-${name}`);
}

/** What an option accepts, as a command line spells it. */
export function expectedOf(option: Option): string {
  return option.text?.expected ?? inFlags(option.expected, {});
}

/** Runs `work`, and rewords what it has to say about constraints. */
export function speakingInFlags<Result>(flags: OptionGroup, work: () => Result): Result {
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
export function inFlags(message: string, flags: OptionGroup): string {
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
