import type { GraphData } from '../../graphology/graph-data.js';
import { counted } from '../../input/wording.js';
import type { Descent } from '../../shrink/descend.js';
import type { Invocation } from '../command.js';
import { sizeOf } from '../graph-size.js';
import { checkHolds } from '../holds.js';
import { UsageError } from '../usage-error.js';
import { Encoding } from './encoding.js';
import { DEFAULT_TIMEOUT, type ProgramFlags } from './flags.js';
import { FreshRunner, takesFile } from './fresh-runner.js';
import { LastingRunner } from './lasting-runner.js';
import { Program } from './program.js';
import { report } from './report.js';
import { Interrupted } from './runner.js';
import { Shrinking } from './shrinking.js';

/** One graph to run the program on. */
export interface Trial {
  readonly graph: GraphData;
  /** As in "run 17 of 100". */
  readonly name: string;
  readonly descend?: () => Descent<GraphData>;
  /** The command that fails on this graph again, up to its `--`. */
  readonly replay?: readonly string[];
  /** A sentence for the report. */
  readonly remark?: string;
  /** Whether it comes from the regression file. */
  readonly isSaved?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
/** What a shell gives for a command that Ctrl-C ended. */
const INTERRUPTED = 130;

export function encodingFor({ format = 'plain', oneBased = false }: ProgramFlags): Encoding {
  checkHolds(format, { oneBased });
  return new Encoding(format, oneBased);
}

/**
 * Runs the program on each trial until one fails, and shrinks and reports that. Returns the program, for its
 * counts, if none fails. Whatever happens, it leaves no process and no temporary file.
 */
export async function hunt(
  invocation: Invocation,
  trials: Iterable<Trial> | AsyncIterable<Trial>,
): Promise<Program | undefined> {
  const { terminal, output } = invocation;
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  const program = programFor(invocation, interruption.signal);
  let isListening = false;
  try {
    for await (const trial of trials) {
      // Until a program has run, as while the input is awaited, Ctrl-C can have its usual effect.
      if (!isListening) for (const signal of SIGNALS) terminal.on?.(signal, interrupt);
      isListening = true;
      if (await failsOn(trial, program, invocation)) return undefined;
    }
    if (interruption.signal.aborted) throw new Interrupted();
    return program;
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    output.note(`Interrupted after ${counted(program.calls, 'run')}, with no failure.`);
    invocation.exitCode = INTERRUPTED;
    return undefined;
  } finally {
    await program.runner.close();
    for (const signal of SIGNALS) terminal.off?.(signal, interrupt);
  }
}

/** The last line when nothing has failed. */
export function passed(program: Program, saved: readonly Trial[], others: string): string {
  const cases = saved.length === 0 ? '' : `${counted(saved.length, 'saved case')} and `;
  return `Passed ${cases}${others}.${unmatchedOf(program)}`;
}

/** A sentence to add, if some failures did not count. */
export function unmatchedOf({ unmatched }: Program): string {
  return unmatched === 0 ? '' : ` ${counted(unmatched, 'failure')} lacked the text of --match.`;
}

async function failsOn(trial: Trial, program: Program, invocation: Invocation): Promise<boolean> {
  const { output } = invocation;
  const { check, maxCalls }: ProgramFlags = invocation.given;
  const { graph, name } = trial;
  const unmet = program.unmetBy(graph);
  if (unmet !== undefined)
    throw new UsageError(`for --check ${check} a graph must ${unmet}, unlike ${name}.`);
  output.progress(name);
  const failure = await program.failureOn(graph);
  if (!failure) return false;

  invocation.exitCode = 1;
  output.note(`Failed on ${name}: ${failure.kind}.`);
  const shrinking = new Shrinking(program, { graph, failure }, ({ best, calls }) =>
    output.progress(`shrinking: ${sizeOf(best.graph)} after ${counted(calls, 'run')}`),
  );
  await shrinking.run(trial.descend, maxCalls);
  await report(invocation, program, trial, shrinking);
  return true;
}

function programFor({ given, program: command, output }: Invocation, interruption: AbortSignal): Program {
  const { keepAlive, match, check, checkOptions, timeout = DEFAULT_TIMEOUT }: ProgramFlags = given;
  if (keepAlive && takesFile(command)) {
    throw new UsageError('--keep-alive sends the graphs to standard input, so it does not go with {}.');
  }
  if (checkOptions && check === undefined) throw new UsageError('--check-options needs --check.');
  let hasWarned = false;
  const warn = (): void => {
    if (!hasWarned) {
      output.note(
        'The program printed more than one line for a graph, so it is started again. Send the rest to standard error.',
      );
    }
    hasWarned = true;
  };
  const encoding = encodingFor(given);
  const settings = { command, pattern: match, readsAnswer: check !== undefined, interruption };
  const runner = keepAlive ? new LastingRunner(settings, warn) : new FreshRunner(settings, encoding.fileName);
  return new Program(runner, encoding, { timeout, match, check, checkOptions, keepAlive });
}
