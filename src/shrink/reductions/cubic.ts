import { findComponents } from '../../algorithms/components.js';
import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { incidenceOf } from '../../algorithms/incidence.js';
import { addIfNew } from '../../algorithms/lists.js';
import { edit, type NewEdge } from '../edit/edit.js';
import { compose, type Reduction } from '../edit/reduction.js';

/** Regions are grown from this many nodes, spread over the graph. */
const MOST_STARTS = 24;
const GONE = -1;

/**
 * Smaller cubic graphs, the boldest first. Each deletes some edges and smooths their ends, which keeps a
 * graph cubic and planar. Every 3-connected one but the tetrahedron has an edge that can go this way and
 * leave it 3-connected (Barnette and Grünbaum, 1969).
 */
export function* cubicReductions(shape: Shape, multi: boolean, connected: boolean): Generator<Reduction> {
  const cubic = new CubicGraph(shape);
  const tried = new Set<string>();
  for (const edges of deletionsFrom(cubic)) {
    const rest = cubic.without(edges, multi);
    if (rest.shape.order === 0 || edges.length === 0) continue;
    // Regions grown from different nodes often leave the same rest.
    if (edges.length > 1 && !addIfNew(tried, rest.nodeOrigins.join())) continue;
    const { count, componentOf } = findComponents(rest.shape);
    if (count === 1 || !connected) {
      yield rest;
      continue;
    }
    for (let kept = 0; kept < count; kept++) {
      const deleteNodes = [...componentOf.keys()].filter((node) => componentOf[node] !== kept);
      yield compose(rest, edit(rest.shape, { deleteNodes }));
    }
  }
}

/** Sets of edges to delete: all cycles outside a region, all cycles inside one, and then single edges. */
function* deletionsFrom(cubic: CubicGraph): Generator<number[]> {
  const { order } = cubic.shape;
  const startCount = Math.min(order, MOST_STARTS);
  const growths: Growth[] = [];
  const growthAt = (index: number): Growth =>
    (growths[index] ??= cubic.growFrom(Math.floor((index * order) / startCount)));

  const sizes: number[] = [];
  for (let size = 4; size < order; size *= 2) sizes.push(size);
  for (const size of sizes) {
    for (let index = 0; index < startCount; index++) {
      const { nodes, boundaries } = growthAt(index);
      yield cubic.cyclesAmong(nodes.slice(bestCut(boundaries, size)));
    }
  }
  for (const size of sizes.reverse()) {
    for (let index = 0; index < startCount; index++) {
      const { nodes, boundaries } = growthAt(index);
      yield cubic.cyclesAmong(nodes.slice(0, bestCut(boundaries, size)));
    }
  }
  for (let edge = 0; edge < edgeCountOf(cubic.shape); edge++) yield [edge];
}

/** The nodes in the order in which a region takes them in, and the number of edges that leave it at each size. */
interface Growth {
  readonly nodes: number[];
  readonly boundaries: number[];
}

/** Among the regions from this size to twice as much, the size of the one that the fewest edges leave. */
function bestCut(boundaries: readonly number[], least: number): number {
  let best = least;
  for (let size = least; size < 2 * least && size < boundaries.length - 3; size++) {
    if (boundaries[size] < boundaries[best]) best = size;
  }
  return best;
}

class CubicGraph {
  /** The darts of node v are at 3v, 3v + 1 and 3v + 2. */
  private readonly darts: Int32Array;

  constructor(readonly shape: Shape) {
    this.darts = incidenceOf(shape).darts;
  }

  /** Always takes in a node with the most edges to the region, which tends to stop at narrow cuts. */
  growFrom(start: number): Growth {
    const { order, ends } = this.shape;
    const growth: Growth = { nodes: [], boundaries: [0] };
    const links = new Int32Array(order);
    // A queue for each number of edges to the region, highest first. A node may be in several.
    const queues = [[], [], [], [start, ...links.keys()]];
    const heads = [0, 0, 0, 0];
    for (let boundary = 0; growth.nodes.length < order;) {
      const rank = queues.findIndex((queue, index) => heads[index] < queue.length);
      const node = queues[rank][heads[rank]++];
      if (links[node] === GONE) continue;
      links[node] = GONE;
      for (const dart of this.dartsAt(node)) {
        const neighbor = ends[dart ^ 1];
        if (neighbor !== node) boundary += links[neighbor] === GONE ? -1 : 1;
        if (links[neighbor] !== GONE) queues[3 - ++links[neighbor]].push(neighbor);
      }
      growth.nodes.push(node);
      growth.boundaries.push(boundary);
    }
    return growth;
  }

  /**
   * The edges among these nodes that a spanning forest leaves out. Without them, the side of a cut of two
   * edges is smoothed into one edge, and the side of a cut of three into one node.
   */
  cyclesAmong(nodes: readonly number[]): number[] {
    const { ends } = this.shape;
    const unseen = new Set(nodes);
    const isInside = new Set(nodes);
    const spare = new Set<number>();
    for (const root of unseen) {
      unseen.delete(root);
      const reached = [{ node: root, through: GONE }];
      for (const { node, through } of reached) {
        for (const dart of this.dartsAt(node)) {
          const neighbor = ends[dart ^ 1];
          if (unseen.delete(neighbor)) reached.push({ node: neighbor, through: dart ^ 1 });
          else if (dart !== through && isInside.has(neighbor)) spare.add(dart >> 1);
        }
      }
    }
    return [...spare];
  }

  /**
   * Deletes the edges, and then each node that is left with fewer than three. One with two is smoothed.
   * In a simple graph, a loop or second edge that this would make is deleted in its turn.
   *
   *     a           c         a     c
   *      \         /          |     |
   *       u───────v     =>    |     |
   *      /         \          |     |
   *     b           d         b     d
   */
  without(edges: readonly number[], multi: boolean): Reduction {
    const { ends } = this.shape;
    // For each dart, the dart at the other end of what its edge has become.
    const mates = ends.map((_, dart) => dart ^ 1);
    const doomed = new Set<number>();
    const cut = (dart: number): void => {
      const mate = mates[dart];
      mates[dart] = mates[mate] = GONE;
      doomed.add(ends[dart]).add(ends[mate]);
    };
    for (const edge of edges) cut(2 * edge);

    for (const node of doomed) {
      const [first, second] = this.dartsAt(node).filter((dart) => mates[dart] !== GONE);
      if (first === undefined) continue;
      if (second === undefined || mates[first] === second) {
        cut(first);
        continue;
      }
      const [from, to] = [mates[first], mates[second]];
      const isRepeat = this.dartsAt(ends[from]).some((dart) => ends[mates[dart]] === ends[to]);
      mates[first] = mates[second] = GONE;
      mates[from] = to;
      mates[to] = from;
      if (!multi && (isRepeat || ends[from] === ends[to])) cut(from);
    }

    const addEdges: NewEdge[] = [];
    mates.forEach((mate, dart) => {
      if (mate <= dart || mate === (dart ^ 1)) return;
      const [from, to] = dart & 1 ? [mate, dart] : [dart, mate];
      addEdges.push({ from: ends[from], to: ends[to], origin: dart >> 1 });
    });
    return edit(this.shape, { addEdges, deleteNodes: doomed });
  }

  private dartsAt(node: number): number[] {
    return [this.darts[3 * node], this.darts[3 * node + 1], this.darts[3 * node + 2]];
  }
}
