import { degreesOf } from '../../algorithms/incidence.js';
import { inverseOf, numbersBelow } from '../../algorithms/lists.js';
import type { Random } from '../../random/random.js';
import { arcEndsOf, labelsAt, type Specimen } from '../specimen.js';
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
    ...labelsAt(specimen, nodes, [...specimen.arcs.keys()]),
    terminals: terminals?.map(renumber),
    shape: {
      ...shape,
      ends: shape.ends.map(renumber),
      ...(shape.root !== undefined && { root: numbers[shape.root] }),
      ...(shape.outerFace && { outerFace: shape.outerFace.map(renumber) }),
    },
  };
}

function withArcOrder(specimen: Specimen, arcs: readonly number[]): Specimen {
  const { edgeAttributes } = labelsAt(specimen, [], arcs);
  return { ...specimen, arcs: Int32Array.from(arcs, (arc) => specimen.arcs[arc]), edgeAttributes };
}

/** Turns the chosen edges round, except those that go both ways. */
function withArcsTurned(specimen: Specimen, isChosen: (dart: number) => boolean): Specimen {
  const arcOf = inverseOf(specimen.arcs, specimen.shape.ends.length);
  const arcs = specimen.arcs.map((dart) => (arcOf[dart ^ 1] < 0 && isChosen(dart) ? dart ^ 1 : dart));
  return { ...specimen, arcs };
}

/** The same graph with its nodes, its edges and their ends in random order. */
export function shuffled(specimen: Specimen, random: Random): Specimen {
  const nodes = numbersBelow(specimen.shape.order);
  const arcs = [...specimen.arcs.keys()];
  random.shuffle(nodes);
  random.shuffle(arcs);
  return withArcsTurned(withArcOrder(withNodeOrder(specimen, nodes), arcs), () => random.chance(1 / 2));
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
  return withArcOrder(specimen, [...specimen.arcs.keys()].sort(compare));
}

/** Compares two listings of one graph like words: by the marked nodes, then by the ends of the edges. */
function isTidier(candidate: Specimen, specimen: Specimen): boolean {
  const [first, second] = [candidate, specimen].map((each) => [...markedNodesOf(each), ...arcEndsOf(each)]);
  const place = first.findIndex((node, index) => node !== second[index]);
  return place >= 0 && first[place] < second[place];
}

/** The passes that leave a graph as it is, and only list it more neatly. */
export function tidyingPasses(specimen: Specimen): Pass[] {
  const { arcs } = specimen;
  const offer = (candidate: Specimen): Specimen[] => (isTidier(candidate, specimen) ? [candidate] : []);
  const oneByOne = arcs.length <= MOST_EDGES_ONE_BY_ONE ? arcs.length : 0;
  const swapped = (first: number): number[] => [...arcs.keys()].with(first, first + 1).with(first + 1, first);
  return [
    () => [
      () => offer(sorted(ascending(renumbered(specimen)))),
      () => offer(sorted(renumbered(specimen))),
      () => offer(sorted(ascending(specimen))),
      () => offer(renumbered(specimen)),
      () => offer(sorted(specimen)),
      () => offer(ascending(specimen)),
    ],
    () => movesOver(oneByOne, 1, (arc) => offer(withArcsTurned(specimen, (dart) => dart === arcs[arc]))),
    () => movesOver(oneByOne - 1, 1, (arc) => offer(withArcOrder(specimen, swapped(arc)))),
  ];
}
