import { cNetFamily } from './c-net.js';
import { mapFamily } from './map.js';
import { nearTriangulationFamily } from './near-triangulation.js';
import { polyhedralFamily } from './polyhedral.js';
import { triangulationFamily } from './triangulation.js';

export const polyhedralFamilies = {
  polyhedral: polyhedralFamily,
  'c-net': cNetFamily,
  triangulation: triangulationFamily,
  map: mapFamily,
  'near-triangulation': nearTriangulationFamily,
};
