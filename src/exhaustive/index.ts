export type { ListableFamilyName } from '../families/listable.js';
export { allGraphs, type AllGraphsConstraints } from './all-graphs.js';
export { exhaustive, type ExhaustiveConstraints } from './exhaustive.js';
