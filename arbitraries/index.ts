export type { GraphArbitrary, GraphConstraints } from './graph-arbitrary.js';
