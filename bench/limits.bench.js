// The first graph of a new process, which includes its tables, up to each family's limit.
import { coldRow, describe, printTable } from './measure.js';

const [fullTables, exact] = [{ nodes: 20_000 }, { nodes: 1_000_000 }];
const range = { minNodes: 900_000, maxNodes: 1_000_000 };

printTable(
  'Planar graphs',
  [
    ...[24, 1000, 10_000].map((nodes) => ({ nodes })),
    fullTables,
    { nodes: 20_001 },
    { nodes: 1000, edges: 2500 },
    ...[1.5, 2.8].map((edgesPerNode) => ({ minNodes: 90_000, maxNodes: 110_000, edgesPerNode })),
  ].map((constraints) => coldRow('planar', constraints)),
);

/** The time of one large graph depends on how often its largest parts are redrawn, so this takes a mean. */
function meanRow(constraints) {
  const rows = Array.from({ length: 8 }, (_, index) => coldRow('planar', { ...constraints, index }));
  return {
    graphs: describe('planar', constraints),
    'first graph, mean ms': rows.reduce((sum, row) => sum + row['first graph, ms'], 0) / rows.length,
    'peak memory, MB': Math.max(...rows.map((row) => row['peak memory, MB'])),
  };
}

printTable('Large planar graphs, over 8 seeds', [{ nodes: 100_000 }, exact, range].map(meanRow));

printTable(
  'The other families at their limits',
  [
    ...[exact, range].map((size) => ['polyhedral', size]),
    ...['c-net', 'cubic', 'series-parallel', 'non-planar'].map((family) => [family, exact]),
    ['c-net', { nodes: 200, outerFace: 5 }],
    ['triangulation', exact],
    ...['outerplanar', 'cactus', 'tree'].flatMap((family) =>
      [exact, range].flatMap((size) => [size, { ...size, labeled: false }].map((all) => [family, all])),
    ),
    ['tree', { ...exact, degrees: [1, 4, 6] }],
    ['multigraph', { nodes: 1000 }],
    ['map', { edges: 1_000_000 }],
    ['map', { edges: 1_000_000, connectivity: 2 }],
    ['near-triangulation', { nodes: 100, rootDegree: 90 }],
  ].map(([family, constraints]) => coldRow(family, constraints)),
);
