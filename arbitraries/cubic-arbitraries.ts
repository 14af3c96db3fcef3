export { cubicPlanarGraph, type CubicPlanarGraphConstraints } from './cubic-planar-graph.js';
export { cubicPlanarMultigraph, type CubicPlanarMultigraphConstraints } from './cubic-planar-multigraph.js';
