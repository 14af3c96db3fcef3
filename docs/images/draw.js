// Redraws the pictures of the docs from the built package: node docs/images/draw.js
import { graphOf, sample, serialize } from 'fast-check-planar';
import { writeFileSync } from 'node:fs';

const families = {
  any: { nodes: 16, index: 4 },
  planar: { nodes: 12 },
  polyhedral: { nodes: 10 },
  'c-net': { nodes: 12, outerFace: 5 },
  triangulation: { nodes: 9 },
  cubic: { nodes: 12 },
  outerplanar: { nodes: 12 },
  'series-parallel': { nodes: 12, connectivity: 2 },
  cactus: { nodes: 12 },
  tree: { nodes: 12 },
  multigraph: { nodes: 7, edges: 12, connectivity: 1 },
  'non-planar': { nodes: 10, connectivity: 1 },
  map: { edges: 12 },
  'near-triangulation': { nodes: 14, outerFace: 6 },
  'cubic-multigraph': { nodes: 8, index: 1 },
};

const draw = (name, graph) => writeFileSync(new URL(`${name}.svg`, import.meta.url), serialize(graph, 'svg'));

for (const [name, constraints] of Object.entries(families))
  draw(name, sample(name, { ...constraints, seed: 1 }));

// The failure that `npm start` finds.
const arcs = [
  [0, 2, { weight: 1 }],
  [2, 1, { weight: 1 }],
];
draw('min-cut', graphOf(3, arcs, { directed: true, attributes: { terminals: ['0', '1'] } }));
