import { randomBytes } from 'node:crypto';
import type { EdgeList } from '../algorithms/edge-list.js';
import { optionsOf, Plan } from '../families/plan.js';
import { familyNamed } from '../families/registry.js';
import { spaceOf } from '../families/space.js';
import { kindFor } from '../graphology/build-graph.js';
import { dataOfSpecimen } from '../graphology/specimen-data.js';
import { integerFrom } from '../input/options.js';
import { counted } from '../input/wording.js';
import { Random } from '../random/random.js';
import { descend } from '../shrink/descend.js';
import type { Specimen } from '../shrink/specimen.js';
import { type Command, constraintsIn } from './command.js';
import { checks } from './programs/checks.js';
import { replayOf, seedFlag, testFlags } from './programs/flags.js';
import { hunt, passed, type Trial } from './programs/hunt.js';
import { isStray, widened } from './programs/non-planar.js';
import { savedTrials } from './programs/saved.js';
import { throughGraphs } from './programs/shrinking.js';
import { familiesFor, sourcesOf } from './programs/sources.js';
import { UsageError } from './usage-error.js';

interface TestFlags {
  runs?: number;
  seed?: string;
  index?: number;
  check?: string;
}

const DEFAULT_RUNS = 100;
/** How many graphs one run may draw to find one that suits. */
const DRAWS = 200;

export const testCommand: Command = {
  summary: 'Run a program on random graphs, and shrink the first failure.',
  example: 'test --check planarity -- python3 planarity.py',
  runsProgram: true,
  constraintsOf: (family) => optionsOf(widened(family)),
  defaultFamily: (valueOf) => familiesFor(valueOf('--check'), 'any')[0],
  flags: {
    runs: { ...integerFrom(0), help: `how many graphs; ${DEFAULT_RUNS} by default` },
    seed: seedFlag,
    index: { ...integerFrom(0), help: "the place of the first graph in the seed's sequence; 0 by default" },
    ...testFlags,
  },
  async run(invocation) {
    const { operand, given, output } = invocation;
    const { seed = randomBytes(6).toString('hex'), runs = DEFAULT_RUNS, index = 0, check }: TestFlags = given;
    const sources = sourcesOf(invocation, 'any', constraintsIn(given, testCommand), (name, asked) => {
      // Unless it was named, non-planar reaches as far as any does.
      const constraints = operand === '' && name === 'non-planar' ? { size: 'medium', ...asked } : asked;
      return new Plan(widened(familyNamed(name)), constraints);
    });
    const head = operand === '' ? ['test'] : ['test', operand];
    const saved = savedTrials(invocation, head);
    const replay = [...replayOf(invocation, head, ['seed', 'index', 'runs']), `--seed=${seed}`];

    // No flag can ask this of a family that is sized by edges.
    const leastOrder = (plan: Plan): number =>
      plan.unit === 'edges' && check !== undefined ? (checks[check].defaults?.minNodes ?? 0) : 0;
    const suits = (plan: Plan, shape: EdgeList): boolean =>
      shape.order >= leastOrder(plan) && !isStray(plan.family, shape);

    /** The graph of `sample`, or else the next that suits. Where a family has none, the first takes its turn. */
    function draw(place: number): { plan: Plan; specimen: Specimen } {
      for (const plan of new Set([sources[place % sources.length], sources[0]])) {
        const random = new Random(`${place}:${seed}`);
        for (let draws = 0; draws < DRAWS; draws++) {
          const shape = plan.sample(plan.sizes.draw(random), random);
          if (suits(plan, shape)) return { plan, specimen: plan.dress.putOn(shape, random) };
        }
      }
      const wanted = sources[0].family.nonPlanar ? 'is non-planar' : `has ${leastOrder(sources[0])} nodes`;
      throw new UsageError(`none of ${DRAWS} graphs with these constraints ${wanted}. Allow larger ones.`);
    }

    function* trials(): Generator<Trial> {
      yield* saved;
      if (given.seed === undefined) output.note(`seed: ${seed}`);
      for (let run = 0; run < runs; run++) {
        const place = index + run;
        const { plan, specimen } = draw(place);
        const kind = kindFor(plan);
        yield {
          graph: dataOfSpecimen(specimen, kind),
          name: `run ${run + 1} of ${runs}`,
          descend: () =>
            throughGraphs(descend(spaceOf(plan), specimen, `${place}:${seed}`), (smaller) =>
              suits(plan, smaller.shape) ? dataOfSpecimen(smaller, kind) : undefined,
            ),
          replay: [...replay, `--index=${place}`, '--runs=1'],
        };
      }
    }
    const program = await hunt(invocation, trials());
    if (program) output.note(passed(program, saved, counted(runs, 'run')));
  },
};
