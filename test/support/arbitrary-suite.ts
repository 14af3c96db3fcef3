import * as fc from 'fast-check';
import { graphOf } from 'fast-check-planar';
import { createHash } from 'node:crypto';

/** Everything that can be observed of a graph. `toEqual` on graphs compares little more than their counts. */
export function snapshotOf(graph) {
  return graph.export();
}

/** Evaluates the `graphOf` call that fast-check prints for a graph. */
export function rebuild(graph) {
  return new Function('graphOf', `return ${fc.stringify(graph)};`)(graphOf);
}

/** The first `count` values of an arbitrary, each with its context. */
export function valuesOf<Graph>(arbitrary: fc.Arbitrary<Graph>, count: number, seed = 1) {
  const values: fc.Value<Graph>[] = [];
  const spy = Object.create(arbitrary);
  spy.generate = (mrng, bias) => values[values.push(arbitrary.generate(mrng, bias)) - 1];
  fc.sample(spy, { numRuns: count, seed, unbiased: true });
  return values;
}

/** The marked nodes and the ends of the edges, by position. Tidying lowers this list like a word. */
function listingOf(graph) {
  const nodes = graph.nodes();
  const { terminals = [], root = [], outerFace = [] } = graph.getAttributes();
  const keys = [terminals, root, outerFace, ...graph.mapEdges((edge) => graph.extremities(edge))].flat();
  return keys.map((key) => nodes.indexOf(key));
}

function expectSmaller(candidate, parent, sizedBy) {
  const [ours, theirs] = [candidate, parent].map((graph) => [
    ...(sizedBy === 'edges' ? [graph.size, graph.order] : [graph.order, graph.size]),
    ...listingOf(graph),
  ]);
  const place = ours.findIndex((item, index) => item !== theirs[index]);
  const [text, parentText] =
    place >= 0 && ours[place] < theirs[place] ? [] : [candidate, parent].map(fc.stringify);
  // With equal listings a label has shrunk, and the order of labels is their own arbitrary's.
  if (text && (place >= 0 || text === parentText))
    throw new Error(`${text} is not smaller than ${parentText}`);
}

/** A fixed pseudo-random byte for each graph. */
function byteOf(graph) {
  return createHash('md5').update(fc.stringify(graph)).digest()[0];
}

/**
 * The tests that every arbitrary passes. `check` judges a graph against the arbitrary's constraints, and
 * throws or returns false if it breaks one. A maximum of about a dozen nodes keeps the suite quick.
 *
 * @example
 * describeArbitrary('trees', tree({ maxNodes: 12 }), (graph) => graph.size === graph.order - 1);
 */
export function describeArbitrary<Graph>(
  name: string,
  arbitrary: fc.Arbitrary<Graph>,
  check: (graph: Graph) => boolean | void,
  { sizedBy = 'nodes' }: { sizedBy?: 'nodes' | 'edges' } = {},
) {
  const expectValid = (graph) => {
    if (check(graph) === false) throw new Error(`${fc.stringify(graph)} breaks the constraints`);
    if (graph.edges().some((key, edge) => key !== `e${edge}`)) throw new Error(`edge keys ${graph.edges()}`);
  };

  describe(`${name}, like every arbitrary,`, () => {
    test('gives the same values for the same seed', () => {
      const draw = () => fc.sample(arbitrary, { numRuns: 4, seed: 7 }).map(snapshotOf);
      const first = draw();
      fc.sample(arbitrary, { numRuns: 2, seed: 8 });
      expect(draw()).toEqual(first);
    });

    test('gives valid values, which print as calls that rebuild them and are accepted as examples', () => {
      for (const graph of fc.sample(arbitrary, { numRuns: 8, seed: 2 })) {
        expectValid(graph);
        const rebuilt = rebuild(graph);
        expect(snapshotOf(rebuilt)).toEqual(snapshotOf(graph));
        expect(arbitrary.canShrinkWithoutContext(rebuilt)).toBe(true);
      }
    });

    test('gives only valid and strictly smaller shrinks, with or without a context', () => {
      const [first, second] = valuesOf(arbitrary, 2);
      for (let parent of [first, new fc.Value(second.value, undefined)]) {
        // Each step goes to the last of a few candidates, which is a small step, until none is left.
        for (let steps = 0; parent !== undefined && steps < 5; steps++) {
          const candidates = [...arbitrary.shrink(parent.value_, parent.context).take(steps === 0 ? 40 : 12)];
          for (const { value_: graph } of candidates) {
            expectValid(graph);
            expectSmaller(graph, parent.value_, sizedBy);
          }
          parent = candidates.at(-1);
        }
      }
    });

    test('shrinks to an end, and replays from the seed and the path', () => {
      const seen = [];
      const property = fc.property(arbitrary, (graph) => {
        seen.push(graph);
        // The first value fails, so that even a family of one graph has a failure.
        return fc.stringify(graph) !== fc.stringify(seen[0]) && byteOf(graph) % 3 !== 0;
      });
      const failure = fc.check(property, { seed: 3, unbiased: true });
      expect(failure.failed).toBe(true);
      seen.forEach(expectValid);

      const calls = seen.length;
      const replay = fc.check(property, {
        seed: 3,
        unbiased: true,
        path: failure.counterexamplePath,
        endOnFailure: true,
      });
      expect(seen.length).toBe(calls + 1);
      expect(snapshotOf(replay.counterexample[0])).toEqual(snapshotOf(failure.counterexample[0]));
    });
  });
}
