import type { EdgeList, Shape } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { HEAD } from '../../series/tail.js';
import { DROP, EDGE, NEW } from './moves.js';
import { fewerBy, labeledCycles, labeledSets, sequences, unlabeledCycles, unlabeledSets } from './polya.js';
import type { Grammar } from './sampler.js';
import {
  ATOM,
  derivative,
  divided,
  integral,
  product,
  Recursive,
  repeat,
  type Species,
  sum,
} from './species.js';

export interface TreeKind {
  readonly labeled: boolean;
  readonly rooted: boolean;
  readonly plane: boolean;
  /** Ascending, and each once. */
  readonly degrees?: readonly number[];
}

export function treeGrammar(kind: TreeKind): Grammar {
  const { labeled, rooted, plane, degrees } = kind;
  // With chosen degrees, the tables take longer to settle into their tails, and longest with the largest.
  const head = !degrees ? HEAD : degrees.includes(MOST_DEGREE_WITH_TAILS) ? 12 * HEAD : 4 * HEAD;
  return {
    name: `tree ${labeled} ${rooted} ${plane} ${degrees}`,
    labeled,
    head,
    rules: () => treeRules(kind),
  };
}

/**
 * With degrees up to this, the tails of all tables are accurate. A larger degree can be so rare that the
 * counts still swing with the remainder of n long after the head, as with degrees 1, 3 and 10.
 */
export const MOST_DEGREE_WITH_TAILS = 6;

/** Propositions 11 to 14 of Bodirsky, Fusy, Kang and Vigerske (2011). */
function treeRules({ labeled, rooted, plane, degrees }: TreeKind): Species {
  /** A node that will have a parent, with all below it (R, or A when plane). `… → … node` */
  const subtree = new Recursive(1);
  /** `parent → parent` */
  const branch = product(subtree, EDGE, DROP);
  const children = (plane ? sequences : labeled ? labeledSets : unlabeledSets)(branch);
  subtree.define(product(ATOM, NEW, children.of(fewerBy(degrees, 1))));
  if (rooted) return degrees ? product(ATOM, NEW, children.of(degrees)) : subtree;

  // A tree with n nodes has n cycle-pointed forms, whatever its symmetries. The pointed cycle is a
  // single node, or else it turns round a central node or swaps the ends of a central edge.
  const neighbors = plane ? (labeled ? labeledCycles : unlabeledCycles)(branch) : children;
  const atNode = product(NEW, neighbors.of(degrees));
  if (!neighbors.symmetric) return integral(atNode);
  const roundNode = product(NEW, neighbors.symmetric(degrees));
  const roundEdge = divided(derivative(product(repeat(subtree, 2), EDGE)), 2);
  return integral(sum(atNode, roundNode, roundEdge));
}

/** Adds what its kind has to a tree whose root is node 0, and whose edges come clockwise at each node. */
export function withStructure(tree: EdgeList, { rooted, plane }: TreeKind): Shape {
  const { order, ends } = tree;
  if (!plane) return rooted ? { order, ends, root: 0 } : tree;
  const rotation = new Int32s(ends.length);
  const latest = new Int32s(order).fill(-1);
  for (let dart = 0; dart < ends.length; dart++) {
    const previous = latest[ends[dart]];
    rotation[dart] = previous < 0 ? dart : rotation[previous];
    if (previous >= 0) rotation[previous] = dart;
    latest[ends[dart]] = dart;
  }
  if (!rooted) return { order, ends, rotation };
  return { order, ends, rotation, root: 0, rootDart: order > 1 ? ends.indexOf(0) : undefined };
}

/**
 * A uniform tree where no degree is above 2: a path, with only the root left to choose. Paths do not
 * multiply as they grow, so their grammar has no singularity of the kind that the samplers rely on.
 */
export function samplePath(order: number, { labeled, plane }: TreeKind, random: Random): EdgeList {
  // The root's first arm has this many nodes. Only a plane tree tells its two arms apart, and then
  // either end of the path is the same root.
  const firstArm = random.below(plane ? Math.max(1, order - 1) : labeled ? order : (order + 1) >> 1);
  const ends = new Int32s(2 * order - 2);
  for (let node = 1; node < order; node++) {
    ends[2 * node - 2] = node === firstArm + 1 ? 0 : node - 1;
    ends[2 * node - 1] = node;
  }
  return { order, ends };
}
