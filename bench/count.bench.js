// Exact counts at their limits.
import { count } from 'fast-check-planar';
import { describe, meanTime, printTable } from './measure.js';

const once = (graphs, work) => ({ graphs, 'count, ms': meanTime(work, { duration: 0 }) });

const byEdges = [50, 60].map((nodes) =>
  once(`planar, nodes: ${nodes}, every edge count`, () => {
    for (let edges = 0; edges <= 3 * nodes - 6; edges++) count('planar', { nodes, edges });
  }),
);
const others = [
  ['planar', { nodes: 300 }],
  ['cubic', { nodes: 1000 }],
  ['outerplanar', { nodes: 1000, labeled: false }],
  ['c-net', { nodes: 200, outerFace: 5 }],
  ['near-triangulation', { nodes: 100, rootDegree: 90 }],
].map(([family, constraints]) => once(describe(family, constraints), () => count(family, constraints)));
printTable('Exact counts', [...byEdges, ...others]);
