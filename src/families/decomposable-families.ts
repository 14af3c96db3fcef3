export const decomposableFamilies = {};
