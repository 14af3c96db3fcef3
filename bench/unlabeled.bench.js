// Variants that reject by symmetry, or have costly tables. Their time varies as much as its mean.
import { sampleEdges } from 'fast-check-planar';
import { coldRow, describe, meanTime, printTable } from './measure.js';

function meanRow(family, constraints, calls) {
  const first = coldRow(family, constraints)['first graph, ms'];
  const draw = (index) => sampleEdges(family, { ...constraints, seed: 'bench', index });
  draw(0);
  return {
    graphs: describe(family, constraints),
    'first graph, ms': first,
    'mean, ms': meanTime(draw, { calls }),
  };
}

printTable(
  'At size 50, over 200 graphs or more',
  [
    ['polyhedral', { nodes: 50, labeled: false }],
    ['triangulation', { nodes: 50, labeled: false }],
    ...[1, 2, 3].map((connectivity) => ['cubic', { nodes: 50, labeled: false, connectivity }]),
    ['cubic-multigraph', { nodes: 50 }],
    ['c-net', { nodes: 50, outerFace: 5 }],
    ['map', { edges: 50, rooted: false }],
    ['map', { edges: 50, connectivity: 2 }],
    ['map', { edges: 50, connectivity: 2, rooted: false }],
    ['near-triangulation', { nodes: 50 }],
    ['near-triangulation', { nodes: 50, outerFace: 10, rootDegree: 40 }],
  ].map(([family, constraints]) => meanRow(family, constraints, 200)),
);

printTable(
  'At their limits, over 20 graphs or more',
  [
    ['polyhedral', { nodes: 500, labeled: false }],
    ['triangulation', { nodes: 500, labeled: false }],
    ['cubic', { nodes: 200, labeled: false }],
    ['cubic-multigraph', { nodes: 200 }],
    ['map', { edges: 1000, rooted: false }],
    ['map', { edges: 100, connectivity: 2, rooted: false }],
  ].map(([family, constraints]) => meanRow(family, constraints, 20)),
);
