import {
  expectUniformClasses,
  expectUniformLabelings,
  expectUniformMaps,
  expectUniformNets,
} from '../support/polyhedral-uniformity.js';

// Each row ends in the published number of outcomes, and the number of samples.

test.each([
  ['polyhedral', { nodes: 6 }, 7, 2000],
  ['polyhedral', { nodes: 6, labeled: false }, 7, 2000],
  ['triangulation', { nodes: 7 }, 5, 2000],
  ['triangulation', { nodes: 7, labeled: false }, 5, 2000],
])('%s with %j is uniform over its %i classes', expectUniformClasses);

test.each([
  ['polyhedral', { nodes: 5 }, 25, 2000],
  ['triangulation', { nodes: 5 }, 10, 2000],
])('%s with %j is uniform over its %i labelings', expectUniformLabelings);

test.each([
  ['c-net', { nodes: 6 }, 73, 2000],
  ['c-net', { nodes: 6, edges: 10 }, 24, 1000],
  ['c-net', { nodes: 6, outerFace: 3 }, 56, 1500],
  ['near-triangulation', { nodes: 7 }, 115, 2500],
  ['near-triangulation', { nodes: 7, outerFace: 4 }, 36, 1000],
  ['near-triangulation', { nodes: 7, rootDegree: 4 }, 38, 1000],
])('%s with %j is uniform over its %i rooted maps', expectUniformNets);

test.each([
  [{ edges: 3 }, 54, 2000],
  [{ edges: 3, rooted: false }, 14, 1500],
  [{ edges: 5, connectivity: 2 }, 22, 1500],
  [{ edges: 5, connectivity: 2, rooted: false }, 6, 1500],
])('map with %j is uniform over its %i maps', expectUniformMaps);
