import { isSeriesParallel } from '../algorithms/thin-graphs.js';
import { oneOf } from '../input/options.js';
import type { Family } from './family.js';
import { planarCount, planarVariant } from './planar.js';

export interface SeriesParallelConstraints {
  /**
   * 1 for connected graphs, and 2 for those with 3 or more nodes and no cut node.
   * @defaultValue 0
   */
  connectivity?: 0 | 1 | 2;
}

/** The planar graphs whose decomposition has no 3-connected core. */
export const seriesParallelFamily: Family<SeriesParallelConstraints> = {
  options: { connectivity: oneOf(0, 1, 2) },
  variant({ connectivity = 0 }) {
    const planar = planarVariant({ connectivity, cores: false }, {});
    return { ...planar, contains: (shape) => planar.contains(shape) && isSeriesParallel(shape) };
  },
  count: (order, { connectivity = 0 }) => planarCount({ connectivity, cores: false }, order, {}),
};
