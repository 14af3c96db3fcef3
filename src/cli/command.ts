import type { Family } from '../families/family.js';
import type { OptionGroup } from '../input/options.js';
import type { Output, Terminal } from './output.js';

/** One run of a command, with its flags checked. */
export interface Invocation {
  /** The name of a family, or of a file. Empty where the family may be left out, and was. */
  readonly operand: string;
  readonly given: Readonly<Record<string, unknown>>;
  /** The words that gave each flag. */
  readonly spelled: Readonly<Record<string, readonly string[]>>;
  readonly flags: OptionGroup;
  /** The words after `--`, for a command that runs a program. */
  readonly program: readonly string[];
  readonly terminal: Terminal;
  readonly output: Output;
  /** The exit code so far. It stands even if the reader of the output goes away. */
  exitCode: number;
}

export interface Command {
  readonly summary: string;
  /** The flags that do not depend on a family, each with a line of help. */
  readonly flags: Readonly<Record<string, OptionGroup[string] & { readonly help: string }>>;
  /** The constraints that a family takes here. Without this, the operand is a file. */
  readonly constraintsOf?: (family: Family) => OptionGroup;
  /** The families that it takes, if not all. */
  readonly families?: readonly string[];
  /** The family to assume if none is named. It may depend on the value of a flag. */
  readonly defaultFamily?: (valueOf: (flag: string) => string | undefined) => string;
  readonly runsProgram?: boolean;
  readonly example: string;
  run(invocation: Invocation): Promise<void>;
}

/** The given flags that are not the command's own. */
export function constraintsIn(given: Invocation['given'], command: Command): Record<string, unknown> {
  return Object.fromEntries(Object.entries(given).filter(([name]) => !(name in command.flags)));
}
