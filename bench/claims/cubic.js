import { cubicPlanarGraph } from 'fast-check-planar';
import { distancesFrom, hasTriangle } from '../graph-facts.js';

/** In a cubic graph, the ends of a bridge are the only nodes whose removal cuts it apart. */
function hasBridge(graph) {
  return graph.someNode(
    (node) => distancesFrom(graph, graph.neighbors(node)[0], [node]).size < graph.order - 1,
  );
}

const labeled = cubicPlanarGraph({ maxNodes: 100 });
const noBridge = { claim: 'has no bridge', holds: (graph) => !hasBridge(graph), minimum: [10, 15] };
// Hardly any large cubic graph lacks a triangle. This claim fails on small graphs in any range, and a wide
// one only slows the search.
const triangle = { claim: 'has a triangle', holds: hasTriangle, minimum: [8, 12] };

export default [
  { graphs: 'cubic', arbitrary: labeled, ...noBridge },
  { graphs: 'cubic', arbitrary: labeled, ...triangle },
  { graphs: 'cubic, unlabeled', arbitrary: cubicPlanarGraph({ labeled: false, maxNodes: 100 }), ...noBridge },
  { graphs: 'cubic, unlabeled', arbitrary: cubicPlanarGraph({ labeled: false }), ...triangle },
];
