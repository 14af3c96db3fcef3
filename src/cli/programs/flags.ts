import { TWO_WAY_FORMATS, type TwoWayFormat } from '../../formats/table.js';
import { isAttributes } from '../../graphology/values.js';
import { flag, integerFrom, oneOf, type Option } from '../../input/options.js';
import type { Command, Invocation } from '../command.js';
import { PROGRAM } from '../help.js';
import { outFlag } from '../output.js';
import { checks } from './checks.js';

export interface ProgramFlags {
  check?: string;
  checkOptions?: object;
  match?: RegExp;
  timeout?: number;
  keepAlive?: boolean;
  format?: TwoWayFormat;
  oneBased?: boolean;
  maxCalls?: number;
  out?: string;
  picture?: string;
  regressions?: string;
}

export const DEFAULT_TIMEOUT = 10;

/** An option whose reader throws on bad text. */
function parsed(expected: string, parse: (text: string) => unknown): Option {
  const read = (text: string): unknown => {
    try {
      return parse(text);
    } catch {
      return undefined;
    }
  };
  return { expected, accepts: isAttributes, text: { expected, read } };
}

export const seedFlag = {
  expected: 'any text',
  accepts: (value: unknown) => typeof value === 'string',
  help: 'any text; by default a new one, reported on standard error',
};

/** The flags of every command that runs a program. */
export const programFlags: Command['flags'] = {
  check: {
    ...oneOf(...Object.keys(checks)),
    help: `judge the JSON that the program prints: ${Object.keys(checks).join(', ')}`,
  },
  checkOptions: {
    ...parsed('a JSON object such as {"most": 4}', JSON.parse),
    help: 'options for the checker, as a JSON object',
  },
  match: {
    ...parsed('a regular expression', (text) => new RegExp(text, 'm')),
    help: 'count only failures whose output has this regular expression',
  },
  timeout: {
    expected: 'a number of seconds above 0',
    accepts: (value) => typeof value === 'number' && value > 0,
    help: `the seconds that one graph may take; ${DEFAULT_TIMEOUT} by default`,
  },
  keepAlive: { ...flag, help: 'keep one process, which prints a line for each graph: ok, or the answer' },
  format: {
    ...oneOf(...TWO_WAY_FORMATS),
    help: `the program's: ${TWO_WAY_FORMATS.join(', ')}; plain by default`,
  },
  oneBased: { ...flag, help: 'number the nodes of plain from 1' },
  maxCalls: { ...integerFrom(0), help: 'the most runs that shrinking may take; no limit by default' },
  out: { ...outFlag, help: 'a file that also gets the shrunk graph' },
  picture: { ...outFlag, help: 'a file for an SVG picture of the shrunk graph' },
  regressions: { ...outFlag, help: 'a regression file that keeps the shrunk graph' },
};

/** The same, for the commands that also run saved cases. */
export const testFlags: Command['flags'] = {
  ...programFlags,
  regressions: { ...outFlag, help: 'a regression file: its cases run first, and it keeps a new failure' },
};

/** The words of a command with the flags of this one, but for those that write files and those in `without`. */
export function replayOf(
  { spelled }: Invocation,
  head: readonly string[],
  without: readonly string[] = [],
): string[] {
  const dropped = ['out', 'picture', 'regressions', ...without];
  const flags = Object.entries(spelled).flatMap(([name, words]) => (dropped.includes(name) ? [] : words));
  return ['npx', PROGRAM, ...head, ...flags];
}
