import { degreesOf } from '../../algorithms/incidence.js';
import { inverseOf, numbersBelow } from '../../algorithms/lists.js';
import type { Random } from '../../random/random.js';
import { obeys, type Rule } from '../space.js';
import { arcEndsOf, nodeLabelsAt, type Specimen, withArcsAt } from '../specimen.js';
import { forestOf } from './forest.js';
import { movesOver, type Pass } from './pass.js';

/** Up to this many edges, a graph that needs some disorder is tidied one edge at a time. */
const MOST_EDGES_ONE_BY_ONE = 12;

/** The same graph with its nodes in the given order. Labels move with their nodes. */
function withNodeOrder(specimen: Specimen, nodes: readonly number[]): Specimen {
  const { shape, terminals } = specimen;
  const numbers = inverseOf(nodes);
  const renumber = (node: number): number => numbers[node];
  return {
    ...specimen,
    ...nodeLabelsAt(specimen, nodes),
    terminals: terminals?.map(renumber),
    shape: {
      ...shape,
      ends: shape.ends.map(renumber),
      ...(shape.root !== undefined && { root: numbers[shape.root] }),
      ...(shape.outerFace && { outerFace: shape.outerFace.map(renumber) }),
    },
  };
}

/** Turns the chosen edges round, except those that go both ways. */
function withArcsTurned(specimen: Specimen, isChosen: (dart: number) => boolean): Specimen {
  const arcOf = inverseOf(specimen.arcs, specimen.shape.ends.length);
  const arcs = specimen.arcs.map((dart) => (arcOf[dart ^ 1] < 0 && isChosen(dart) ? dart ^ 1 : dart));
  return { ...specimen, arcs };
}

/** The same graph with its nodes and edges in random order, and its arcs turned at random if the rules allow. */
export function shuffled(specimen: Specimen, rules: readonly Rule[], random: Random): Specimen {
  const nodes = numbersBelow(specimen.shape.order);
  const arcs = [...specimen.arcs.keys()];
  random.shuffle(nodes);
  random.shuffle(arcs);
  const reordered = withArcsAt(withNodeOrder(specimen, nodes), arcs);
  const turned = withArcsTurned(reordered, () => random.chance(1 / 2));
  return obeys(rules, turned, reordered) ? turned : reordered;
}

/** The terminals, the root and the outer face, in that order. */
function markedNodesOf({ shape, terminals = [] }: Specimen): number[] {
  return [...terminals, ...(shape.root === undefined ? [] : [shape.root]), ...(shape.outerFace ?? [])];
}

/** Numbers the marked nodes first, and the others outward from them. Among equals, a higher degree wins. */
function renumbered(specimen: Specimen): Specimen {
  const degrees = degreesOf(specimen.shape);
  const ranked = withNodeOrder(
    specimen,
    [...degrees.keys()].sort((a, b) => degrees[b] - degrees[a]),
  );
  const inOrder = { order: ranked.shape.order, ends: arcEndsOf(sorted(ascending(ranked))) };
  return withNodeOrder(ranked, forestOf(inOrder, markedNodesOf(ranked)).levelOrder);
}

function ascending(specimen: Specimen): Specimen {
  const { ends } = specimen.shape;
  return withArcsTurned(specimen, (dart) => ends[dart] > ends[dart ^ 1]);
}

function sorted(specimen: Specimen): Specimen {
  const ends = arcEndsOf(specimen);
  const compare = (a: number, b: number): number =>
    ends[2 * a] - ends[2 * b] || ends[2 * a + 1] - ends[2 * b + 1];
  return withArcsAt(specimen, [...specimen.arcs.keys()].sort(compare));
}

/** Compares two listings of one graph like words: by the marked nodes, then by the ends of the edges. */
function isTidier(candidate: Specimen, specimen: Specimen): boolean {
  const [first, second] = [candidate, specimen].map((each) => [...markedNodesOf(each), ...arcEndsOf(each)]);
  const place = first.findIndex((node, index) => node !== second[index]);
  return place >= 0 && first[place] < second[place];
}

function ifTidier(candidate: Specimen, specimen: Specimen): Specimen[] {
  return isTidier(candidate, specimen) ? [candidate] : [];
}

function countOneByOne({ arcs }: Specimen): number {
  return arcs.length <= MOST_EDGES_ONE_BY_ONE ? arcs.length : 0;
}

/** Each is a list of steps, the most thorough first. */
const TIDYINGS = [
  [renumbered, ascending, sorted],
  [renumbered, sorted],
  [ascending, sorted],
  [renumbered],
  [sorted],
  [ascending],
];

/** The passes that leave a graph as it is, and only list it more neatly. */
export const TIDYING_PASSES: readonly Pass[] = [
  {
    name: 'tidy the listing',
    tries: "Renumbers the nodes, puts each edge's lower end first and sorts the edges, or does some of that.",
    moves: ({ specimen }) =>
      TIDYINGS.map(
        (steps) => () =>
          ifTidier(
            steps.reduce((listed, step) => step(listed), specimen),
            specimen,
          ),
      ),
  },
  {
    name: 'turn an edge',
    tries: 'Puts the lower end first in each edge, for failures that need some edges the other way.',
    moves: ({ specimen }) =>
      movesOver(countOneByOne(specimen), 1, (arc) =>
        ifTidier(
          withArcsTurned(specimen, (dart) => dart === specimen.arcs[arc]),
          specimen,
        ),
      ),
  },
  {
    name: 'swap two edges',
    tries: 'Swaps each edge with the next, for failures that need some edges out of order.',
    moves: ({ specimen }) =>
      movesOver(countOneByOne(specimen) - 1, 1, (arc) => {
        const swapped = [...specimen.arcs.keys()].with(arc, arc + 1).with(arc + 1, arc);
        return ifTidier(withArcsAt(specimen, swapped), specimen);
      }),
  },
];
