import { writeFileSync } from 'node:fs';
import { type GraphData, graphFrom } from '../../graphology/graph-data.js';
import { counted } from '../../input/wording.js';
import { writeSvg } from '../../pictures/svg.js';
import { encode } from '../../regressions/encode.js';
import { caseOf } from '../../regressions/entries.js';
import { RegressionFile } from '../../regressions/file.js';
import type { Invocation } from '../command.js';
import { sizeOf } from '../graph-size.js';
import { fileError } from '../usage-error.js';
import { checks } from './checks.js';
import { excerptOf } from './excerpt.js';
import type { ProgramFlags } from './flags.js';
import type { Trial } from './hunt.js';
import { type Program, TIMEOUT } from './program.js';
import { commandFor, shellLine } from './shell.js';
import type { Shrinking } from './shrinking.js';

/** Writes the shrunk graph to standard output and to the files asked for, and all else to standard error. */
export async function report(
  invocation: Invocation,
  program: Program,
  trial: Trial,
  shrinking: Shrinking,
): Promise<void> {
  const { output, given } = invocation;
  const { graph, failure } = shrinking.best;
  const input = program.encoding.write(graph);
  const { notes, file } = save(given, program, trial, graph, input);
  const alone = commandFor(invocation.program, input, file);
  const streams = [
    ['Standard output:', ...excerptOf(failure.outcome.stdout)],
    ['Standard error:', ...excerptOf(failure.outcome.stderr)],
  ];
  const lines = [
    ...progressOf(trial, shrinking),
    failure.sentence,
    ...streams.filter((stream) => stream.length > 1).flat(),
    weightsHintFor(given, program, graph),
    ...hintsFor(program, shrinking),
    ...notes,
    trial.replay && `Replay: ${shellLine([...trial.replay, '--', ...invocation.program])}`,
    alone && `Run the program on it: ${alone}`,
  ];
  output.note(lines.filter(Boolean).join('\n'));
  if (!(program.encoding.isBinary && output.isTerminal)) await output.write([input]);
}

function progressOf(
  trial: Trial,
  { first, best, calls, flaky, cutShortBy }: Shrinking,
): (string | undefined)[] {
  const [before, after] = [sizeOf(first.graph), sizeOf(best.graph)];
  return [
    first.graph === best.graph
      ? `The graph has ${before}.`
      : `Shrunk from ${before} to ${after}, in ${counted(calls, 'run')}.`,
    flaky
      ? `The failure is flaky: it came back in ${flaky.failed} of ${counted(flaky.of, 'repeat')}.`
      : trial.remark,
    cutShortBy && `A smaller graph may fail too. Shrinking stopped early: ${cutShortBy}`,
  ];
}

/** A program that was written for `test` would wait for weights, or take nodes for them. */
function weightsHintFor(
  given: Invocation['given'],
  { encoding }: Program,
  graph: GraphData,
): string | undefined {
  const { check }: ProgramFlags = given;
  const isUsual = check !== undefined && checks[check].defaults?.weights && given.weights === undefined;
  const isLacking =
    graph.ends.length > 0 && encoding.format === 'plain' && !encoding.asReceived(graph).edgeAttributes;
  return isUsual && isLacking
    ? `The graph has no weights, unlike those of test --check ${check}. The program must not expect any.`
    : undefined;
}

/** For the mistakes of a first try. */
function hintsFor({ settings, passes, unmatched, slowest }: Program, { best, flaky }: Shrinking): string[] {
  if (settings.keepAlive && flaky) {
    return ['An earlier graph may have caused it. Try without --keep-alive.'];
  }
  if (settings.keepAlive && best.failure.kind === TIMEOUT && slowest === undefined) {
    return [
      'The program never answered. With --keep-alive, it must read one graph, print one line and flush.',
    ];
  }
  if (flaky) return [];
  if (passes + unmatched === 0 && best.graph.order < 2) {
    return ['No graph has passed, so check the command, or leave out the smallest graphs with --min-nodes.'];
  }
  return best.graph.order > 0 ? [] : ['If the program need not take the empty graph, add --min-nodes 1.'];
}

/** A file that cannot be written gets a note, and hides no failure. `file` is the one that holds the input. */
function save(
  { out, picture, regressions }: ProgramFlags,
  { encoding }: Program,
  trial: Trial,
  graph: GraphData,
  input: Buffer,
): { notes: string[]; file?: string } {
  const notes: string[] = [];
  const attempt = (name: string | undefined, write: (name: string) => string): boolean => {
    try {
      return name !== undefined && name !== '-' && notes.push(write(name)) > 0;
    } catch (error) {
      notes.push(`Not saved: ${fileError(`write ${name}`, error).message.replace(/\.\.$/, '.')}`);
      return false;
    }
  };
  const isWritten = attempt(out, (name) => {
    writeFileSync(name, input);
    return `Graph: ${name}`;
  });
  attempt(picture, (name) => {
    writeFileSync(name, writeSvg([encoding.asReceived(graph)]));
    return `Picture: ${name}`;
  });
  if (regressions !== undefined) {
    const store = new RegressionFile(regressions);
    const found = caseOf(encode([graphFrom(graph)]));
    if (!trial.isSaved) attempt(regressions, (name) => `Saved: ${name}, line ${store.add(found)}`);
    if (picture === undefined)
      attempt(`the picture of ${regressions}`, () => `Picture: ${store.draw(found)}`);
  }
  return { notes, file: isWritten ? out : undefined };
}
