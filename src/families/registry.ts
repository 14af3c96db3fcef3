import { cubicFamilies } from './cubic-families.js';
import { decomposableFamilies } from './decomposable-families.js';
import type { Family } from './family.js';
import { nonPlanarFamilies } from './non-planar-families.js';
import { ConstraintError, listOf, show } from './options.js';
import { planarFamilies } from './planar-families.js';
import { polyhedralFamilies } from './polyhedral-families.js';
import type { EdgeSizeConstraints, NodeCountConstraints } from './sizes.js';

/** Every family, by the name that `sample`, `count` and the command line know it by. */
export const families = {
  ...planarFamilies,
  ...polyhedralFamilies,
  ...cubicFamilies,
  ...decomposableFamilies,
  ...nonPlanarFamilies,
};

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
