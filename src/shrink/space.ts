import type { Shape } from '../algorithms/edge-list.js';
import type { Random } from '../random/random.js';
import type { Reduction } from './reduction.js';
import type { Specimen } from './specimen.js';

/** The graphs that meet an arbitrary's constraints: all that the shrinker knows of a family. */
export interface Space {
  /** Whether graphs may have loops and parallel edges. */
  readonly multi: boolean;
  readonly sizedBy: 'nodes' | 'edges';
  readonly sizes: { readonly min: number; has(size: number): boolean };
  /** Whether a graph is more than its shape: it has terminals, directions or labels. */
  readonly isDressed: boolean;
  /** Whether nodes have keys other than their numbers. An example may have them all the same. */
  readonly hasKeys: boolean;
  sizeOf(shape: Shape): number;
  contains(shape: Shape): boolean;
  sample(size: number, random: Random): Shape;
  /** Draws terminals, directions and labels for a shape. */
  dress(shape: Shape, random: Random): Specimen;
  /** The family's own reductions. */
  reductions(shape: Shape): Iterable<Reduction>;
}

/** One thing to try. It gives candidates lazily, and undefined for each attempt that left the space. */
export type Move = () => Iterable<Specimen | undefined>;

/** Moves of one kind. After a success, the next round goes on from the same place in the same pass. */
export type Pass = () => Iterable<Move>;

/** The moves for the numbers 0, `step`, 2·`step`, … below `count`. */
export function* movesOver(
  count: number,
  step: number,
  move: (start: number) => Iterable<Specimen | undefined>,
): Iterable<Move> {
  for (let start = 0; start < count; start += step) yield () => move(start);
}

/** Run lengths, longest first. They are the same for every graph, so that a pass keeps its place. */
export const RUN_LENGTHS: readonly number[] = Array.from({ length: 21 }, (_, level) => 1 << (21 - level));

/** Whether runs of this length differ from those of half the length. */
export function isRunLengthFor(count: number, length: number): boolean {
  return length < 2 * count;
}

/** Whether a graph has fewer nodes than a specimen, or as many and fewer edges. Maps compare edges first. */
export function isSmaller(space: Space, order: number, edges: number, than: Specimen): boolean {
  const byNodes = order - than.shape.order;
  const byEdges = edges - than.arcs.length;
  return (space.sizedBy === 'nodes' ? byNodes || byEdges : byEdges || byNodes) < 0;
}
