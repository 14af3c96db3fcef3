import { multigraphFamily } from './multigraph.js';
import { planarFamily } from './planar.js';

export const planarFamilies = { planar: planarFamily, multigraph: multigraphFamily };
