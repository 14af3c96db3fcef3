import { Enumeration } from '../../src/families/enumeration.js';

/** The graphs of `allGraphs`, as edge lists. */
export const list = (family: string, constraints: object) => [
  ...new Enumeration(family, constraints).graphs(),
];

/** Each family that can be listed, at each connectivity that it takes. */
export const listableVariants = Object.entries({
  planar: [0, 1, 2, 3],
  polyhedral: [undefined],
  triangulation: [undefined],
  cubic: [0, 1, 2, 3],
  outerplanar: [0, 1, 2],
  'series-parallel': [0, 1, 2],
  cactus: [0, 1],
  tree: [undefined],
  'non-planar': [0, 1],
}).flatMap(([family, levels]) =>
  levels.map((connectivity): [string, object] => [
    family,
    connectivity === undefined ? {} : { connectivity },
  ]),
);
