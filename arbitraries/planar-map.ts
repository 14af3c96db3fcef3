import type { Attributes } from 'graphology-types';
import type { EdgeSizeConstraints } from '../src/families/constraints/sizes.js';
import { type MapConstraints, mapFamily } from '../src/families/map.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `planarMap` takes. */
export type PlanarMapConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes, EdgeSizeConstraints> & MapConstraints;

/**
 * Connected multigraphs with an embedding in the sphere. The graph attribute `embedding` lists each
 * node's edge keys clockwise, a loop twice, and the root edge first at the node `root`. The edge count is
 * drawn first, from 1 to 24 by default, and then each map with that count is equally likely.
 *
 * @example
 * planarMap({ connectivity: 2, maxEdges: 12 });
 */
export const planarMap: GraphFactory<MapConstraints, EdgeSizeConstraints> = (constraints = {}) =>
  arbitraryOf('planarMap', mapFamily, constraints);
