export * from '../arbitraries/index.js';
export type { EdgeList } from './algorithms/edge-list.js';
export * from './exhaustive/index.js';
export { count, type CountConstraints } from './families/count.js';
export type { WeightRange } from './families/constraints/weights.js';
export type { FamilyName } from './families/registry.js';
export * from './formats/index.js';
export * from './graphology/index.js';
export * from './witnesses/index.js';
