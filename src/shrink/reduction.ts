import type { Shape } from '../algorithms/edge-list.js';

/** A graph made from a larger one. The origins let attributes, keys and terminals follow along. */
export interface Reduction {
  readonly shape: Shape;
  /** For each node, the node of the larger graph that it comes from. */
  readonly nodeOrigins: Int32Array;
  /** For each edge, the edge of the larger graph whose attributes it takes. */
  readonly edgeOrigins: Int32Array;
}
