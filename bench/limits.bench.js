// The first graph of a new process, which includes its tables, up to each family's limit.
import { coldRow, printTable } from './measure.js';

const [exact, range] = [{ nodes: 20_000 }, { minNodes: 900_000, maxNodes: 1_000_000 }];

printTable(
  'Planar graphs',
  [
    ...[24, 1000, 10_000].map((nodes) => ({ nodes })),
    exact,
    range,
    { nodes: 1000, edges: 2500 },
    ...[1.5, 2.8].map((edgesPerNode) => ({ minNodes: 90_000, maxNodes: 110_000, edgesPerNode })),
  ].map((constraints) => coldRow('planar', constraints)),
);

printTable(
  'The other families at their limits',
  [
    ...[exact, range].map((size) => ['polyhedral', size]),
    ...['c-net', 'cubic', 'series-parallel', 'non-planar'].map((family) => [family, exact]),
    ['c-net', { nodes: 200, outerFace: 5 }],
    ['triangulation', { nodes: 1_000_000 }],
    ...['outerplanar', 'cactus', 'tree'].flatMap((family) =>
      [exact, range].flatMap((size) => [size, { ...size, labeled: false }].map((all) => [family, all])),
    ),
    ['multigraph', { nodes: 1000 }],
    ['map', { edges: 1_000_000 }],
    ['map', { edges: 1000, connectivity: 2 }],
    ['near-triangulation', { nodes: 100, rootDegree: 90 }],
  ].map(([family, constraints]) => coldRow(family, constraints)),
);
