import type { Shape } from '../algorithms/edge-list.js';
import type { Random } from '../random/random.js';
import type { Reduction } from './edit/reduction.js';
import type { Specimen } from './specimen.js';

/** The graphs that a failure may shrink to: all that the shrinker knows of a family and its constraints. */
export interface Space {
  /** Whether graphs may have parallel edges. */
  readonly multi: boolean;
  readonly loops: boolean;
  readonly sizedBy: 'nodes' | 'edges';
  readonly sizes: { readonly min: number; has(size: number): boolean };
  /** Whether a graph is more than its shape: it has terminals, directions or labels. */
  readonly isDressed: boolean;
  /** Whether node keys must come from the user's arbitrary. Otherwise they may become plain. */
  readonly hasKeys: boolean;
  /** What a specimen must obey, besides having a shape that belongs. */
  readonly rules: readonly Rule[];
  /**
   * How many times the usual work may go into a large graph that hardly shrinks.
   * @defaultValue 1
   */
  readonly effort?: number;
  /** Without one, all candidates are made from the failing graph. */
  readonly sampler?: Sampler;
  sizeOf(shape: Shape): number;
  contains(shape: Shape): boolean;
  /** The family's own reductions. */
  reductions(shape: Shape): Iterable<Reduction>;
}

/** A demand on a whole specimen, such as that its arcs form no cycle. */
export interface Rule {
  /** `parent`, if given, is known to obey, so only what differs from it needs a look. */
  holds(specimen: Specimen, parent?: Specimen): boolean;
  /** A specimen of the same shape that obeys, if there is one. */
  mend?(specimen: Specimen, random: Random): Specimen | undefined;
}

export interface Sampler {
  sample(size: number, random: Random): Shape;
  /** Draws terminals, directions and labels for a shape. */
  dress(shape: Shape, random: Random): Specimen;
}

export function obeys(rules: readonly Rule[], specimen: Specimen, parent?: Specimen): boolean {
  return rules.every((rule) => rule.holds(specimen, parent));
}

/** Whether a graph has fewer nodes than a specimen, or as many and fewer edges. Maps compare edges first. */
export function isSmaller(space: Space, order: number, edges: number, than: Specimen): boolean {
  const byNodes = order - than.shape.order;
  const byEdges = edges - than.arcs.length;
  return (space.sizedBy === 'nodes' ? byNodes || byEdges : byEdges || byNodes) < 0;
}
