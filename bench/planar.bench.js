import { count, sampleEdges } from 'fast-check-planar';
import { coldRow, floorRow, meanTime, printTable } from './measure.js';

printTable('Labeled planar graphs, with warm tables', [
  ...[24, 100, 1000, 5000, 10_000].map((nodes) => floorRow('planar', { nodes })),
  ...[1, 2, 3].flatMap((connectivity) =>
    [100, 5000].map((nodes) => floorRow('planar', { nodes, connectivity })),
  ),
  floorRow('planar', { minNodes: 90_000, maxNodes: 110_000 }),
]);

printTable(
  'The first graph of a process, with its tables',
  [
    ...[24, 1000, 10_000, 20_000].map((nodes) => ({ nodes })),
    { minNodes: 900_000, maxNodes: 1_000_000 },
    { minNodes: 90_000, maxNodes: 110_000, edgesPerNode: 1.5 },
    { minNodes: 90_000, maxNodes: 110_000, edgesPerNode: 2.8 },
  ].map((constraints) => coldRow('planar', constraints)),
);

/** Times some edge counts roughly, the extremes among them, and then the slowest three with care. */
function slowestEdgeCount(family, nodes, connectivity, fewest, most) {
  const stride = Math.ceil((most - fewest) / (nodes > 100 ? 8 : 300));
  const edgeCounts = [most, most - 1, fewest + 1];
  for (let edges = fewest; edges < most; edges += stride) edgeCounts.push(edges);
  const time = (edges, calls) => {
    const draw = (index) => sampleEdges(family, { nodes, connectivity, edges, seed: 'bench', index });
    draw(0);
    return { edges, time: meanTime(draw, { duration: 0, calls }) };
  };
  const calls = nodes > 100 ? 4 : 8;
  const bySlowness = (a, b) => b.time - a.time;
  const suspects = edgeCounts
    .map((edges) => time(edges, calls))
    .sort(bySlowness)
    .slice(0, 3);
  const [slowest] = suspects.map(({ edges }) => time(edges, 8 * calls)).sort(bySlowness);
  return { family, nodes, connectivity, 'slowest edge count': slowest.edges, 'per graph, ms': slowest.time };
}

printTable(
  'Exact edge counts, with warm tables',
  [24, 100, 1000].flatMap((nodes) => [
    ...[0, nodes - 1, nodes, 1.5 * nodes].map((fewest, connectivity) =>
      slowestEdgeCount('planar', nodes, connectivity, fewest, 3 * nodes - 6),
    ),
    slowestEdgeCount('multigraph', nodes, 0, 0, 3 * nodes),
  ]),
);

const once = (work) => meanTime(work, { duration: 0 });
const countByEdges = (nodes) => () => {
  for (let edges = 0; edges <= 3 * nodes - 6; edges++) count('planar', { nodes, edges });
};
printTable('Exact counts', [
  { count: '300 nodes', ms: once(() => count('planar', { nodes: 300 })) },
  { count: '50 nodes, every edge count', ms: once(countByEdges(50)) },
  { count: '60 nodes, every edge count', ms: once(countByEdges(60)) },
]);
