import { IntStack } from '../../algorithms/int-stack.js';
import type { Random } from '../../random/random.js';

const BLACK = 0;
export const WHITE = 1;

const CORNERS = 6;
const [FIRST_POLE, SECOND_POLE, OUTER_FACE, THIRD_CORNER] = [0, 2, 3, 4];

/**
 * Closes a binary tree into a 3-connected map (Fusy, Poulalhon and Schaeffer, 2008), while it is
 * told of a walk round the tree: its stems, which are the edges to leaves, and the sides of its
 * other edges. Black nodes become the nodes of the map, and white nodes its faces.
 *
 *        b ── c          A stem at a, followed by three sides, bends round to d and closes
 *        │    │          a quadrangle. The diagonal between its black corners is an edge
 *        a ┄┄ d          of the map, and the stem is now one side of the walk.
 *
 * The stems that never close join the corners of a hexagon round the tree. Black nodes have even
 * numbers and white nodes odd ones; 0 to 5 are the corners.
 */
export class Closure {
  /** The map without its root edge, as triples: two black nodes and the size of the edge's network. */
  readonly edges = new IntStack();
  /** For black node 2i, the size of what hangs from it. */
  readonly nodeSizes = new IntStack();
  /** The black nodes of the face on one side of the root edge, the poles first. */
  readonly outerFace = new IntStack();
  /** The number of `edges` at the first pole. */
  rootDegree = 0;

  /** The outside of the walk so far, as pairs: a side's end and 0, or ~(a stem's node) and its size. */
  private readonly rim = new IntStack();
  /** The sides of the quadrangles, as pairs of nodes. */
  private readonly links = new IntStack();
  /** The tree's nodes with a stem to the first pole, which are white. */
  private readonly rootFaces = new IntStack();
  /** All zero between calls. */
  private readonly marks = new IntStack();
  private nextWhite = 0;
  private rimStart = 0;

  /** The number of the tree's nodes, without its leaves. */
  private get treeOrder(): number {
    return this.nodeSizes.length + (this.nextWhite >> 1) - CORNERS;
  }

  /** Starts over. The third black corner and its edge to the first pole are no part of the tree. */
  start(cornerSize: number, cornerEdgeSize: number): void {
    this.edges.length = this.nodeSizes.length = this.rim.length = this.links.length = this.rimStart = 0;
    this.nodeSizes.pushPair(0, 0);
    this.nodeSizes.push(cornerSize);
    this.nextWhite = CORNERS + WHITE;
    this.addEdge(FIRST_POLE, THIRD_CORNER, cornerEdgeSize);
    this.rootDegree = 1;
  }

  addBlack(size: number): number {
    this.nodeSizes.push(size);
    return 2 * this.nodeSizes.length - 2;
  }

  addWhite(): number {
    this.nextWhite += 2;
    return this.nextWhite - 2;
  }

  addStem(node: number, size: number): void {
    this.rim.pushPair(~node, size);
  }

  /** Walks down a new edge of the tree. */
  descend(parent: number, child: number): void {
    this.links.pushPair(parent, child);
    this.addSide(child);
  }

  addSide(end: number): void {
    const { items } = this.rim;
    let { length } = this.rim;
    // While the rim ends in a stem and two sides, the new side closes a quadrangle with them.
    while (
      length - 6 >= this.rimStart &&
      items[length - 6] < 0 &&
      (items[length - 4] | items[length - 2]) >= 0
    ) {
      const node = ~items[length - 6];
      if (node & WHITE) this.addEdge(items[length - 4], end, items[length - 5]);
      else this.addEdge(node, items[length - 2], items[length - 5]);
      this.links.pushPair(node, end);
      length -= 6;
    }
    this.rim.length = length;
    this.rim.pushPair(end, 0);
  }

  /** Ends the walk, and says whether the map is 3-connected. */
  finish(random: Random): boolean {
    if (this.treeOrder === 1) return false;
    // The walk is a cycle, so its first sides may close its last stems.
    while (this.rim.items[this.rimStart] >= 0) {
      this.rimStart += 2;
      this.addSide(this.rim.items[this.rimStart - 2]);
    }
    return this.joinHexagon(random) && !this.hasShortcut();
  }

  /** Gives large arrays back. */
  release(): void {
    for (const stack of [this.edges, this.nodeSizes, this.rim, this.links, this.marks]) stack.release();
  }

  private joinHexagon(random: Random): boolean {
    const { items, length } = this.rim;
    const { outerFace, rootFaces } = this;
    outerFace.length = rootFaces.length = 0;
    outerFace.pushPair(FIRST_POLE, SECOND_POLE);
    const firstCorner = (~items[this.rimStart] & WHITE ? BLACK : WHITE) + 2 * random.below(3);
    // A walk that starts among the stems to the outer face meets the later ones first.
    let lateStems = 0;

    for (let at = this.rimStart, turned = 0; at < length;) {
      const node = ~items[at];
      const size = items[at + 1];
      const corner = (firstCorner + turned) % CORNERS;
      let sides = 0;
      while (at + 2 * sides + 2 < length && items[at + 2 * sides + 2] >= 0) sides++;

      this.links.pushPair(node, corner);
      if (corner === FIRST_POLE) rootFaces.push(node);
      if (corner === OUTER_FACE) outerFace.push(node);
      if (corner === OUTER_FACE && turned === 0) lateStems++;

      // The quadrangle between this stem and the next. Its corner on the hexagon is listed first.
      let from = corner;
      let to = node;
      if (node & WHITE) to = sides > 0 ? items[at + 2] : (corner + 2) % CORNERS;
      else from = sides === 2 ? items[at + 4] : (corner + 1) % CORNERS;
      if (to < CORNERS && from !== SECOND_POLE) {
        // The first pole has this edge already. Dropping copies of size 0 saves many attempts, and favors
        // no map: each arises with and without either copy, at the same four weights. See
        // "The dropped edge of a core" in docs/derivations.md.
        if (size > 0) return false;
      } else {
        this.addEdge(from, to, size);
        if (from === FIRST_POLE) this.rootDegree++;
      }
      turned += 2 - sides;
      at += 2 + 2 * sides;
    }

    if (lateStems > 0) rotateLeft(outerFace.items.subarray(2, outerFace.length), lateStems);
    outerFace.push(THIRD_CORNER);
    return true;
  }

  /** Whether a face at the first pole meets the outer face in a node of the tree: those two nodes would be a cut. */
  private hasShortcut(): boolean {
    if (this.outerFace.length === 3) return false;
    const { marks, links } = this;
    while (marks.length < 2 * this.nodeSizes.length || marks.length < this.nextWhite) marks.push(0);
    this.markSuspects(1);
    const [marked, ends] = [marks.items, links.items];
    let found = 0;
    for (let at = 0; at < links.length && !found; at += 2) found = marked[ends[at]] & marked[ends[at + 1]];
    this.markSuspects(0);
    return found === 1;
  }

  private markSuspects(value: number): void {
    const { outerFace, rootFaces } = this;
    const { items } = this.marks;
    items[FIRST_POLE + 1] = items[CORNERS - 1] = value;
    for (let i = 0; i < rootFaces.length; i++) items[rootFaces.items[i]] = value;
    for (let i = 2; i < outerFace.length - 1; i++) items[outerFace.items[i]] = value;
  }

  private addEdge(from: number, to: number, size: number): void {
    this.edges.pushPair(from, to);
    this.edges.push(size);
  }
}

function rotateLeft(items: Int32Array, by: number): void {
  items.subarray(0, by).reverse();
  items.subarray(by).reverse();
  items.reverse();
}
