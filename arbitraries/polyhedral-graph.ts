import type { Attributes } from 'graphology-types';
import { type PolyhedralConstraints, polyhedralFamily } from '../src/families/polyhedral.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `polyhedralGraph` takes. */
export type PolyhedralGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & PolyhedralConstraints;

/**
 * 3-connected planar graphs: the graphs of convex polyhedra. The node count is drawn first, from 4 to
 * 27 by default, and then each labeled graph with that count is equally likely, or each isomorphism class.
 *
 * @example
 * polyhedralGraph({ labeled: false, maxNodes: 20 });
 */
export const polyhedralGraph: GraphFactory<PolyhedralConstraints> = (constraints = {}) =>
  arbitraryOf('polyhedralGraph', polyhedralFamily, constraints);
