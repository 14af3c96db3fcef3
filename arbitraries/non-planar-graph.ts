import type { Attributes } from 'graphology-types';
import { type NonPlanarConstraints, nonPlanarFamily } from '../src/families/non-planar.js';
import { arbitraryOf, type GraphArbitrary, type GraphConstraints } from './graph-arbitrary.js';

/** What `nonPlanarGraph` takes. */
export type NonPlanarGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & NonPlanarConstraints;

/**
 * Simple graphs that are only just not planar: a uniform planar graph with a few edges added, or with a
 * subdivided K5 or K3,3 glued on. They have 5 to 28 nodes by default, and at most 20,000. This is the one
 * family whose graphs are not equally likely. A failure shrinks to a graph that is still not planar.
 *
 * @example
 * fc.assert(fc.property(nonPlanarGraph(), (graph) => !myPlanarityTest(graph)));
 */
export function nonPlanarGraph<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
>(
  constraints: NonPlanarGraphConstraints<NodeAttributes, EdgeAttributes> = {},
): GraphArbitrary<NodeAttributes, EdgeAttributes> {
  return arbitraryOf('nonPlanarGraph', nonPlanarFamily, constraints);
}
