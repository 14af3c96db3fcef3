import { dataOf } from '../../graphology/graph-data.js';
import { graphOf } from '../../graphology/graph-of.js';
import { checkArguments } from '../../regressions/arguments.js';
import { RegressionFile } from '../../regressions/file.js';
import type { Invocation } from '../command.js';
import { type ProgramFlags, replayOf } from './flags.js';
import type { Trial } from './hunt.js';

/** The cases of `--regressions`, which are those of a property whose one argument is a graph. */
export function savedTrials(invocation: Invocation, head: readonly string[]): Trial[] {
  const { regressions }: ProgramFlags = invocation.given;
  if (regressions === undefined) return [];
  const file = new RegressionFile(regressions);
  const { entries, unfinished } = file.read();
  for (const line of unfinished) {
    invocation.output.note(`${regressions}, line ${line}: an interrupted write left this. Delete the line.`);
  }
  const sample = [graphOf(0, [])];
  file.naming(() => checkArguments(entries, sample, () => sample));
  const replay = [...replayOf(invocation, head), `--regressions=${regressions}`];
  return entries.flatMap(({ graphs, line }) =>
    graphs.map((graph) => ({
      graph: dataOf(graph, 'regressions'),
      name: `the case saved in ${regressions}, line ${line}`,
      replay,
      isSaved: true,
    })),
  );
}
