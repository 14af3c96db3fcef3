// sampleEdges with warm tables, beside the time that graphology takes to build the same graphs.
import { describe, floorRow, printTable } from './measure.js';

printTable('Planar graphs', [
  ...[24, 100, 1000, 5000, 10_000].map((nodes) => floorRow('planar', { nodes })),
  floorRow('planar', { minNodes: 90_000, maxNodes: 110_000 }),
]);

const small = (family, own) => ({ family, own, sizes: [100] });
const medium = (family, own = {}) => ({ family, own, sizes: [100, 5000] });
const large = (family, own = {}) => ({ family, own, sizes: [100, 5000, 100_000] });
const variants = [
  ...[1, 2].map((connectivity) => medium('planar', { connectivity })),
  ...['polyhedral', 'c-net', 'triangulation', 'series-parallel', 'non-planar', 'map'].map((name) =>
    medium(name),
  ),
  ...[1, 3].map((connectivity) => medium('cubic', { connectivity })),
  ...['outerplanar', 'cactus', 'tree'].flatMap((name) => [large(name), large(name, { labeled: false })]),
  small('multigraph'),
  small('c-net', { outerFace: 5 }),
  small('near-triangulation'),
  small('map', { connectivity: 2 }),
];

function ratioAt(size, { family, own, sizes }) {
  if (!sizes.includes(size)) return '';
  const range = { minNodes: 0.9 * size, maxNodes: size + size / 10 };
  const exact = family === 'map' ? { edges: size } : { nodes: size };
  return floorRow(family, { ...own, ...(size > 5000 ? range : exact) }, size > 5000 ? 100 : 200).ratio;
}

printTable(
  'The other families, as a ratio to the floor',
  variants.map((variant) => ({
    graphs: describe(variant.family, variant.own ?? {}),
    'size 100': ratioAt(100, variant),
    'size 5,000': ratioAt(5000, variant),
    '100,000 ± 10%': ratioAt(100_000, variant),
  })),
);
