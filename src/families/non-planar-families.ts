import { nonPlanarFamily } from './non-planar.js';

export const nonPlanarFamilies = { 'non-planar': nonPlanarFamily };
