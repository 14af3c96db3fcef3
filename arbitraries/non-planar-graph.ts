import type { Attributes } from 'graphology-types';
import { type NonPlanarConstraints, nonPlanarFamily } from '../src/families/non-planar.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `nonPlanarGraph` takes. */
export type NonPlanarGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & NonPlanarConstraints;

/**
 * Simple graphs that are only just not planar: a uniform planar graph with a few edges added, or with a
 * subdivided K5 or K3,3 glued on. They have 5 to 28 nodes by default, and at most 1,000,000. They are not
 * equally likely. A failure shrinks to a graph that is still not planar.
 *
 * @example
 * await fc.assert(fc.property(nonPlanarGraph(), (graph) => !isPlanar(graph)));
 */
export const nonPlanarGraph: GraphFactory<NonPlanarConstraints> = (constraints = {}) =>
  arbitraryOf('nonPlanarGraph', nonPlanarFamily, constraints);
