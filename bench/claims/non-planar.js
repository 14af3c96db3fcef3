import { isPlanar, kuratowskiOf, nonPlanarGraph } from 'fast-check-planar';

export default [
  ...[0, 1].map((connectivity) => ({
    graphs: `non-planar, connectivity: ${connectivity}`,
    claim: 'is planar',
    arbitrary: nonPlanarGraph({ connectivity, maxNodes: 100 }),
    holds: isPlanar,
    minimum: [5, 10],
  })),
  {
    graphs: 'non-planar',
    claim: 'has more than 3n − 6 edges',
    arbitrary: nonPlanarGraph({ maxNodes: 100 }),
    holds: (graph) => graph.size > 3 * graph.order - 6,
    minimum: [6, 9],
  },
  {
    graphs: 'non-planar',
    claim: 'its obstruction is a K5',
    arbitrary: nonPlanarGraph({ maxNodes: 100 }),
    holds: (graph) => kuratowskiOf(graph).kind === 'K5',
    minimum: [6, 9],
  },
];
