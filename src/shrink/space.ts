import type { Shape } from '../algorithms/edge-list.js';
import type { Random } from '../random/random.js';
import type { Reduction } from './edit/reduction.js';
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

/** Whether a graph has fewer nodes than a specimen, or as many and fewer edges. Maps compare edges first. */
export function isSmaller(space: Space, order: number, edges: number, than: Specimen): boolean {
  const byNodes = order - than.shape.order;
  const byEdges = edges - than.arcs.length;
  return (space.sizedBy === 'nodes' ? byNodes || byEdges : byEdges || byNodes) < 0;
}
