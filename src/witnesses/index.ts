export type { AnyGraph } from '../graphology/read-graph.js';
export { areIsomorphic } from './are-isomorphic.js';
export { blocksOf, bridgesOf, cutNodesOf } from './blocks.js';
export type { ByNode, EdgeName } from './checkers/answers.js';
export { checkDrawing, type Positions } from './checkers/drawing.js';
export { checkEmbedding, type Embedding } from './checkers/embedding.js';
export { checkKuratowski, type KuratowskiAnswer } from './checkers/kuratowski.js';
export { checkMinCut, type CutAnswer } from './checkers/min-cut.js';
export type { MinCutOptions } from './cut-problem.js';
export { dualOf, type FaceOptions, facesOf } from './faces.js';
export * from './geometry/index.js';
export { isOuterplanar } from './is-outerplanar.js';
export { type MinCut, minCutOf } from './min-cut.js';
export {
  drawingOf,
  embeddingOf,
  type EmbeddingOptions,
  isPlanar,
  kuratowskiOf,
  type KuratowskiSubgraph,
  type Point,
} from './planarity.js';
export { classify, type Profile, profileOf } from './profile.js';
