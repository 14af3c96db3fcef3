// The slowest exact edge count at each size.
import { sampleEdges } from 'fast-check-planar';
import { meanTime, printTable } from './measure.js';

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
