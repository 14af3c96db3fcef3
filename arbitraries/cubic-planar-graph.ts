import type { Attributes } from 'graphology-types';
import { type CubicConstraints, cubicFamily } from '../src/families/cubic.js';
import { arbitraryOf, type GraphArbitrary, type GraphConstraints } from './graph-arbitrary.js';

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
export function cubicPlanarGraph<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
>(
  constraints: CubicPlanarGraphConstraints<NodeAttributes, EdgeAttributes> = {},
): GraphArbitrary<NodeAttributes, EdgeAttributes> {
  return arbitraryOf('cubicPlanarGraph', cubicFamily, constraints);
}
