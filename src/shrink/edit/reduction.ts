import type { Shape } from '../../algorithms/edge-list.js';

/** A graph made from a larger one. The origins let attributes, keys and terminals follow along. */
export interface Reduction {
  readonly shape: Shape;
  /** For each node, the node of the larger graph that it comes from. */
  readonly nodeOrigins: Int32Array;
  /** For each edge, the edge of the larger graph whose attributes it takes. */
  readonly edgeOrigins: Int32Array;
  /** For each node of the larger graph, the node that it became or was merged into, or −1. */
  readonly nodeImages?: Int32Array;
}

/** Two steps as one: `second` is a reduction of `first.shape`. */
export function compose(first: Reduction, second: Reduction): Reduction {
  const { nodeImages } = second;
  return {
    shape: second.shape,
    nodeOrigins: second.nodeOrigins.map((node) => first.nodeOrigins[node]),
    edgeOrigins: second.edgeOrigins.map((edge) => first.edgeOrigins[edge]),
    nodeImages: nodeImages && first.nodeImages?.map((node) => (node < 0 ? -1 : nodeImages[node])),
  };
}
