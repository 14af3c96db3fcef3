import type { Attributes } from 'graphology-types';
import { type OuterplanarConstraints, outerplanarFamily } from '../src/families/outerplanar.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `outerplanarGraph` takes. */
export type OuterplanarGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & OuterplanarConstraints;

/**
 * Simple graphs that can be drawn with every node on the outer face. The node count is drawn first,
 * from 1 to 24 by default, and then each labeled graph with that count is equally likely, or each
 * isomorphism class with `labeled: false`. A failure stays outerplanar while it shrinks.
 *
 * @example
 * outerplanarGraph({ connectivity: 2 });
 */
export const outerplanarGraph: GraphFactory<OuterplanarConstraints> = (constraints = {}) =>
  arbitraryOf('outerplanarGraph', outerplanarFamily, constraints);
