import type { Attributes } from 'graphology-types';
import { type CubicConstraints, cubicFamily } from '../src/families/cubic.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `cubicPlanarGraph` takes. */
export type CubicPlanarGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & CubicConstraints;

/**
 * Simple planar graphs with three edges at every node, connected by default. An even node count is drawn
 * first, from 4 to 26 by default, and then each labeled graph with that count is equally likely, or each
 * isomorphism class with `labeled: false`. A failure stays cubic while it shrinks.
 *
 * @example
 * cubicPlanarGraph({ connectivity: 2, labeled: false });
 */
export const cubicPlanarGraph: GraphFactory<CubicConstraints> = (constraints = {}) =>
  arbitraryOf('cubicPlanarGraph', cubicFamily, constraints);
