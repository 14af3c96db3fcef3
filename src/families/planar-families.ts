export const planarFamilies = {};
