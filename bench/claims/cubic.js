import { cubicPlanarGraph } from 'fast-check-planar';
import { distancesFrom, hasTriangle } from '../graph-facts.js';

/** In a cubic graph, the ends of a bridge are the only nodes whose removal cuts it apart. */
function hasBridge(graph) {
  return graph.someNode(
    (node) => distancesFrom(graph, graph.neighbors(node)[0], [node]).size < graph.order - 1,
  );
}

export default [
  ['cubic', {}],
  ['cubic, unlabeled', { labeled: false }],
].flatMap(([graphs, constraints]) => {
  const arbitrary = cubicPlanarGraph(constraints);
  return [
    { graphs, claim: 'has no bridge', arbitrary, holds: (graph) => !hasBridge(graph), minimum: [10, 15] },
    { graphs, claim: 'has a triangle', arbitrary, holds: hasTriangle, minimum: [8, 12] },
  ];
});
