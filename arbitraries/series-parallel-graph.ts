import type { Attributes } from 'graphology-types';
import { type SeriesParallelConstraints, seriesParallelFamily } from '../src/families/series-parallel.js';
import type { GraphConstraints, GraphFactory } from './factory.js';
import { arbitraryOf } from './graph-arbitrary.js';

/** What `seriesParallelGraph` takes. */
export type SeriesParallelGraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = GraphConstraints<NodeAttributes, EdgeAttributes> & SeriesParallelConstraints;

/**
 * Simple graphs with no K4 minor: those of treewidth 2 or less. The node count is drawn first, from 1 to
 * 24 by default, and then each labeled graph with that count is equally likely. A failure stays
 * series-parallel while it shrinks.
 *
 * @example
 * seriesParallelGraph({ connectivity: 2 });
 */
export const seriesParallelGraph: GraphFactory<SeriesParallelConstraints> = (constraints = {}) =>
  arbitraryOf('seriesParallelGraph', seriesParallelFamily, constraints);
