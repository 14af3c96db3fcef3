export { cactusGraph, type CactusGraphConstraints } from './cactus-graph.js';
export { outerplanarGraph, type OuterplanarGraphConstraints } from './outerplanar-graph.js';
export { seriesParallelGraph, type SeriesParallelGraphConstraints } from './series-parallel-graph.js';
export { tree, type TreeConstraints } from './tree.js';
