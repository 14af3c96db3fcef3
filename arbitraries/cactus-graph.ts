import type { Attributes } from 'graphology-types';
import { type CactusConstraints, cactusFamily } from '../src/families/outerplanar.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `cactusGraph` takes. */
export type CactusGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & CactusConstraints;

/**
 * Simple graphs in which no edge is on two cycles, connected by default. The node count is drawn first,
 * from 1 to 24 by default, and then each labeled graph with that count is equally likely, or each
 * isomorphism class with `labeled: false`. A failure stays a cactus while it shrinks.
 *
 * @example
 * cactusGraph({ labeled: false, maxNodes: 50 });
 */
export const cactusGraph: GraphFactory<CactusConstraints> = (constraints = {}) =>
  arbitraryOf('cactusGraph', cactusFamily, constraints);
