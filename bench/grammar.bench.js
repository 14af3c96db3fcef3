// Trees, cacti, outerplanar and series-parallel graphs, beside the time that graphology takes to build them.
import { coldRow, floorRow, printTable } from './measure.js';

const withBoltzmann = ['tree', 'cactus', 'outerplanar'].flatMap((family) => [
  [family, {}],
  [family, { labeled: false }],
]);
const others = [
  ['tree', { labeled: false, plane: true }],
  ['tree', { labeled: false, degrees: [1, 3] }],
  ['series-parallel', {}],
];

const rows = (row, variants, size) => variants.map(([family, own]) => row(family, { ...own, ...size }));
const quickFloorRow = (family, constraints) => floorRow(family, constraints, 100);
const warm = [
  ...[100, 5000].flatMap((nodes) => rows(quickFloorRow, [...withBoltzmann, ...others], { nodes })),
  ...rows(quickFloorRow, withBoltzmann, { minNodes: 90_000, maxNodes: 110_000 }),
];
printTable('Trees, cacti, outerplanar and series-parallel graphs, with warm tables', warm);

const cold = [{ nodes: 20_000 }, { minNodes: 950_000, maxNodes: 1_000_000 }].flatMap((size) =>
  rows(coldRow, withBoltzmann, size),
);
printTable('The same at their limits, in a new process', cold);

if (warm.some(({ ratio }) => ratio > 1) || cold.some((row) => row['peak memory, MB'] > 500))
  process.exitCode = 1;
