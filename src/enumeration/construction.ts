import type { BitGraph, NodeSet } from './bit-graph.js';

export interface GraphSize {
  readonly order: number;
  readonly edges: number;
}

/** One way to make a larger graph, the child, from a parent. */
export interface Step {
  readonly child: BitGraph;
  /**
   * Where the parent was changed: two sets of its nodes, in either order, of which one may be empty.
   * An automorphism of the parent that maps one place to another makes their children alike.
   */
  readonly place: readonly [NodeSet, NodeSet];
  /** The nodes of the child that tell how to undo the step. */
  readonly site: NodeSet;
  /** The child's other sites that rank as high. Those that an automorphism maps to `site` may be left out. */
  readonly rivals: readonly NodeSet[];
}

/**
 * How the graphs of a class grow from its smallest. Every other graph must have a site at which a step can
 * be undone, leaving a graph of the class. A construction ranks those sites by something that is quick to
 * compute, and that does not depend on node numbers.
 */
export interface Construction {
  readonly smallest: BitGraph;
  /** The sizes that a parent can have, if its child has this size and at least this connectivity. */
  parentSizesOf(size: GraphSize, connectivity: number): GraphSize[];
  /** The steps from a parent to this size, without those whose child has a site of higher rank. */
  stepsFrom(parent: BitGraph, size: GraphSize): Step[];
  /** Whether the child of a step belongs to the class, given that its parent does. By default, all do. */
  admits?(child: BitGraph): boolean;
}
