import { edgeCountOf, type EdgeList } from '../algorithms/edge-list.js';
import { dressOptions } from '../families/dress.js';
import {
  Enumeration,
  type EnumerationConstraints,
  enumerationOptionsOf,
  type ListingConstraints,
  listingOptions,
  listingsOf,
} from '../families/enumeration.js';
import { LISTABLE_NAMES } from '../families/listable.js';
import { Plan } from '../families/plan.js';
import { spaceOf } from '../families/space.js';
import { kindFor } from '../graphology/build-graph.js';
import { dataOfSpecimen } from '../graphology/specimen-data.js';
import { flag } from '../input/options.js';
import { counted } from '../input/wording.js';
import { Random } from '../random/random.js';
import { descend } from '../shrink/descend.js';
import { type Command, constraintsIn } from './command.js';
import { sizeOf } from './graph-size.js';
import { replayOf, seedFlag, testFlags } from './programs/flags.js';
import { hunt, passed, type Trial } from './programs/hunt.js';
import { isStray, widened } from './programs/non-planar.js';
import { savedTrials } from './programs/saved.js';
import { throughGraphs } from './programs/shrinking.js';
import { type Constraints, familiesFor, sourcesOf } from './programs/sources.js';
import { UsageError } from './usage-error.js';

/** The shapes of a family, and the plan that dresses and shrinks them. */
interface Source {
  readonly shapes: Iterator<EdgeList, void>;
  readonly plan: Plan;
}

/** The constraints that a list takes, and a plan does not. */
const OF_LISTS_ONLY = ['shard', 'labeled', 'edges', 'minEdges', 'maxEdges'];

const SMALLEST =
  'No smaller shape failed. Each ran in one order of its nodes and edges; --listings tries more.';

export const testAllCommand: Command = {
  summary: 'Run a program on every small graph of a family, smallest first.',
  example: 'test --all --max-nodes 8 --keep-alive -- ./solve',
  runsProgram: true,
  constraintsOf: (family) => ({ ...enumerationOptionsOf(widened(family)), ...dressOptions }),
  families: LISTABLE_NAMES,
  defaultFamily: (valueOf) => familiesFor(valueOf('--check'), 'planar')[0],
  flags: {
    all: { ...flag, help: 'every graph, in place of random ones' },
    listings: {
      ...listingOptions.listings,
      help: 'how many shuffles of each graph to try too; 0 by default',
    },
    seed: { ...seedFlag, help: 'any text, which decides shuffles, weights and terminals; 0 by default' },
    ...testFlags,
  },
  async run(invocation) {
    const { operand, given } = invocation;
    const flags: EnumerationConstraints & ListingConstraints = given;
    const { listings = 0, seed = 0, shard = [0, 1], edges, minEdges = 0, maxEdges = Infinity } = flags;
    const sources = sourcesOf(invocation, 'planar', constraintsIn(given, testAllCommand), open);
    const head = operand === '' ? ['test'] : ['test', operand];
    const saved = savedTrials(invocation, head);
    const replay = replayOf(invocation, head);
    const hasEdges = (count: number): boolean =>
      count === (edges ?? count) && count >= minEdges && count <= maxEdges;
    let count = 0;

    function* trials(): Generator<Trial> {
      yield* saved;
      for (const { shape, plan } of merged(sources)) {
        if (shape.order < (plan.dress.terminals ?? 0)) continue;
        const name = `graph ${count++}, with ${sizeOf(shape)}`;
        const kind = kindFor(plan);
        // Otherwise the smaller shapes have passed only with some weights, in some orders, or in some shard.
        const isSmallest = plan.dress.isBare && listings === 0 && shard[1] === 1;
        for (const listing of listingsOf(shape, { listings, seed })) {
          const stream = `${listing.order}:${listing.ends.join()}:${seed}`;
          const specimen = plan.dress.putOn(listing, new Random(stream));
          const smaller: Trial['descend'] = () =>
            throughGraphs(descend(spaceOf(plan), specimen, stream), (candidate) =>
              hasEdges(edgeCountOf(candidate.shape)) && !isStray(plan.family, candidate.shape)
                ? dataOfSpecimen(candidate, kind)
                : undefined,
            );
          const rest = isSmallest ? { remark: SMALLEST } : { descend: smaller };
          yield { graph: dataOfSpecimen(specimen, kind), name, replay, ...rest };
        }
      }
    }
    const program = await hunt(invocation, trials());
    if (program && count === 0 && shard[1] === 1) throw new UsageError('no graph meets these constraints.');
    const part = shard[1] === 1 ? '' : ` of shard ${shard.join('/')}`;
    const shuffles = listings === 0 ? '' : `, each with ${counted(listings, 'shuffle')}`;
    if (program)
      invocation.output.note(passed(program, saved, `all ${counted(count, 'graph')}${part}${shuffles}`));
  },
};

function open(name: string, constraints: Constraints): Source {
  // The list of non-planar graphs goes up to connectivity 1, so the plan picks from that.
  const isSifted = name === 'non-planar' && Number(constraints.connectivity) > 1;
  const listed = isSifted ? { ...constraints, connectivity: 1 } : constraints;
  const enumeration = new Enumeration(name, listed, dressOptions);
  const planned = Object.entries(constraints).filter(([option]) => !OF_LISTS_ONLY.includes(option));
  const plan = new Plan(widened(enumeration.family), Object.fromEntries(planned));
  function* shapes(): Generator<EdgeList, void> {
    for (const shape of enumeration.graphs()) if (!isSifted || plan.variant.contains(shape)) yield shape;
  }
  return { shapes: shapes(), plan };
}

/** The shapes of all sources, by nodes and then by edges. */
function* merged(sources: readonly Source[]): Generator<{ shape: EdgeList; plan: Plan }> {
  const nextOf = (source: Source): (Source & { shape: EdgeList })[] => {
    const { value: shape } = source.shapes.next();
    return shape ? [{ ...source, shape }] : [];
  };
  for (let heads = sources.flatMap(nextOf); heads.length > 0;) {
    const [least, ...others] = heads.sort(
      (a, b) => a.shape.order - b.shape.order || a.shape.ends.length - b.shape.ends.length,
    );
    yield least;
    heads = [...nextOf(least), ...others];
  }
}
