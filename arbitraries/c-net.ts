import type { Attributes } from 'graphology-types';
import { type CNetFamilyConstraints, cNetFamily } from '../src/families/c-net.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `cNet` takes. */
export type CNetConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & CNetFamilyConstraints;

/**
 * 3-connected planar graphs with an outer face and a root edge on it. The graph attribute `outerFace`
 * lists that face's nodes in order, the root edge's ends first. The node count is drawn first, from 4 to
 * 27 by default, and then each rooted map with that count is equally likely.
 *
 * @example
 * cNet({ outerFace: 4 });
 */
export const cNet: GraphFactory<CNetFamilyConstraints> = (constraints = {}) =>
  arbitraryOf('cNet', cNetFamily, constraints);
