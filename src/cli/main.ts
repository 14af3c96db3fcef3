import manifest from '../../package.json' with { type: 'json' };
import { familyNamed } from '../families/registry.js';
import { listOf, show } from '../input/wording.js';
import { checkCommand } from './check.js';
import type { Command, Invocation } from './command.js';
import { countCommand } from './count.js';
import { drawCommand } from './draw.js';
import { messageOf } from './flag-wording.js';
import { firstOperand, readArguments, textOf } from './flags.js';
import { commandHelp, operandOf, overview, PROGRAM } from './help.js';
import { listCommand } from './list.js';
import { ClosedPipe, Output, type Terminal } from './output.js';
import { sampleCommand } from './sample.js';
import { shrinkCommand } from './shrink.js';
import { testAllCommand } from './test-all.js';
import { testCommand } from './test.js';
import { UsageError } from './usage-error.js';

const commands: Readonly<Record<string, Command>> = {
  sample: sampleCommand,
  list: listCommand,
  count: countCommand,
  draw: drawCommand,
  check: checkCommand,
  test: testCommand,
  'test --all': testAllCommand,
  shrink: shrinkCommand,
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
      output.note(`${PROGRAM}: ${messageOf(error)}`);
      return 2;
    }
  }
  return invocation?.exitCode ?? 0;
}

type Request = Omit<Invocation, 'terminal' | 'output' | 'exitCode'> & { readonly command: Command };

/** A command to run, or text to print. */
function understand(args: readonly string[]): Request | string {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const asks = (...flags: string[]): boolean => args.slice(0, end).some((arg) => flags.includes(arg));
  if (asks('--version')) return `${manifest.version}\n`;
  const wantsHelp = asks('--help', '-h') || args[0] === 'help';
  const start = args[0] === 'help' ? 1 : 0;
  const word: string | undefined = args[start];
  if (word === undefined || !Object.hasOwn(commands, word)) {
    if (wantsHelp) return overview(commands);
    const fault = word === undefined ? 'a command is missing' : `${show(word)} is not a command`;
    const names = Object.keys(commands).filter((name) => !name.includes(' '));
    throw new UsageError(`${fault}. Use ${listOf(names)}, or see --help.`);
  }

  const name = asks('--all') && `${word} --all` in commands ? `${word} --all` : word;
  const command = commands[name];
  const missing = (what: string): Error =>
    new UsageError(`${name} needs a ${what}, as in: ${PROGRAM} ${command.example}`);
  const rest = args.slice(start + 1, command.runsProgram ? end : undefined);
  const program = command.runsProgram ? args.slice(end + 1) : [];
  if (command.runsProgram && !program[0] && !wantsHelp) throw missing('program after --');

  // The family decides which flags there are, so it is found before them.
  const named = command.constraintsOf && firstOperand(rest, command.flags);
  const family = named ?? command.defaultFamily?.((flag) => textOf(rest, flag));
  const constraints = family === undefined ? undefined : command.constraintsOf?.(familyNamed(family));
  if (wantsHelp) return commandHelp(name, command, named, named === undefined ? undefined : constraints);
  if (command.constraintsOf && family === undefined) throw missing(operandOf(command));

  const flags = { ...constraints, ...command.flags };
  const { given, spelled, operands } = readArguments(rest, flags);
  if (operands.length === 0 && !command.defaultFamily) throw missing(operandOf(command));
  if (operands.length > 1) {
    throw new UsageError(`${name} takes one ${operandOf(command)}, but ${show(operands[1])} follows it.`);
  }
  return { command, operand: operands[0] ?? '', given, spelled, flags, program };
}
