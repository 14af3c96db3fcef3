/*
 * Near-triangulations: 3-connected rooted maps whose inner faces are triangles. The decomposition is
 * Tutte's, with the root degree of Bodirsky, Gröpl and Kang (2008). The root edge s→t lies in a
 * triangle with an inner node v. Remove that edge, and cut along the chord from v that is nearest
 * to s, if there is one:
 *
 *        s . . . . t
 *       /  \     /  \
 *      |     v       |        The first piece has no chord, and s has one edge less in it.
 *      | first \ rest|        The rest may have more chords, all from v.
 *       \       \   /
 *        '------- u
 *
 * A piece's size is its node count less 3, and its excess is its outer face's length less 3.
 */
import type { Shape } from '../../algorithms/edge-list.js';
import { weightedIndex } from '../../random/distributions.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { entryOf, productEntry, type Table, termAt } from '../../series/bivariate.js';
import { exactCounts } from '../../series/exact.js';
import { type Field, floats } from '../../series/field.js';

/** The number of pieces by size and excess. The bare triangle is one of them. */
class PieceCounts {
  private readonly all: Table = [Float64Array.of(1)];
  /** Past excess 0, a rest is a near-triangulation without its root edge. */
  readonly rests: Table = [Float64Array.of(1)];
  private readonly byRootDegree: Table[] = [];

  constructor(private readonly field: Field) {}

  /** The pieces with this root degree, or with any, at least up to the size `largest`. */
  table(largest: number, rootDegree: number | undefined): Table {
    const { all, rests, byRootDegree } = this;
    while (all.length <= largest) {
      const row = this.addRow(all, all);
      rests.push(Float64Array.from([row[0], ...row]));
    }
    if (rootDegree === undefined) return all;
    if (byRootDegree[rootDegree]?.length > largest) return byRootDegree[rootDegree];
    for (let degree = 2; degree <= rootDegree; degree++) {
      const table = (byRootDegree[degree] ??= [Float64Array.of(degree === 2 ? 1 : 0)]);
      while (table.length <= largest) {
        if (degree === 2) table.push(new Float64Array(0));
        else this.addRow(table, byRootDegree[degree - 1], degree - 2);
      }
    }
    return byRootDegree[rootDegree];
  }

  /** Counts the next size. Each of its pieces has at least `leastInner` inner nodes. */
  private addRow(table: Table, firstPieces: Table, leastInner = 1): Float64Array {
    const size = table.length;
    const row = new Float64Array(Math.max(0, size + 1 - leastInner));
    table.push(row);
    for (let excess = size - leastInner; excess >= 0; excess--) {
      const withChord = productEntry(this.field, firstPieces, this.rests, size - 1, excess);
      row[excess] = this.field.add(entryOf(firstPieces, size, excess + 1), withChord);
    }
    return row;
  }
}

/** What is fixed besides the node count. */
export interface DiskSettings {
  readonly outerFace?: number;
  readonly rootDegree?: number;
}

/** The number of near-triangulations on 4 or more nodes. */
export function countNearTriangulations(order: number, { outerFace, rootDegree }: DiskSettings): bigint {
  const size = order - 3;
  // A new node joined to the outer face makes a triangulation, and those grow by less than 10 per node.
  return exactCounts(BigInt(`1${'0'.repeat(order)}`), (field) => {
    const table = new PieceCounts(field).table(size, rootDegree);
    if (outerFace !== undefined) return [entryOf(table, size, outerFace - 3)];
    return [table[size].reduce((sum, count) => field.add(sum, count), 0)];
  })[0];
}

const counts = new PieceCounts(floats);

/** A polygon to fill. Its root edge runs from its last corner to the one before. */
interface Piece {
  readonly corners: number[];
  readonly size: number;
  readonly rootDegree?: number;
  /** The node v, if it exists and has its edges to s and t already. */
  readonly apex?: number;
}

/** A uniform near-triangulation. One with these settings must exist. */
export function sampleNearTriangulation(order: number, settings: DiskSettings, random: Random): Shape {
  const { rootDegree } = settings;
  const length =
    settings.outerFace ?? 3 + weightedIndex(random, counts.table(order - 3, rootDegree)[order - 3]);
  const ends = new Int32s(2 * (3 * order - 3 - length));
  let dartCount = 0;
  const join = (from: number, to: number): void => {
    ends[dartCount++] = from;
    ends[dartCount++] = to;
  };
  const outerFace: number[] = [];
  for (let node = 0; node < length; node++) {
    outerFace.push(node);
    join(node, (node + 1) % length);
  }

  let nodeCount = length;
  const pieces: Piece[] = [{ corners: outerFace.toReversed(), size: order - 3, rootDegree }];
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const { corners, size } = piece;
    if (size === 0) continue;
    const excess = corners.length - 3;
    const source = corners.pop() as number;
    const apex = piece.apex ?? nodeCount++;
    if (piece.apex === undefined) {
      join(source, apex);
      join(corners[corners.length - 1], apex);
    }
    const firstDegree = piece.rootDegree === undefined ? undefined : piece.rootDegree - 1;
    const first = drawFirstPiece(size, excess, piece.rootDegree, firstDegree, random);
    if (first.size < size) {
      const rest = corners.splice(first.column + 1);
      const chordEnd = corners[first.column];
      join(apex, chordEnd);
      const restSize = size - 1 - first.size;
      if (rest.length === 1) pieces.push({ corners: [chordEnd, rest[0], apex], size: restSize });
      else pieces.push({ corners: rest.concat(chordEnd), size: restSize, apex });
    }
    corners.push(apex, source);
    pieces.push({ corners, size: first.size, rootDegree: firstDegree });
  }
  return { order, ends, outerFace };
}

/** The size and excess of the first piece. Without a chord, it is the whole. */
function drawFirstPiece(
  size: number,
  excess: number,
  rootDegree: number | undefined,
  firstDegree: number | undefined,
  random: Random,
): { size: number; column: number } {
  const total = counts.table(size, rootDegree)[size][excess];
  const firstPieces = counts.table(size, firstDegree);
  for (;;) {
    const rank = random.fraction() * total - entryOf(firstPieces, size, excess + 1);
    if (rank < 0) return { size, column: excess + 1 };
    // Rounding can leave the total a hair above the sum. A draw that lands there is made again.
    const term = termAt(firstPieces, counts.rests, size - 1, excess, rank);
    if (term) return term;
  }
}
