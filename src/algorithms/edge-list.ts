import { Int32s } from '../runtime/typed-arrays.js';

/**
 * A graph on the nodes 0 to `order` − 1. Edge e joins `ends[2e]` and `ends[2e + 1]`.
 *
 * An index into `ends` is called a dart: one end of one edge. Dart d leaves node `ends[d]`,
 * belongs to edge `d >> 1`, and comes back as dart `d ^ 1`.
 */
export interface EdgeList {
  readonly order: number;
  readonly ends: Int32Array;
}

/** An edge list in which some edges, or all, are arcs. An arc points along its even dart. */
export interface Digraph extends EdgeList {
  /** For each edge, 1 if it has a direction. */
  readonly isDirected: Uint8Array;
}

/** Stands for a missing edge, dart or node. */
export const NONE = -1;

/** An embedding: for each dart, the next dart clockwise round the same node. */
export type Rotation = Int32Array;

/** An edge list with the further structure that some families are defined by. */
export interface Shape extends EdgeList {
  /** The root node of a rooted tree or map. */
  readonly root?: number;
  /** The nodes of the outer face in order, the root edge's ends first. */
  readonly outerFace?: readonly number[];
  /** The embedding of a plane tree or map. */
  readonly rotation?: Rotation;
  /** With both `root` and `rotation`: the dart that comes first at the root, if the root has an edge. */
  readonly rootDart?: number;
}

/** A shape whose structure is still being added. */
export type MutableShape = { -readonly [Key in keyof Shape]: Shape[Key] };

export function edgeCountOf(graph: EdgeList): number {
  return graph.ends.length >> 1;
}

/** Whether a dart may be followed: it is not the back of a directed edge. */
export function isForward({ isDirected }: Digraph, dart: number): boolean {
  return (dart & isDirected[dart >> 1]) === 0;
}

/** The graph on the same nodes whose edge i is `edges[i]`. */
export function withEdges({ order, ends }: EdgeList, edges: ArrayLike<number>): EdgeList {
  const chosen = new Int32s(2 * edges.length);
  for (let dart = 0; dart < chosen.length; dart++) chosen[dart] = ends[2 * edges[dart >> 1] + (dart & 1)];
  return { order, ends: chosen };
}
