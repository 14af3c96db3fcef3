import { randomBytes } from 'node:crypto';
import { optionsOf, Plan } from '../families/plan.js';
import { familyNamed } from '../families/registry.js';
import { spaceOf } from '../families/space.js';
import { dataOfSpecimen } from '../formats/specimen-data.js';
import { kindFor } from '../graphology/build-graph.js';
import { drawSpecimen } from '../graphology/sample.js';
import { integerFrom } from '../input/options.js';
import { descend } from '../shrink/descend.js';
import { type Command, constraintsIn } from './command.js';
import { counted } from './counted.js';
import { speakingInFlags } from './flag-wording.js';
import { replayOf, seedFlag, testFlags } from './programs/flags.js';
import { hunt, passed, type Trial } from './programs/hunt.js';
import { savedTrials } from './programs/saved.js';
import { throughGraphs } from './programs/shrinking.js';
import { familiesFor, sourcesOf } from './programs/sources.js';

interface TestFlags {
  runs?: number;
  seed?: string;
  index?: number;
}

const DEFAULT_RUNS = 100;

export const testCommand: Command = {
  summary: 'Run a program on random graphs, and shrink the first failure.',
  example: 'test --check planarity -- python3 planarity.py',
  runsProgram: true,
  constraintsOf: optionsOf,
  defaultFamily: (valueOf) => familiesFor(valueOf('--check'), 'any')[0],
  flags: {
    runs: { ...integerFrom(0), help: `how many graphs; ${DEFAULT_RUNS} by default` },
    seed: seedFlag,
    index: { ...integerFrom(0), help: "the place of the first graph in the seed's sequence; 0 by default" },
    ...testFlags,
  },
  async run(invocation) {
    const { operand, given, flags, output } = invocation;
    const { seed = randomBytes(6).toString('hex'), runs = DEFAULT_RUNS, index = 0 }: TestFlags = given;
    const sources = sourcesOf(invocation, 'any', constraintsIn(given, testCommand), (name, asked) => {
      // Unless it was named, non-planar reaches as far as any does.
      const constraints = operand === '' && name === 'non-planar' ? { size: 'medium', ...asked } : asked;
      return { name, constraints: new Plan(familyNamed(name), constraints).constraints };
    });
    const head = operand === '' ? ['test'] : ['test', operand];
    const saved = savedTrials(invocation, head);
    const replay = [...replayOf(invocation, head, ['seed', 'index', 'runs']), `--seed=${seed}`];

    function* trials(): Generator<Trial> {
      yield* saved;
      if (given.seed === undefined) output.note(`seed: ${seed}`);
      for (let run = 0; run < runs; run++) {
        const place = index + run;
        const { name: family, constraints } = sources[place % sources.length];
        const request = { ...constraints, seed, index: place };
        const { plan, specimen } = speakingInFlags(flags, () => drawSpecimen(family, request));
        const kind = kindFor(plan);
        yield {
          graph: dataOfSpecimen(specimen, kind),
          name: `run ${run + 1} of ${runs}`,
          descend: () =>
            throughGraphs(descend(spaceOf(plan), specimen, `${place}:${seed}`), (smaller) =>
              dataOfSpecimen(smaller, kind),
            ),
          replay: [...replay, `--index=${place}`, '--runs=1'],
        };
      }
    }
    const program = await hunt(invocation, trials());
    if (program) output.note(passed(program, saved, counted(runs, 'run')));
  },
};
