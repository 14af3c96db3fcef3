import manifest from '../../package.json' with { type: 'json' };
import { familyNamed } from '../families/registry.js';
import { listOf, show } from '../input/wording.js';
import { checkCommand } from './check.js';
import type { Command, Invocation } from './command.js';
import { countCommand } from './count.js';
import { drawCommand } from './draw.js';
import { readArguments } from './flags.js';
import { commandHelp, operandOf, overview, PROGRAM } from './help.js';
import { ClosedPipe, Output, type Terminal } from './output.js';
import { sampleCommand } from './sample.js';
import { UsageError } from './usage-error.js';

const commands: Readonly<Record<string, Command>> = {
  sample: sampleCommand,
  count: countCommand,
  draw: drawCommand,
  check: checkCommand,
};

/** Runs the command line, and returns its exit code. It never throws. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const output = new Output(terminal);
  // With standard error closed there is nobody left to tell.
  terminal.stderr.on('error', () => {});
  let invocation: Invocation | undefined;
  try {
    try {
      const request = understand(args);
      if (typeof request === 'string') await output.write([request]);
      else await request.command.run((invocation = { ...request, terminal, output, exitCode: 0 }));
    } finally {
      await output.close();
    }
  } catch (error) {
    if (!(error instanceof ClosedPipe)) {
      output.note(`${PROGRAM}: ${(error as Error).message}`);
      return 2;
    }
  }
  return invocation?.exitCode ?? 0;
}

type Request = Pick<Invocation, 'operand' | 'given' | 'flags'> & { readonly command: Command };

/** A command to run, or text to print. */
function understand(args: readonly string[]): Request | string {
  const asks = (...flags: string[]): boolean =>
    args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).some((arg) => flags.includes(arg));
  if (asks('--version')) return `${manifest.version}\n`;
  const wantsHelp = asks('--help', '-h') || args[0] === 'help';
  const [name, ...rest] = args[0] === 'help' ? args.slice(1) : args;
  if (name === undefined || !Object.hasOwn(commands, name)) {
    if (wantsHelp) return overview(commands);
    const fault = name === undefined ? 'a command is missing' : `${show(name)} is not a command`;
    throw new UsageError(`${fault}. Use ${listOf(Object.keys(commands))}, or see --help.`);
  }

  const command = commands[name];
  const missing = (): Error =>
    new UsageError(`${name} needs a ${operandOf(command)}, as in: ${PROGRAM} ${command.example}`);
  // The family decides which flags there are, so it comes before them.
  const family = command.constraintsOf && !rest[0]?.startsWith('-') ? rest[0] : undefined;
  const constraints = family === undefined ? undefined : command.constraintsOf?.(familyNamed(family));
  if (wantsHelp) return commandHelp(name, command, family, constraints);
  if (command.constraintsOf && family === undefined) throw missing();

  const flags = { ...constraints, ...command.flags };
  const { given, operands } = readArguments(rest, flags);
  if (operands.length === 0) throw missing();
  if (operands.length > 1) {
    throw new UsageError(`${name} takes one ${operandOf(command)}, but ${show(operands[1])} follows it.`);
  }
  return { command, operand: operands[0], given, flags };
}
