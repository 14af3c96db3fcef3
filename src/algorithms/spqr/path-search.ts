import { Int32s } from '../../runtime/typed-arrays.js';
import { type EdgeList, NONE } from '../edge-list.js';
import { degreesOf } from '../incidence.js';
import { type NumberedTree, numberTree } from './numbered-tree.js';

const { max, min } = Math;

/** A graph cut into pieces. Each cut adds a virtual edge between its two nodes, which both pieces get. */
export interface Split {
  /** The ends of the graph's edges, each pair in either order, and then those of the virtual edges. */
  readonly ends: number[];
  /** The edges of each piece: a cycle, parallel edges, or a simple 3-connected graph. */
  readonly pieces: number[][];
}

/** Nodes `upper` and `lower` may part the nodes from `upper` to `highest` from the rest. */
interface Candidate {
  readonly highest: number;
  readonly upper: number;
  readonly lower: number;
}

/** Lies under the candidates of each path. It is above every node, so nothing takes it for one. */
const BARRIER: Candidate = { highest: Infinity, upper: NONE, lower: NONE };

/**
 * Cuts a simple 2-connected graph at its separation pairs, in one search (Hopcroft and Tarjan, 1973, as
 * corrected by Gutwenger and Mutzel, 2001). The search follows paths of arcs that each end in a frond, and
 * stacks the edges that it is done with. What a pair cuts off is then on top of the stack.
 */
export function splitAtPairs(graph: EdgeList): Split {
  const tree = numberTree(graph);
  const pieces = new PathSearch(tree).run();
  return { ends: tree.ends.map((node) => tree.origins[node]), pieces };
}

class PathSearch {
  private readonly ends: number[];
  private readonly pieces: number[][] = [];
  private readonly done: number[] = [];
  private readonly candidates = [BARRIER];
  /** These three describe what is left of the graph. */
  private readonly degrees: Int32Array;
  private readonly parents: Int32Array;
  private readonly arcInto: Int32Array;
  /** For each frond that is left, its place among the `incoming` of its head. */
  private readonly places = new Map<number, number>();
  /** For each node, the first place among its `incoming` that may still be taken. */
  private readonly firstPlaces: Int32Array;

  constructor(private readonly tree: NumberedTree) {
    const order = tree.origins.length;
    this.ends = tree.ends;
    this.degrees = degreesOf({ order, ends: Int32s.from(tree.ends) });
    [this.parents, this.arcInto, this.firstPlaces] = [0, 1, 2].map(() => new Int32s(order));
    for (const fronds of tree.incoming) fronds.forEach((frond, place) => this.places.set(frond, place));
  }

  run(): number[][] {
    const { ends, done, candidates } = this;
    const { outgoing, sizes, low } = this.tree;
    const cursor = new Int32s(outgoing.length);
    const startsPath = (node: number): boolean => node === 0 || cursor[node] > 0;
    for (const path = [0]; ;) {
      const node = path[path.length - 1];
      if (cursor[node] < outgoing[node].length) {
        const edge = outgoing[node][cursor[node]];
        const head = ends[2 * edge + 1];
        if (head < node) {
          if (startsPath(node)) this.propose(node, head, node);
          done.push(edge);
          cursor[node]++;
          continue;
        }
        if (startsPath(node)) {
          this.propose(head + sizes[head] - 1, low[head], node);
          candidates.push(BARRIER);
        }
        this.parents[head] = node;
        this.arcInto[head] = edge;
        path.push(head);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent === undefined) return [...this.pieces, done];
      done.push(this.arcInto[node]);
      const child = this.cutBetween(parent, node);
      this.cutSubtree(parent, child, cursor[parent] + 1 < outgoing[parent].length);
      if (startsPath(parent)) while (candidates.pop() !== BARRIER);
      this.dropBypassed(parent);
      cursor[parent]++;
    }
  }

  /** A new path from `lower` returns to `upper`. It takes over the candidates that it leaps out of. */
  private propose(highest: number, upper: number, lower: number): void {
    const { candidates } = this;
    while (this.candidate.upper > upper) {
      highest = max(highest, this.candidate.highest);
      lower = this.candidate.lower;
      candidates.pop();
    }
    candidates.push({ highest, upper, lower });
  }

  /** Cuts off what lies between `node` and a descendant (a pair of type 2). Returns the child that is left. */
  private cutBetween(node: number, child: number): number {
    const { ends, done, candidates } = this;
    while (node !== 0) {
      const { highest, upper, lower } = this.candidate;
      if (upper === node && this.parents[lower] === node) {
        candidates.pop();
        continue;
      }
      const below = this.degrees[child] === 2 ? ends[2 * done[done.length - 2] + 1] : NONE;
      if (below <= child && upper !== node) break;
      let piece: number[];
      if (below > child) {
        piece = done.splice(-2);
        child = below;
        if (this.joins(done.at(-1), node, child)) piece.push(done.pop() as number);
      } else {
        candidates.pop();
        piece = this.takeWhile((tail, head) => min(tail, head) >= node && max(tail, head) <= highest);
        child = lower;
      }
      this.parents[child] = node;
      done.push((this.arcInto[child] = this.replace(piece, node, child)));
    }
    return child;
  }

  /** Cuts off the subtree of `child` if it hangs on `node` and one ancestor alone (a pair of type 1). */
  private cutSubtree(node: number, child: number, hasMoreEdges: boolean): void {
    const { done, parents, places } = this;
    const { sizes, low, secondLow, incoming } = this.tree;
    const ancestor = low[child];
    if (secondLow[child] < node || ancestor >= node || (parents[node] === 0 && !hasMoreEdges)) return;
    const isInside = (other: number): boolean => other >= child && other < child + sizes[child];
    const piece = this.takeWhile((tail, head) => isInside(tail) || isInside(head));
    if (this.joins(done.at(-1), node, ancestor)) piece.push(done.pop() as number);
    if (ancestor === parents[node]) {
      this.arcInto[node] = this.replace([...piece, this.arcInto[node]], ancestor, node);
      return;
    }
    // The new frond stands where the first of those that it replaces did.
    const place = piece.reduce(
      (first, edge) =>
        this.ends[2 * edge + 1] === ancestor ? min(first, places.get(edge) as number) : first,
      Infinity,
    );
    const frond = this.replace(piece, node, ancestor);
    incoming[ancestor][place] = frond;
    places.set(frond, place);
    done.push(frond);
  }

  /** Drops the candidates that a frond into `node` from beyond them rules out. */
  private dropBypassed(node: number): void {
    const { firstPlaces } = this;
    const fronds = this.tree.incoming[node];
    while (firstPlaces[node] < fronds.length && !this.places.has(fronds[firstPlaces[node]]))
      firstPlaces[node]++;
    if (firstPlaces[node] === fronds.length) return;
    const tail = this.ends[2 * fronds[firstPlaces[node]]];
    while (this.candidate.upper !== node && this.candidate.lower !== node && tail > this.candidate.highest) {
      this.candidates.pop();
    }
  }

  /** Makes a piece of some edges, and one more of those from `tail` to `head`. Returns the edge left for them. */
  private replace(edges: number[], tail: number, head: number): number {
    const { ends, degrees, pieces } = this;
    const addEdge = (): number => ends.push(tail, head) / 2 - 1;
    for (const edge of edges) {
      degrees[ends[2 * edge]]--;
      degrees[ends[2 * edge + 1]]--;
      this.places.delete(edge);
    }
    degrees[tail]++;
    degrees[head]++;
    const inner = addEdge();
    pieces.push([...edges.filter((edge) => !this.joins(edge, tail, head)), inner]);
    const parallel = edges.filter((edge) => this.joins(edge, tail, head));
    if (parallel.length === 0) return inner;
    const outer = addEdge();
    pieces.push([...parallel, inner, outer]);
    return outer;
  }

  private takeWhile(belongs: (tail: number, head: number) => boolean): number[] {
    const { ends, done } = this;
    return done.splice(done.findLastIndex((edge) => !belongs(ends[2 * edge], ends[2 * edge + 1])) + 1);
  }

  private joins(edge: number | undefined, node: number, other: number): boolean {
    if (edge === undefined) return false;
    const [tail, head] = [this.ends[2 * edge], this.ends[2 * edge + 1]];
    return (tail === node && head === other) || (tail === other && head === node);
  }

  private get candidate(): Candidate {
    return this.candidates[this.candidates.length - 1];
  }
}
