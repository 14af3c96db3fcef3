import { mapFamily } from './map.js';
import { nearTriangulationFamily } from './near-triangulation.js';
import { triangulationFamily } from './triangulation.js';

export const polyhedralFamilies = {
  triangulation: triangulationFamily,
  map: mapFamily,
  'near-triangulation': nearTriangulationFamily,
};
