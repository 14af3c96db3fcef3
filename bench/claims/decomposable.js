import { isOuterplanar, outerplanarGraph, seriesParallelGraph, tree } from 'fast-check-planar';
import { degreesOf, distancesFrom } from '../graph-facts.js';

/** In a cactus, a node's edges lead at most two at a time into each part that its removal leaves. */
const isCactusForest = (graph) =>
  graph.everyNode((node) =>
    graph.everyNeighbor(node, (neighbor) => {
      const part = distancesFrom(graph, neighbor, [node]);
      return graph.neighbors(node).filter((other) => part.has(other)).length <= 2;
    }),
  );

const isPath = (graph) => degreesOf(graph).every((degree) => degree <= 2);

const hasDiameterBelow = (limit) => (graph) =>
  graph.everyNode((node) => [...distancesFrom(graph, node).values()].every((distance) => distance < limit));

export default [
  {
    graphs: 'outerplanar',
    claim: 'is a cactus',
    arbitrary: outerplanarGraph({ maxNodes: 100 }),
    holds: isCactusForest,
    minimum: [4, 5],
  },
  {
    graphs: 'series-parallel',
    claim: 'is outerplanar',
    arbitrary: seriesParallelGraph({ maxNodes: 100 }),
    holds: isOuterplanar,
    minimum: [5, 6],
  },
  { graphs: 'tree', claim: 'is a path', arbitrary: tree({ maxNodes: 100 }), holds: isPath, minimum: [4, 3] },
  {
    graphs: 'outerplanar, 2-connected',
    claim: 'is a cactus',
    arbitrary: outerplanarGraph({ connectivity: 2, maxNodes: 100 }),
    holds: isCactusForest,
    minimum: [4, 5],
  },
  {
    graphs: 'series-parallel, 2-connected',
    claim: 'is outerplanar',
    arbitrary: seriesParallelGraph({ connectivity: 2, maxNodes: 100 }),
    holds: isOuterplanar,
    minimum: [5, 6],
  },
  {
    graphs: 'tree, rooted, plane, degrees 1 and 3',
    claim: 'has diameter below 4',
    arbitrary: tree({ rooted: true, plane: true, degrees: [1, 3], maxNodes: 100 }),
    holds: hasDiameterBelow(4),
    minimum: [8, 7],
  },
  {
    graphs: 'tree, degrees 1, 4 and 6',
    claim: 'has diameter below 4',
    arbitrary: tree({ labeled: false, degrees: [1, 4, 6], maxNodes: 100 }),
    holds: hasDiameterBelow(4),
    minimum: [11, 10],
  },
];
