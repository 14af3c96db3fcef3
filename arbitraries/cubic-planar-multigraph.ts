import type { Attributes } from 'graphology-types';
import { cubicMultigraphFamily } from '../src/families/cubic-multigraph.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `cubicPlanarMultigraph` takes. */
export type CubicPlanarMultigraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes>;

/**
 * Connected planar graphs with loops and parallel edges, in which every node has degree 3. A loop counts
 * twice. An even node count is drawn first, from 2 to 24 by default and at most 200, and then each
 * isomorphism class with that count is equally likely. A failure stays cubic while it shrinks.
 *
 * @example
 * cubicPlanarMultigraph({ maxNodes: 12 });
 */
export const cubicPlanarMultigraph: GraphFactory<unknown> = (constraints = {}) =>
  arbitraryOf('cubicPlanarMultigraph', cubicMultigraphFamily, constraints);
