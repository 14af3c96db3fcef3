import {
  expectUniformClasses,
  expectUniformLabelings,
  expectUniformMaps,
  expectUniformNets,
} from '../support/polyhedral-uniformity.js';

// Each row ends in the published number of outcomes, and the number of samples.

test.each([
  ['polyhedral', { nodes: 7 }, 34, 20_000],
  ['polyhedral', { nodes: 7, edges: 12 }, 8, 5000],
  ['polyhedral', { nodes: 6, method: 'boltzmann' }, 7, 5000],
  ['polyhedral', { nodes: 6, labeled: false }, 7, 20_000],
  ['polyhedral', { nodes: 7, labeled: false }, 34, 20_000],
  ['triangulation', { nodes: 8 }, 14, 20_000],
  ['triangulation', { nodes: 7, labeled: false }, 5, 100_000],
  ['triangulation', { nodes: 8, labeled: false }, 14, 20_000],
])('%s with %j is uniform over its %i classes', expectUniformClasses);

test.each([['triangulation', { nodes: 6 }, 195, 20_000]])(
  '%s with %j is uniform over its %i labelings',
  expectUniformLabelings,
);

test.each([
  ['c-net', { nodes: 7 }, 879, 20_000],
  ['c-net', { nodes: 6, edges: 9 }, 3, 3000],
  ['c-net', { nodes: 6, edges: 11 }, 33, 3000],
  ['c-net', { nodes: 6, edges: 12 }, 13, 3000],
  ['c-net', { nodes: 7, edges: 11 }, 33, 5000],
  ['c-net', { nodes: 7, edges: 12 }, 188, 5000],
  ['c-net', { nodes: 7, outerFace: 3 }, 640, 15_000],
  ['c-net', { nodes: 7, outerFace: 4 }, 208, 5000],
  ['near-triangulation', { nodes: 7 }, 115, 50_000],
  ['near-triangulation', { nodes: 8 }, 723, 20_000],
  ['near-triangulation', { nodes: 8, outerFace: 5 }, 80, 10_000],
  ['near-triangulation', { nodes: 8, rootDegree: 5 }, 177, 10_000],
  ['near-triangulation', { nodes: 8, outerFace: 4, rootDegree: 4 }, 74, 10_000],
])('%s with %j is uniform over its %i rooted maps', expectUniformNets);

test.each([
  [{ edges: 3 }, 54, 60_000],
  [{ edges: 4 }, 378, 20_000],
  [{ edges: 4, rooted: false }, 57, 20_000],
  [{ edges: 5, connectivity: 2 }, 22, 50_000],
  [{ edges: 6, connectivity: 2 }, 91, 10_000],
  [{ edges: 6, connectivity: 2, rooted: false }, 16, 20_000],
])('map with %j is uniform over its %i maps', expectUniformMaps);
