import { ConstraintError } from '../input/constraint-error.js';
import { listOf, show } from '../input/wording.js';
import { anyFamily } from './any/any.js';
import { cNetFamily } from './c-net.js';
import type { EdgeSizeConstraints, NodeCountConstraints } from './constraints/sizes.js';
import { cubicMultigraphFamily } from './cubic-multigraph.js';
import { cubicFamily } from './cubic.js';
import type { Family } from './family.js';
import { mapFamily } from './map.js';
import { multigraphFamily } from './multigraph.js';
import { nearTriangulationFamily } from './near-triangulation.js';
import { nonPlanarFamily } from './non-planar.js';
import { cactusFamily, outerplanarFamily } from './outerplanar.js';
import { planarFamily } from './planar.js';
import { polyhedralFamily } from './polyhedral.js';
import { seriesParallelFamily } from './series-parallel.js';
import { treeFamily } from './tree.js';
import { triangulationFamily } from './triangulation.js';

/** Every family, by the name that `sample`, `count` and the command line know it by. */
export const families = {
  any: anyFamily,
  planar: planarFamily,
  polyhedral: polyhedralFamily,
  'c-net': cNetFamily,
  triangulation: triangulationFamily,
  cubic: cubicFamily,
  outerplanar: outerplanarFamily,
  'series-parallel': seriesParallelFamily,
  cactus: cactusFamily,
  tree: treeFamily,
  multigraph: multigraphFamily,
  'non-planar': nonPlanarFamily,
  map: mapFamily,
  'near-triangulation': nearTriangulationFamily,
  'cubic-multigraph': cubicMultigraphFamily,
};

/** The name of a family, for `sample`, `sampleEdges`, `count` and the command line. */
export type FamilyName = keyof typeof families;

/** A family's own constraints. */
export type OwnConstraints<Name extends FamilyName> = Parameters<(typeof families)[Name]['variant']>[0];

/** The constraints on a family's size. */
export type SizeConstraints<Name extends FamilyName> = Name extends 'map'
  ? EdgeSizeConstraints
  : NodeCountConstraints;

export function familyNamed(name: unknown): Family {
  if (typeof name === 'string' && Object.hasOwn(families, name)) return families[name as FamilyName];
  throw new ConstraintError(`${show(name)} is not a family. Use ${listOf(Object.keys(families).map(show))}.`);
}
