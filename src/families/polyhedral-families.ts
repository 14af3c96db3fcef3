export const polyhedralFamilies = {};
