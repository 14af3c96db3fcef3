export { nonPlanarGraph, type NonPlanarGraphConstraints } from './non-planar-graph.js';
