import type { Attributes } from 'graphology-types';
import {
  type NearTriangulationFamilyConstraints,
  nearTriangulationFamily,
} from '../src/families/near-triangulation.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `nearTriangulation` takes. */
export type NearTriangulationConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & NearTriangulationFamilyConstraints;

/**
 * Triangulated disks in which no inner edge joins two outer nodes. The graph attribute `outerFace` lists
 * the boundary in order, the root edge's ends first. The node count is drawn first, from 4 to 27 by
 * default, and then each rooted map with that count is equally likely.
 *
 * @example
 * nearTriangulation({ outerFace: 6 });
 */
export const nearTriangulation: GraphFactory<NearTriangulationFamilyConstraints> = (constraints = {}) =>
  arbitraryOf('nearTriangulation', nearTriangulationFamily, constraints);
