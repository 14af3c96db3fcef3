import type { Attributes } from 'graphology-types';
import { type AnyConstraints, anyFamily } from '../src/families/any/any.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `anyPlanarGraph` takes. */
export type AnyPlanarGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & AnyConstraints;

/**
 * Planar graphs that are chosen to find bugs: tiny ones, named shapes, deep and dense ones, and uniform
 * ones, glued, subdivided and thinned. They have 0 to 100 nodes by default, mostly many. Every planar graph
 * can appear, but they are not equally likely, and a seed replays only within a release.
 *
 * @example
 * anyPlanarGraph({ connectivity: 1, maxDegree: 4, weights: true });
 */
export const anyPlanarGraph: GraphFactory<AnyConstraints> = (constraints = {}) =>
  arbitraryOf('anyPlanarGraph', anyFamily, constraints);
