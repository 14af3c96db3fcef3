import { cactusFamily, outerplanarFamily } from './outerplanar.js';
import { seriesParallelFamily } from './series-parallel.js';
import { treeFamily } from './tree.js';

export const decomposableFamilies = {
  outerplanar: outerplanarFamily,
  'series-parallel': seriesParallelFamily,
  cactus: cactusFamily,
  tree: treeFamily,
};
