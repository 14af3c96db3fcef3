export type { GraphOfOptions } from './graph-data.js';
export { type EdgeSpec, graphOf } from './graph-of.js';
export { sample, type SampleConstraints, type SampledEdges, sampleEdges } from './sample.js';
export { shrinkGraph, type ShrinkOptions } from './shrink-graph.js';
export type { GraphWithTerminals, SampledGraph, StructureAttributes } from './types.js';
