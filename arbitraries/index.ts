export type { GraphArbitrary, GraphConstraints } from './graph-arbitrary.js';
export { planarGraph, type PlanarGraphConstraints } from './planar-graph.js';
export { planarMultigraph, type PlanarMultigraphConstraints } from './planar-multigraph.js';
