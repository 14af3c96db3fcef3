import { edgeCountOf, type MutableShape, type Shape } from '../../algorithms/edge-list.js';
import { addIfNew, flagsOf } from '../../algorithms/lists.js';
import { simpleEdgesOf } from '../../algorithms/simple-graph.js';
import { rootOf } from '../../algorithms/union-find.js';
import { Bytes, Int32s } from '../../runtime/typed-arrays.js';
import { DartRings } from './dart-rings.js';
import type { Reduction } from './reduction.js';

export interface NewEdge {
  readonly from: number;
  readonly to: number;
  /** The old edge whose attributes it takes. */
  readonly origin: number;
  /** In an embedding: the old darts at `from` and at `to` that it follows clockwise. They may be deleted. */
  readonly after?: readonly [number, number];
}

/** Changes to a graph, all in the numbers of the graph before the change. */
export interface Edit {
  /** They come after the old edges. One without `after` costs the graph its rotation. */
  readonly addEdges?: readonly NewEdge[];
  /** Their edges go with them. */
  readonly deleteNodes?: Iterable<number>;
  readonly deleteEdges?: Iterable<number>;
  /** Each merges its ends into the lower-numbered one. One that is a loop by its turn is deleted. */
  readonly contractEdges?: Iterable<number>;
  /** A node that keeps its identity when it is merged, whatever its number. */
  readonly survivor?: number;
  /** Whether to delete, in the end, all loops, and all but the first of parallel edges. */
  readonly simplify?: boolean;
  /** Whether simplifying spares, at each node, the first of the edges that were loops before. */
  readonly keepsLoops?: boolean;
  /** Replaces the outer face. By default the old one stays, less its deleted and merged nodes. */
  readonly outerFace?: readonly number[];
}

/**
 * Applies changes in linear time, in the order in which `Edit` lists them. What remains keeps its
 * order, and each edge its direction. The root, outer face and embedding follow along; a deleted root
 * passes to a neighbor. Whether the result is still in its family is for the caller to check.
 *
 * @example
 * // Removes edge 4 of a cubic graph, and smooths its ends by contracting another edge at each.
 * edit(shape, { deleteEdges: [4], contractEdges: [2, 7] });
 */
export function edit(shape: Shape, changes: Edit): Reduction {
  const edited = new EditedGraph(shape, changes.addEdges ?? []);
  if (changes.deleteNodes) edited.deleteNodes(changes.deleteNodes);
  for (const edge of changes.deleteEdges ?? []) edited.deleteEdge(edge);
  for (const edge of changes.contractEdges ?? []) edited.contract(edge, changes.survivor);
  if (changes.simplify) edited.simplify(changes.keepsLoops ?? false);
  return edited.finish(changes.outerFace ?? shape.outerFace);
}

/** Contracts edges, and drops the parallel edges and loops that this makes in a graph that cannot hold them. */
export function contracting(contractEdges: Iterable<number>, kind: { multi: boolean; loops: boolean }): Edit {
  return { contractEdges, simplify: !kind.multi, keepsLoops: kind.loops };
}

/** A graph part way through an edit. Nodes and edges keep their old numbers until `finish`. */
class EditedGraph {
  private readonly ends: Int32Array;
  private readonly isEdgeGone: Uint8Array;
  /** A union-find forest of the merged nodes, with −1 for a deleted node. */
  private readonly parents: Int32Array;
  private readonly rings?: DartRings;

  constructor(
    private readonly shape: Shape,
    private readonly added: readonly NewEdge[],
  ) {
    const { order, ends, rotation, rootDart } = shape;
    this.ends = new Int32s(ends.length + 2 * added.length);
    this.ends.set(ends);
    this.isEdgeGone = new Bytes(this.ends.length >> 1);
    this.parents = new Int32s(order);
    for (let node = 0; node < order; node++) this.parents[node] = node;
    if (rotation && added.every((edge) => edge.after)) {
      this.rings = new DartRings(rotation, this.ends.length, rootDart);
    }
    added.forEach(({ from, to, after }, index) => {
      const dart = ends.length + 2 * index;
      this.ends.set([from, to], dart);
      after?.forEach((oldDart, side) => this.rings?.join(oldDart, dart + side));
    });
  }

  deleteNodes(nodes: Iterable<number>): void {
    const { ends, parents } = this;
    for (const node of nodes) parents[node] = -1;
    for (let dart = 0; dart < ends.length; dart++) if (parents[ends[dart]] < 0) this.deleteEdge(dart >> 1);
  }

  deleteEdge(edge: number): void {
    this.isEdgeGone[edge] = 1;
    this.rings?.delete(edge);
  }

  contract(edge: number, survivor: number | undefined): void {
    if (this.isEdgeGone[edge]) return;
    const first = rootOf(this.parents, this.ends[2 * edge]);
    const second = rootOf(this.parents, this.ends[2 * edge + 1]);
    if (first === second) return this.deleteEdge(edge);
    if (first === survivor || (first < second && second !== survivor)) this.parents[second] = first;
    else this.parents[first] = second;
    this.isEdgeGone[edge] = 1;
    this.rings?.contract(edge);
  }

  simplify(keepsLoops: boolean): void {
    const { ends, isEdgeGone, parents } = this;
    // An edge that is gone already stands as a loop at node 0, so it hides no other.
    const merged = new Int32s(ends.length);
    for (let dart = 0; dart < ends.length; dart++) {
      if (!isEdgeGone[dart >> 1]) merged[dart] = rootOf(parents, ends[dart]);
    }
    const isKept = flagsOf(simpleEdgesOf({ order: this.shape.order, ends: merged }), isEdgeGone.length);
    const looped = new Set<number>();
    for (let edge = 0; edge < isKept.length; edge++) {
      const wasLoop = !isEdgeGone[edge] && ends[2 * edge] === ends[2 * edge + 1];
      if (keepsLoops && wasLoop && addIfNew(looped, merged[2 * edge])) continue;
      if (!isKept[edge] && !isEdgeGone[edge]) this.deleteEdge(edge);
    }
  }

  finish(outerFace: readonly number[] | undefined): Reduction {
    const { shape, parents, isEdgeGone, rings } = this;
    const nodeImages = new Int32s(shape.order).fill(-1);
    const nodeOrigins = new Int32s(shape.order);
    let order = 0;
    for (let node = 0; node < shape.order; node++) {
      if (parents[node] !== node) continue;
      nodeImages[node] = order;
      nodeOrigins[order++] = node;
    }
    for (let node = 0; node < shape.order; node++) {
      if (parents[node] >= 0) nodeImages[node] = nodeImages[rootOf(parents, node)];
    }

    const oldCount = edgeCountOf(shape);
    const edgeImages = new Int32s(isEdgeGone.length);
    let edgeCount = 0;
    for (let edge = 0; edge < isEdgeGone.length; edge++)
      if (!isEdgeGone[edge]) edgeImages[edge] = edgeCount++;
    const imageOf = (dart: number): number => 2 * edgeImages[dart >> 1] + (dart & 1);
    const edgeOrigins = new Int32s(edgeCount);
    const ends = new Int32s(2 * edgeCount);
    const rotation = rings && new Int32s(ends.length);
    for (let dart = 0; dart < this.ends.length; dart++) {
      const edge = dart >> 1;
      if (isEdgeGone[edge]) continue;
      edgeOrigins[edgeImages[edge]] = edge < oldCount ? edge : this.added[edge - oldCount].origin;
      ends[imageOf(dart)] = nodeImages[this.ends[dart]];
      if (rotation) rotation[imageOf(dart)] = imageOf(rings.clockwise[dart]);
    }

    const result: MutableShape = { order, ends };
    if (rotation) result.rotation = rotation;
    if (outerFace) result.outerFace = faceImage(outerFace, nodeImages);
    if (shape.root !== undefined && order > 0) {
      result.root = this.rootImage(shape.root, nodeImages);
      const rootDart = rings?.rootDart === undefined ? ends.indexOf(result.root) : imageOf(rings.rootDart);
      if (rotation && rootDart >= 0) result.rootDart = rootDart;
    }
    return { shape: result, nodeOrigins: nodeOrigins.subarray(0, order), edgeOrigins, nodeImages };
  }

  private rootImage(root: number, nodeImages: Int32Array): number {
    if (nodeImages[root] >= 0) return nodeImages[root];
    const { ends } = this.shape;
    const dart = ends.findIndex((node, dart) => ends[dart ^ 1] === root && nodeImages[node] >= 0);
    return dart < 0 ? 0 : nodeImages[ends[dart]];
  }
}

function faceImage(face: readonly number[], nodeImages: Int32Array): number[] {
  const images = face.map((node) => nodeImages[node]).filter((node) => node >= 0);
  const distinct = images.filter((node, place) => node !== images[place - 1]);
  return distinct.length > 1 && distinct.at(-1) === distinct[0] ? distinct.slice(0, -1) : distinct;
}
