export type { AnyGraph } from '../graphology/read-graph.js';
export { areIsomorphic } from './are-isomorphic.js';
export { blocksOf, bridgesOf, cutNodesOf } from './blocks.js';
export type { ByNode, EdgeName } from './checkers/answers.js';
export { type BlockOptions, checkBlocks } from './checkers/blocks.js';
export { checkColoring, type Coloring, type ColoringOptions } from './checkers/coloring.js';
export { checkDrawing, type Positions } from './checkers/drawing.js';
export { checkEmbedding, type Embedding } from './checkers/embedding.js';
export { checkFaces, type FaceListOptions } from './checkers/faces.js';
export { checkFlow, type FlowAnswer } from './checkers/flow.js';
export { checkKuratowski, type KuratowskiAnswer } from './checkers/kuratowski.js';
export { checkMatching } from './checkers/matching.js';
export { checkMinCut, type CutAnswer } from './checkers/min-cut.js';
export { checkNodeCut } from './checkers/node-cut.js';
export { checkShortestPath } from './checkers/shortest-path.js';
export { checkSpanningTree } from './checkers/spanning-tree.js';
export { checkStNumbering, type StNumbering } from './checkers/st-numbering.js';
export { type ComponentOptions, componentsOf, type Connectivity, connectivityOf } from './connectivity.js';
export type { MinCutOptions, NodeCutOptions, RouteOptions } from './cut-problem.js';
export { type DistanceOptions, distancesOf } from './distances.js';
export { dualOf, type FaceOptions, facesOf } from './faces.js';
export * from './geometry/index.js';
export { isOuterplanar } from './is-outerplanar.js';
export { type MaxFlow, maxFlowOf } from './max-flow.js';
export { type MinCut, minCutOf } from './min-cut.js';
export { minNodeCutOf } from './min-node-cut.js';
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
export type { TerminalOptions, WeightOptions } from './question.js';
export { separationPairsOf, type SpqrLink, type SpqrPart, type SpqrTree, spqrTreeOf } from './spqr-tree.js';
