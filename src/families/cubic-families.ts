export const cubicFamilies = {};
