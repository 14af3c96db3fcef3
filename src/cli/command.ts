import type { Family } from '../families/family.js';
import type { OptionGroup } from '../input/options.js';
import type { Output, Terminal } from './output.js';

/** One run of a command, with its flags checked. */
export interface Invocation {
  /** The name of a family, or of a file. */
  readonly operand: string;
  readonly given: Readonly<Record<string, unknown>>;
  readonly flags: OptionGroup;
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
  readonly example: string;
  run(invocation: Invocation): Promise<void>;
}
