import type { Attributes } from 'graphology-types';
import { type TriangulationFamilyConstraints, triangulationFamily } from '../src/families/triangulation.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `triangulation` takes. */
export type TriangulationConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & TriangulationFamilyConstraints;

/**
 * Maximal planar graphs, in which every face is a triangle. The node count is drawn first, from 4 to 27
 * by default, and then each labeled graph with that count is equally likely, or each isomorphism class.
 *
 * @example
 * triangulation({ minNodes: 10, maxNodes: 100 });
 */
export const triangulation: GraphFactory<TriangulationFamilyConstraints> = (constraints = {}) =>
  arbitraryOf('triangulation', triangulationFamily, constraints);
