import { cactusFamily, outerplanarFamily } from './outerplanar.js';
import { treeFamily } from './tree.js';

export const decomposableFamilies = {
  outerplanar: outerplanarFamily,
  cactus: cactusFamily,
  tree: treeFamily,
};
