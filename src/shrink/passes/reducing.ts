import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { inverseOf } from '../../algorithms/lists.js';
import { contracting, type Edit } from '../edit/edit.js';
import {
  blocksOf,
  blocksOutside,
  collapsingAround,
  componentsOf,
  keepingEdges,
  keepingNodes,
} from '../edit/parts.js';
import { hasLabels, withArcsAt } from '../specimen.js';
import {
  type Attempts,
  byRunLength,
  type Move,
  movesOver,
  movesOverRuns,
  type Pass,
  type RunPass,
} from './pass.js';
import type { Subject } from './subject.js';

/** Components and blocks with this share of the graph get moves of their own. Runs take care of the rest. */
const LEAST_PART = 1 / 6;
/** A larger graph tries the long steps of its family early, before short runs use up its allowance. */
const MOST_NODES_IN_SHORT_STEPS = 200;
/** Up to this many nodes, single steps shorten a band quickly enough. */
const LONGEST_SHORT_BAND = 30;
/** Deleting a few edges of the forest seldom does what deleting nodes has not. */
const SHORTEST_TREE_RUN = 8;
const LONGEST_DENSE_RUN = 32;

const RUN_PASSES: readonly RunPass[] = [
  {
    name: 'delete nodes',
    tries: 'Deletes runs of nodes that lie close together.',
    moves: (subject, length) =>
      subject.canLoseNodes
        ? runs(subject, subject.forest.preorder, length, (nodes) => removing(subject, nodes))
        : [],
  },
  {
    name: 'contract edges',
    tries: 'Contracts runs of edges of a spanning forest, which keeps what is far apart connected.',
    moves: (subject, length) =>
      subject.canLoseNodes
        ? runs(subject, subject.forest.treeEdges, length, (edges) => contracting(edges, subject.space))
        : [],
  },
  {
    name: 'shorten a band',
    tries: 'Contracts runs of disjoint paths side by side, which never pinches a ladder or a tube.',
    moves: (subject, length) =>
      subject.canLoseNodes && subject.shape.order > LONGEST_SHORT_BAND
        ? runs(subject, subject.strands, length, (edges) => contracting(edges, subject.space))
        : [],
  },
  {
    name: 'delete cycle edges',
    tries: 'Deletes runs of edges outside the forest, which leaves each component whole.',
    moves: (subject, length) => edgeRuns(subject, subject.forest.otherEdges, length),
  },
  {
    name: 'delete forest edges',
    tries: 'Deletes long runs of edges of the forest, for failures that need many nodes but few edges.',
    moves: (subject, length) =>
      length < SHORTEST_TREE_RUN ? [] : edgeRuns(subject, subject.forest.treeEdges, length),
  },
  { name: 'one-way edges', tries: 'Turns runs of two-way edges one way, or the other.', moves: oneWayRuns },
];

/** The passes that cut a graph down, from the largest steps to the smallest. */
export function reducingPasses(): Pass[] {
  return [
    {
      name: 'keep a component',
      tries: 'Keeps one large component.',
      moves: (subject) => parts(subject, componentsOf, (nodes) => keepingNodes(subject.shape, nodes)),
    },
    {
      name: 'keep a block',
      tries: 'Keeps one large block.',
      moves: (subject) => parts(subject, blocksOf, (edges) => keepingEdges(subject.shape, edges)),
    },
    {
      name: 'contract a block',
      tries: 'Contracts one large block, for failures in what hangs from it.',
      moves: (subject) => parts(subject, blocksOf, (contractEdges) => ({ contractEdges })),
    },
    {
      name: "the family's long steps",
      tries: "In a large graph, tries those of the family's reductions that lose many nodes.",
      moves: (subject) =>
        subject.shape.order > MOST_NODES_IN_SHORT_STEPS
          ? familyMoves(subject, subject.shape.order * (1 - LEAST_PART))
          : [],
    },
    ...byRunLength(RUN_PASSES, 2),
    {
      name: "the family's steps",
      tries: "Tries the family's reductions, where a plain deletion or contraction would leave it.",
      moves: (subject) => familyMoves(subject, Infinity),
    },
    {
      name: 'delete a node',
      tries: 'Deletes each node.',
      moves: (subject) =>
        movesOver(subject.canLoseNodes ? subject.shape.order : 0, 1, (node) =>
          subject.attempt({ deleteNodes: [node] }),
        ),
    },
    {
      name: 'contract an edge',
      tries: 'Contracts each edge, which also smooths a node of degree 2.',
      moves: (subject) =>
        movesOver(subject.canLoseNodes ? edgeCountOf(subject.shape) : 0, 1, (edge) =>
          contractions(subject, edge),
        ),
    },
    {
      name: 'delete an edge',
      tries: 'Deletes each edge.',
      moves: (subject) =>
        movesOver(edgeCountOf(subject.shape), 1, (edge) => subject.attempt({ deleteEdges: [edge] })),
    },
    {
      name: 'a one-way edge',
      tries: 'Turns each two-way edge one way, or the other.',
      moves: (subject) => oneWayRuns(subject, 1),
    },
  ];
}

function parts(
  subject: Subject,
  partsOf: (shape: Shape) => number[][],
  change: (part: number[]) => Edit,
): Move[] {
  const all = subject.canLoseNodes ? partsOf(subject.shape) : [];
  const total = all.reduce((sum, part) => sum + part.length, 0);
  const large = all.filter((part) => part.length < total && part.length >= LEAST_PART * total);
  return large.map((part) => () => subject.attempt(change(part)));
}

function runs(
  subject: Subject,
  items: readonly number[],
  length: number,
  change: (run: number[]) => Edit,
): Iterable<Move> {
  return movesOverRuns(items.length, length, (start) =>
    subject.attempt(change(items.slice(start, start + length))),
  );
}

/** Where every degree is 3 or more, the family probably needs that, and a long run would break it. */
function edgeRuns(subject: Subject, edges: readonly number[], length: number): Iterable<Move> {
  const isHopeless = subject.leastDegree === 3 && length > LONGEST_DENSE_RUN;
  return isHopeless ? [] : runs(subject, edges, length, (deleteEdges) => ({ deleteEdges }));
}

function oneWayRuns({ specimen }: Subject, length: number): Iterable<Move> {
  const { shape, arcs } = specimen;
  if (length >= 2 * (arcs.length - edgeCountOf(shape))) return [];
  const arcOf = inverseOf(arcs, shape.ends.length);
  const twoWay = [...arcs].filter((dart) => arcOf[dart ^ 1] > arcOf[dart]);
  return movesOver(twoWay.length, length, function* (start) {
    for (const side of [1, 0]) {
      const dropped = new Set(twoWay.slice(start, start + length).map((dart) => dart ^ side));
      yield withArcsAt(
        specimen,
        [...arcs.keys()].filter((arc) => !dropped.has(arcs[arc])),
      );
    }
  });
}

function* familyMoves(subject: Subject, mostNodes: number): Iterable<Move> {
  for (const reduction of subject.space.reductions(subject.shape)) {
    const { shape } = reduction;
    yield () => [
      shape.order <= mostNodes && subject.space.contains(shape) ? subject.after(reduction) : undefined,
    ];
  }
}

/** With labels or directions it matters which end survives, and with it which of two merging edges. */
function* contractions(subject: Subject, edge: number): Attempts {
  const { space, shape } = subject;
  const { ends } = shape;
  if (ends[2 * edge] === ends[2 * edge + 1]) return;
  if (!space.isDressed && !hasLabels(subject.specimen))
    return yield* subject.attempt(contracting([edge], space));
  for (const dart of [2 * edge, 2 * edge + 1]) {
    const survivor = ends[dart];
    const neighbors = new Set(ends.filter((_, other) => ends[other ^ 1] === survivor));
    // Where both ends have an edge to one node, the survivor's stays.
    const isDoubled = (other: number): boolean =>
      ends[other] === ends[dart ^ 1] &&
      ends[other ^ 1] !== survivor &&
      ends[other ^ 1] !== ends[other] &&
      neighbors.has(ends[other ^ 1]);
    const deleteEdges = space.multi ? [] : [...ends.keys()].filter(isDoubled).map((other) => other >> 1);
    yield* subject.attempt({ ...contracting([edge], space), survivor, deleteEdges });
  }
}

/**
 * Deleting many nodes from a dense graph leaves a ragged hole. So this keeps the largest block of the
 * rest, and contracts what lies in each of its faces to one node. A 3-connected graph stays 3-connected,
 * and a triangulation a triangulation.
 */
function removing({ space, shape, leastDegree }: Subject, deleteNodes: number[]): Edit {
  const isCubic = shape.ends.length === 3 * shape.order;
  if (leastDegree < 3 || isCubic) return { deleteNodes };
  const [block = []] = blocksOutside(shape, deleteNodes);
  return collapsingAround(shape, block, !space.multi);
}
