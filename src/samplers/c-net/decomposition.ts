/*
 * The direct decomposition of c-nets (Bodirsky, Gröpl, Johannsen and Kang, "A direct decomposition
 * of 3-connected planar graphs"): remove the root edge s→t, and describe what is left by smaller nets.
 * A net's size is its node count less 3, and its excess is its outer face's length less 2. At
 * excess 0 the outer face lies between the root edge and a copy of it.
 */
import { entryOf, productEntry, type Table } from '../../series/bivariate.js';
import type { Field } from '../../series/field.js';
import type { Net, NetBuilder } from './net-builder.js';

/** Every net (the paper's c). */
export const ANY = 0;
/** Still 3-connected without the root edge (d). */
export const FIRM = 1;
/** Not firm, and t has degree 3 (e). */
const TRIPOD = 2;
/** A tripod in which t's other two neighbors are adjacent (e⁺). */
export const BRACED = 3;
/** Neither firm nor a tripod: a firm net glued to a braced one, at two nodes (f). */
export const GLUED = 4;
/** Glued, and one of those two nodes follows t on the outer face (f⁰). */
const GLUED_CLOSE = 5;

export type Kind = 0 | 1 | 2 | 3 | 4 | 5;

/** One way to make a net from another, with what that adds to the size and to the excess. */
export interface Rule {
  readonly from: Kind;
  readonly size: number;
  readonly excess: number;
  readonly apply?: (builder: NetBuilder, net: Net) => void;
}

function cover(from: Kind, keepsRoot: boolean): Rule {
  return { from, size: 0, excess: -1, apply: (builder, net) => builder.coverTarget(net, keepsRoot) };
}

function extend(from: Kind, path: 'inner' | 'outer', keepsEdge: boolean): Rule {
  const excess = path === 'inner' ? 1 : 0;
  return { from, size: 1, excess, apply: (builder, net) => builder.addTarget(net, path, keepsEdge) };
}

function same(from: Kind): Rule {
  return { from, size: 0, excess: 0 };
}

const extendTwice: Rule = {
  from: TRIPOD,
  size: 2,
  excess: 1,
  apply(builder, net) {
    builder.subdivideOuter(net);
    builder.addTarget(net, 'outer', true);
  },
};

/** The rules of each kind that is not glued: the paper's equations 1, 2, 4 and 5. */
export const RULES: readonly (readonly Rule[])[] = [
  [same(FIRM), same(TRIPOD), same(GLUED)],
  [cover(ANY, true), cover(FIRM, false)],
  [
    same(BRACED),
    extend(FIRM, 'inner', false),
    extend(GLUED, 'inner', false),
    extend(GLUED_CLOSE, 'outer', false),
  ],
  [
    extend(ANY, 'inner', true),
    extend(TRIPOD, 'outer', true),
    extend(GLUED_CLOSE, 'outer', true),
    extendTwice,
  ],
];

/** Kinds whose counts depend on others of the same size and excess come after those. */
const UNGLUED_KINDS = [FIRM, BRACED, TRIPOD, ANY] as const;

/** The number of nets by kind, size and excess. */
export class NetCounts {
  readonly byKind: readonly Table[] = [[], [], [], [], [], []];
  /** The firm nets of excess 0. */
  private readonly firmDoubled: Table = [];

  constructor(private readonly field: Field) {}

  /** The nets that can be glued to a braced one, to give one of the two glued kinds. */
  partsOf(kind: Kind): Table {
    return kind === GLUED ? this.byKind[FIRM] : this.firmDoubled;
  }

  /** Fills the tables up to this size, in time O(size⁴). */
  reach(largest: number): this {
    for (let size = this.firmDoubled.length; size <= largest; size++) {
      for (const table of this.byKind) table.push(new Float64Array(size + 1));
      this.firmDoubled.push(this.byKind[FIRM][size].subarray(0, 1));
      if (size === 0) this.byKind[ANY][0][0] = 1;
      else for (let excess = size; excess >= 0; excess--) this.fill(size, excess);
    }
    return this;
  }

  private fill(size: number, excess: number): void {
    const { field, byKind } = this;
    for (const kind of [GLUED, GLUED_CLOSE] as const) {
      const pairs = productEntry(field, this.partsOf(kind), byKind[BRACED], size, excess);
      // The two glued nodes are adjacent, or not.
      byKind[kind][size][excess] = field.add(pairs, pairs);
    }
    for (const kind of UNGLUED_KINDS) {
      byKind[kind][size][excess] = RULES[kind].reduce(
        (sum, rule) => field.add(sum, entryOf(byKind[rule.from], size - rule.size, excess - rule.excess)),
        0,
      );
    }
  }
}
