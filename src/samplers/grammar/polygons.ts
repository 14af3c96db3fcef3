import { ADVANCE, CLOSE_RING, COPY, DROP, EDGE, FORK, NEW, OPEN_RING, OVER, SWAP } from './moves.js';
import { labeledSets, rotations, unlabeledSets } from './polya.js';
import type { Grammar } from './sampler.js';
import {
  ATOM,
  derivative,
  divided,
  integral,
  ONE,
  product,
  Recursive,
  repeat,
  sequence,
  type Species,
  sum,
} from './species.js';

/** Graphs whose blocks are edges and polygons: cacti, or with `chords`, outerplanar graphs. */
export interface PolygonKind {
  readonly chords: boolean;
  readonly labeled: boolean;
  readonly connectivity: 0 | 1 | 2;
}

export function polygonGrammar(kind: PolygonKind): Grammar {
  const { chords, labeled, connectivity } = kind;
  return { name: `polygons ${chords} ${labeled} ${connectivity}`, labeled, rules: () => graphRules(kind) };
}

/** Proposition 15 of Bodirsky, Fusy, Kang and Vigerske (2011): a graph from its blocks. */
function graphRules(kind: PolygonKind): Species {
  const setsOf = kind.labeled ? labeledSets : unlabeledSets;
  if (kind.connectivity === 2) {
    const { hanging, symmetric } = blockRules(product(ATOM, NEW), kind);
    return integral(sum(product(NEW, hanging), ...symmetric));
  }
  /** A node with all the blocks that hang from it (H). `… → … node` */
  const rooted = new Recursive(1);
  const { hanging, symmetric } = blockRules(rooted, kind);
  const blocks = setsOf(hanging);
  const atNode = product(NEW, blocks.of(undefined));
  rooted.define(product(ATOM, atNode));

  // The pointed cycle is a single node, or else it turns round a central node or a central block.
  const roundNode = blocks.symmetric ? [product(NEW, blocks.symmetric(undefined))] : [];
  const connected = integral(sum(atNode, ...roundNode, ...symmetric));
  return kind.connectivity === 1 ? connected : setsOf(connected).of(undefined);
}

interface Blocks {
  /** A block at a node that exists already (K). `node → node` */
  readonly hanging: Species;
  /** The kinds of block with a pointed cycle of length 2 or more, each divided by x. */
  readonly symmetric: readonly Species[];
}

/** Propositions 16 and 17 of the same paper: the blocks, with `corner` put in for each node. */
function blockRules(corner: Species, { chords, labeled }: PolygonKind): Blocks {
  /** An edge to a new corner, with any faces beyond that edge (F). `from → to` */
  const side = new Recursive(1);
  /** One or more sides in a row. `from → to` */
  const walk = new Recursive(1);
  const longWalk = product(side, walk);
  /** A side that has a face beyond it: a polygon, seen from one of its edges. */
  const polygon = product(COPY, longWalk, ADVANCE);
  const plainSide = product(corner, ADVANCE);
  walk.define(sum(side, longWalk));
  side.define(chords ? sum(plainSide, polygon) : plainSide);

  // A polygon can be walked from its root in two directions.
  const asymmetric = [product(corner, EDGE, DROP), divided(product(COPY, polygon, DROP), 2)];
  if (labeled) return { hanging: sum(...asymmetric), symmetric: [] };

  const { toCorner, toEdge } = mirrorRules(side, walk, chords);
  const mirrored = sum(product(corner, OVER, toCorner), product(COPY, COPY, toEdge));
  const fromEdge = product(repeat(corner, 2), EDGE, sum(ONE, toEdge));
  return {
    hanging: sum(...asymmetric, divided(mirrored, 2)),
    symmetric: [
      divided(derivative(product(OPEN_RING, rotations(side), CLOSE_RING)), 2),
      divided(product(corner, corner, derivative(toCorner)), 4),
      divided(product(corner, COPY, derivative(toEdge)), 2),
      divided(derivative(fromEdge), 4),
    ],
  };
}

/**
 * Polygons with a mirror symmetry. Both halves grow together along the axis, which ends in a corner
 * or in the middle of an edge. Each pair of corners on the way may have a chord across the axis.
 *
 *            a───a'                 a───a'
 *          ╱ ┆   ┆ ╲              ╱ ┆   │
 *     start ·┆···┆· end      start ·┆···│··
 *          ╲ ┆   ┆ ╱              ╲ ┆   │
 *            b───b'                 b───b'
 *           toCorner                toEdge
 */
function mirrorRules(side: Species, walk: Species, chords: boolean): { toCorner: Species; toEdge: Species } {
  /** Like a side, but to a corner that exists already. `to from → to` */
  const link = new Recursive(0);
  const face = product(walk, link);
  link.define(product(EDGE, chords ? sum(product(DROP), face) : product(DROP)));

  /** `a b → a' b'` */
  const bothSides = repeat(product(side, SWAP), 2);
  const rung = chords ? sum(ONE, product(EDGE)) : ONE;
  const ladder = product(bothSides, sequence(product(rung, bothSides)));

  const acrossFaces = product(COPY, ladder, rung, FORK, repeat(product(link, DROP), 2));
  const alongChord = product(EDGE, OVER, OVER, repeat(product(face, DROP), 2));
  return {
    /** `end start →` */
    toCorner: chords ? sum(acrossFaces, alongChord) : acrossFaces,
    /** `a b →` */
    toEdge: product(ladder, EDGE, DROP, DROP),
  };
}
