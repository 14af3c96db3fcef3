export { cNet, type CNetConstraints } from './c-net.js';
export { nearTriangulation, type NearTriangulationConstraints } from './near-triangulation.js';
export { planarMap, type PlanarMapConstraints } from './planar-map.js';
export { polyhedralGraph, type PolyhedralGraphConstraints } from './polyhedral-graph.js';
export { triangulation, type TriangulationConstraints } from './triangulation.js';
