export const nonPlanarFamilies = {};
