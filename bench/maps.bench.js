// Polyhedra, c-nets, triangulations, maps and near-triangulations.
import { sampleEdges } from 'fast-check-planar';
import { coldRow, describe, floorRow, meanTime, printTable } from './measure.js';

printTable(
  'Rooted and labeled graphs against the floor',
  [
    ...[100, 5000].flatMap((size) => [
      ['polyhedral', { nodes: size }],
      ['c-net', { nodes: size }],
      ['triangulation', { nodes: size }],
      ['map', { edges: size }],
    ]),
    ['c-net', { nodes: 100, outerFace: 5 }],
    ['map', { edges: 100, connectivity: 2 }],
    ['near-triangulation', { nodes: 100 }],
  ].map(([family, constraints]) => floorRow(family, constraints)),
);

/** The time of a rejection sampler varies as much as its mean, so this takes many graphs. */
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
  'The other variants at size 50',
  [
    ['polyhedral', { nodes: 50, labeled: false }],
    ['triangulation', { nodes: 50, labeled: false }],
    ['c-net', { nodes: 50, outerFace: 5 }],
    ['map', { edges: 50, rooted: false }],
    ['map', { edges: 50, connectivity: 2 }],
    ['map', { edges: 50, connectivity: 2, rooted: false }],
    ['near-triangulation', { nodes: 50 }],
    ['near-triangulation', { nodes: 50, outerFace: 10, rootDegree: 40 }],
  ].map(([family, constraints]) => meanRow(family, constraints, 200)),
);

printTable(
  'Unlabeled and unrooted graphs at their limits',
  [
    ['polyhedral', { nodes: 500, labeled: false }],
    ['triangulation', { nodes: 500, labeled: false }],
    ['map', { edges: 1000, rooted: false }],
    ['map', { edges: 100, connectivity: 2, rooted: false }],
  ].map(([family, constraints]) => meanRow(family, constraints, 20)),
);

printTable(
  'The other limits, from a cold start',
  [
    ['triangulation', { nodes: 1_000_000 }],
    ['map', { edges: 1_000_000 }],
    ['map', { edges: 1000, connectivity: 2 }],
    ['c-net', { nodes: 20_000 }],
    ['c-net', { nodes: 200, outerFace: 5 }],
    ['near-triangulation', { nodes: 100, rootDegree: 90 }],
  ].map(([family, constraints]) => coldRow(family, constraints)),
);
