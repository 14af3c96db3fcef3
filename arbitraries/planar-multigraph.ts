import type { Attributes } from 'graphology-types';
import { type MultigraphConstraints, multigraphFamily } from '../src/families/multigraph.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `planarMultigraph` takes. */
export type PlanarMultigraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & MultigraphConstraints;

/**
 * Planar graphs with parallel edges and loops. The node count is drawn first, from 1 to 24 by default,
 * then the edge count, up to 3 per node, and then each labeled multigraph with those counts is equally
 * likely. A failure loses its loops and extra edges first.
 *
 * @example
 * planarMultigraph({ connectivity: 1, loops: false });
 */
export const planarMultigraph: GraphFactory<MultigraphConstraints> = (constraints = {}) =>
  arbitraryOf('planarMultigraph', multigraphFamily, constraints);
