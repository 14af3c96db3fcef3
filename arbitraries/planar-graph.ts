import type { Attributes } from 'graphology-types';
import { type PlanarConstraints, planarFamily } from '../src/families/planar.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `planarGraph` takes. */
export type PlanarGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & PlanarConstraints;

/**
 * Simple planar graphs. The node count is drawn first, from 1 to 24 by default, and then each labeled
 * graph with that count is equally likely. A failure shrinks within the same constraints.
 *
 * @example
 * planarGraph({ connectivity: 1, terminals: 2, edgeAttributes: fc.record({ weight: fc.nat(9) }) });
 */
export const planarGraph: GraphFactory<PlanarConstraints> = (constraints = {}) =>
  arbitraryOf('planarGraph', planarFamily, constraints);
