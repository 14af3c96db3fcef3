export { type SampleConstraints, sampleEdges } from './sample.js';
