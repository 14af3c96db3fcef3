import { edgeCountOf } from '../../algorithms/edge-list.js';
import { complementOf } from '../../algorithms/lists.js';
import { simpleEdgesOf } from '../../algorithms/simple-graph.js';
import type { Attempts, Pass } from './pass.js';
import type { Subject } from './subject.js';

// Passes that are run once, from start to end, and leave the neighborhood of the failing graph.

/** Before the reducing passes, in case the failure is a common one. */
export const OPENING_PASSES: readonly Pass[] = [
  {
    name: 'make simple',
    tries: 'Drops the loops and the extra parallel edges: all of them, and then either kind.',
    moves: (subject) => [() => simplifications(subject)],
  },
  {
    name: 'smaller samples',
    tries: 'Draws one new graph for each of some smaller sizes, from the least.',
    moves: (subject) => [() => smallerSamples(subject)],
  },
];

/** After the reducing passes, which may have ended in a local minimum. */
export const EXPLORING_PASSES: readonly Pass[] = [
  {
    name: 'smallest graphs',
    tries: "Tries the family's smallest graphs, which no reduction may lead to.",
    moves: ({ explorer }) => [() => explorer.fromCatalog()],
  },
  {
    name: 'two steps',
    tries: 'Takes two steps at once, as an odd cycle must to stay odd.',
    moves: ({ explorer }) => [() => explorer.fromNearby()],
  },
  {
    name: 'similar samples',
    tries: 'Draws new graphs that are just a little smaller.',
    moves: ({ explorer }) => [() => explorer.fromSampler()],
  },
];

function* simplifications(subject: Subject): Attempts {
  const { space, shape } = subject;
  if (!space.multi && !space.loops) return;
  const { ends } = shape;
  const spare = complementOf(simpleEdgesOf(shape), edgeCountOf(shape));
  const loops = spare.filter((edge) => ends[2 * edge] === ends[2 * edge + 1]);
  const extras = spare.filter((edge) => ends[2 * edge] !== ends[2 * edge + 1]);
  if (spare.length > 0) yield* subject.attempt({ deleteEdges: spare });
  if (loops.length === 0 || extras.length === 0) return;
  yield* subject.attempt({ deleteEdges: loops });
  yield* subject.attempt({ deleteEdges: extras });
}

/** The sizes grow by a third. */
function* smallerSamples({ space, shape, random }: Subject): Attempts {
  const { sampler, sizes } = space;
  for (let size = sizes.min; sampler && size < space.sizeOf(shape); size++) {
    if (!sizes.has(size)) continue;
    yield sampler.dress(sampler.sample(size, random), random);
    size += Math.floor(size / 3);
  }
}
