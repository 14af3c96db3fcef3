import type { Attributes } from 'graphology-types';
import { type TreeFamilyConstraints, treeFamily } from '../src/families/tree.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `tree` takes. */
export type TreeConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & TreeFamilyConstraints;

/**
 * Trees. The node count is drawn first, from 1 to 24 by default, and then each labeled tree with that
 * count is equally likely, or each isomorphism class with `labeled: false`. A failure keeps its allowed
 * degrees, a root and its embedding while it shrinks.
 *
 * @example
 * tree({ labeled: false, rooted: true, degrees: [1, 2, 3] });
 */
export const tree: GraphFactory<TreeFamilyConstraints> = (constraints = {}) =>
  arbitraryOf('tree', treeFamily, constraints);
