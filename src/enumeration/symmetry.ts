import { areTwins, type BitGraph, imageOf, lowestOf, type NodeSet, nodesBelow, sizeOf } from './bit-graph.js';

/** For each node, its image. */
export type Permutation = readonly number[];

export interface Symmetry {
  /** A canonical numbering: isomorphic graphs become equal when each is renumbered by its own. */
  readonly numbering: Permutation;
  /** Automorphisms that generate all others. None if the graph has only the identity. */
  readonly generators: readonly Permutation[];
}

/**
 * The canonical numbering and the automorphisms of a graph, by individualization and refinement (McKay,
 * 1981). The nodes are kept in a list of cells. Refining splits the cells as far as counting neighbors can.
 * The search then pins each node of one cell in turn, and goes on until every cell is a single node. Each
 * such leaf numbers the nodes. The greatest renumbered graph is canonical, and two equal ones show an
 * automorphism.
 */
export function symmetryOf(graph: BitGraph): Symmetry {
  const search = new Search(graph);
  const all = nodesBelow(graph.length);
  search.visit(refine(graph, all === 0 ? [] : [all], all));
  return { numbering: (search.best as Leaf).numbering, generators: search.generators };
}

interface Leaf {
  /** The nodes that were pinned on the way, in order. */
  readonly pins: readonly number[];
  readonly cells: readonly NodeSet[];
  readonly numbering: Permutation;
  readonly renumbered: BitGraph;
}

class Search {
  readonly generators: Permutation[] = [];
  best?: Leaf;
  private first?: Leaf;
  private readonly pins: number[] = [];

  constructor(private readonly graph: BitGraph) {}

  /** Returns the number of pins to go back to: an automorphism spares the rest of the branch it ends. */
  visit(cells: readonly NodeSet[]): number {
    const { graph, pins } = this;
    if (cells.length === graph.length) return this.reachLeaf(cells);
    const depth = pins.length;
    let place = 0;
    while (sizeOf(cells[place]) === 1) place++;
    const cell = cells[place];
    const firstNode = lowestOf(cell);

    for (let untried = cell; untried !== 0; untried &= ~this.closureOf(cell ^ untried)) {
      const node = lowestOf(untried);
      const pin = 1 << node;
      untried ^= pin;
      if (node !== firstNode && areTwins(graph, firstNode, node)) {
        this.generators.push(graph.map((_, at) => (at === node ? firstNode : at === firstNode ? node : at)));
        continue;
      }
      const split = cells.slice();
      split[place] ^= pin;
      split.push(pin);
      pins.push(node);
      const backTo = this.visit(refine(graph, split, pin));
      pins.pop();
      if (backTo < depth) return backTo;
    }
    return depth;
  }

  /** All images of these nodes under the generators that fix every pin. */
  private closureOf(nodes: NodeSet): NodeSet {
    let closure = nodes;
    for (let before = 0; before !== closure;) {
      before = closure;
      for (const generator of this.generators) {
        if (this.pins.every((pin) => generator[pin] === pin)) closure |= imageOf(closure, generator);
      }
    }
    return closure;
  }

  private reachLeaf(cells: readonly NodeSet[]): number {
    const { graph, pins } = this;
    const numbering = graph.slice();
    for (let place = 0; place < cells.length; place++) numbering[lowestOf(cells[place])] = place;
    const renumbered = cells.map((cell) => imageOf(graph[lowestOf(cell)], numbering));

    for (const earlier of [this.first, this.best]) {
      if (!earlier || compare(renumbered, earlier.renumbered) !== 0) continue;
      this.generators.push(numbering.map((place) => lowestOf(earlier.cells[place])));
      return pins.findIndex((pin, depth) => pin !== earlier.pins[depth]);
    }
    if (!this.best || compare(renumbered, this.best.renumbered) > 0) {
      this.best = { pins: pins.slice(), cells, numbering, renumbered };
      this.first ??= this.best;
    }
    return pins.length;
  }
}

function compare(one: BitGraph, other: BitGraph): number {
  for (let node = 0; node < one.length; node++) if (one[node] !== other[node]) return one[node] - other[node];
  return 0;
}

/**
 * Splits the cells, in place, until the nodes of any one have equally many neighbors in each. `changed` is
 * the one cell that may upset this at the start. The order of the cells does not depend on node numbers.
 */
function refine(graph: BitGraph, cells: NodeSet[], changed: NodeSet): NodeSet[] {
  const splitters = [changed];
  for (let next = 0; next < splitters.length && cells.length < graph.length; next++) {
    const splitter = splitters[next];
    for (let place = 0; place < cells.length; place++) {
      const cell = cells[place];
      if ((cell & (cell - 1)) === 0) continue;
      // The nodes with the most neighbors in the splitter stay. The others get their turn at the end.
      let most = -1;
      let staying = 0;
      for (let rest = cell; rest !== 0; rest &= rest - 1) {
        const count = sizeOf(graph[lowestOf(rest)] & splitter);
        if (count > most) {
          most = count;
          staying = 0;
        }
        if (count === most) staying |= rest & -rest;
      }
      if (staying === cell) continue;
      cells[place] = staying;
      cells.push(cell ^ staying);
      splitters.push(staying);
    }
  }
  return cells;
}
