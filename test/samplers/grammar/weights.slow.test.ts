import { IntStack } from '../../../src/algorithms/int-stack.js';
import { Random } from '../../../src/random/random.js';
import { singularityOf } from '../../../src/samplers/grammar/mark-tables.js';
import { play } from '../../../src/samplers/grammar/moves.js';
import { polygonGrammar } from '../../../src/samplers/grammar/polygons.js';
import { countBySize, sampleInWindow } from '../../../src/samplers/grammar/sampler.js';
import { treeGrammar } from '../../../src/samplers/grammar/trees.js';
import { aimAt } from '../../../src/samplers/window.js';
import { binomial, factorial } from '../../../src/series/exact.js';
import { range } from '../../support/brute-force.js';
import { canonicalForm } from '../../support/canonical.js';
import { graphVariants, graphWeights, treeKey, treeKinds, treeWeights } from '../../support/thin-graphs.js';
import { expectDistribution } from '../../support/uniformity.js';

type Words = [moves: number[], weight: number][];

const scaled = (words: Words, factor: number): Words =>
  words.map(([moves, weight]) => [moves, weight * factor]);

/** Every word of a class with its weight, straight from what each construction means. */
function wordsOf(species, size: number): Words {
  const { kind, inner } = species;
  const pairs = (first, second, share: (left: number) => number = () => 1): Words =>
    range(size + 1).flatMap((left) => {
      if (share(left) === 0) return [];
      // The smaller side goes first, so that a recursive rule ends.
      if (2 * left <= size ? wordsOf(first, left).length === 0 : wordsOf(second, size - left).length === 0)
        return [];
      const rights = wordsOf(second, size - left);
      return scaled(wordsOf(first, left), share(left)).flatMap(([a, u]) =>
        rights.map(([b, v]) => [[...a, ...b], u * v]),
      );
    });
  if (size < (species.lowest ?? 0)) return [];
  if (kind === 'one' || (kind === 'set' && size === 0)) return size === 0 ? [[[], 1]] : [];
  if (kind === 'sum') return species.terms.flatMap((term) => wordsOf(term, size));
  if (kind === 'product') return pairs(species.first, species.second);
  if (kind === 'set' || kind === 'cycle')
    return pairs(inner, species.rest ?? species, (left) => left && left / size);
  if (kind === 'timesAtom') return wordsOf(inner, size - 1);
  if (kind === 'derivative') return scaled(wordsOf(inner, size + 1), size + 1);
  if (kind === 'integral') return scaled(wordsOf(inner, size - 1), 1 / size);
  if (kind === 'divided')
    return species.divisors.reduce((words, by) => scaled(words, 1 / by), wordsOf(inner, size));
  if (kind === 'before')
    return wordsOf(inner, size).map(([moves, weight]) => [[species.move, ...moves], weight]);
  if (kind === 'after')
    return wordsOf(inner, size).map(([moves, weight]) => [[...moves, species.move], weight]);
  if (kind === 'recursive') return wordsOf(inner, size);
  return (species.copies ? [species.copies] : range(size + 1).slice(2))
    .filter((copies) => size % copies === 0)
    .flatMap((copies) =>
      scaled(wordsOf(inner, size / copies), species.share(copies) / copies).map(([moves, weight]) => [
        range(copies).flatMap(() => moves),
        weight,
      ]),
    );
}

function expectWeights(grammar, nodes: number, keyOf, expected: Map<string, number>, factor = 1) {
  const totals = new Map();
  for (const [moves, weight] of wordsOf(grammar.rules(), nodes)) {
    const word = new IntStack();
    moves.forEach((move) => word.push(move));
    const key = keyOf(play(word));
    totals.set(key, (totals.get(key) ?? 0) + weight * factor);
  }
  const rounded = (weights) => new Map([...weights].map(([key, weight]) => [key, weight.toPrecision(9)]));
  expect(rounded(totals)).toEqual(rounded(expected));
}

// Sampling tests cannot see a small error in a rare symmetry. These add up the weights exactly.
test.each(graphVariants.filter(([family]) => family !== 'series-parallel'))(
  'the words for %s with %j give each graph its due',
  (family, own) => {
    const grammar = polygonGrammar({ ...own, chords: family === 'outerplanar' });
    for (const nodes of own.connectivity === 2 ? [6, 7] : [5, 6]) {
      expectWeights(
        grammar,
        nodes,
        (graph) => canonicalForm(graph).key,
        graphWeights(family, { ...own, nodes }),
      );
    }
  },
);

test.each(treeKinds)('the words for trees with %j give each tree its due', (kind) => {
  const keyOf = ({ order, ends }) => {
    const around = range(order).map((node) => [...ends.filter((_, dart) => ends[dart ^ 1] === node)]);
    return treeKey(around, 0, kind);
  };
  for (const [nodes, degrees] of [[6], [7], [6, [1, 2, 3]], [7, [1, 2, 3, 4, 6]]]) {
    const labelings = kind.labeled ? Number(factorial(nodes)) : 1;
    expectWeights(
      treeGrammar({ ...kind, degrees }),
      nodes,
      keyOf,
      treeWeights({ ...kind, degrees, nodes }),
      labelings,
    );
  }
});

test.each([
  [treeGrammar({ labeled: true, rooted: true, plane: false }), 1 / Math.E],
  [treeGrammar({ labeled: false, rooted: false, plane: false }), 0.3383218569],
  [treeGrammar({ labeled: false, rooted: false, plane: true }), 1 / 4],
  [polygonGrammar({ chords: true, labeled: false, connectivity: 2 }), 3 - 2 * Math.SQRT2],
])('the Boltzmann sizes of %j follow the counts', (grammar, singularity) => {
  expect(singularityOf(grammar.rules())).toBeCloseTo(singularity, 6);
  const window = { target: 8, min: 1, max: 30 };
  const { gap, marks } = aimAt(window.target);
  const weightOf = (size) =>
    (Number(countBySize(grammar, size, 8) * binomial(size, marks)) * (singularity * (1 - gap)) ** size) /
    (grammar.labeled ? Number(factorial(size)) : 1);
  const random = new Random('sizes');
  const weights = new Map(range(31).map((size) => [size, weightOf(size)]));
  expectDistribution(weights, 40_000, () => sampleInWindow(grammar, window, random).order);
});
