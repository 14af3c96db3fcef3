import { ConstraintError, onBehalfOf } from '../input/constraint-error.js';
import { checkOptions, integerFrom, type Option } from '../input/options.js';
import { option, settings, words } from '../input/phrase.js';
import { show } from '../input/wording.js';
import type { Family } from './family.js';
import { type families, type FamilyName, familyNamed, type OwnConstraints } from './registry.js';

/** What `count` takes: an exact size, and the family's own constraints. */
export type CountConstraints<Name extends FamilyName> = (Name extends 'map'
  ? { edges: number }
  : { nodes: number }) &
  (Parameters<(typeof families)[Name]['count']> extends [number, infer Own] ? Own : OwnConstraints<Name>);

/** Every constraint that counting a family takes. */
export function countOptionsOf(family: Family): Record<string, Option> {
  return { [family.sizedBy ?? 'nodes']: integerFrom(0), ...(family.countOptions ?? family.options) };
}

/**
 * The exact number of graphs in a family: those among which its sampler is uniform. It is `0n` where
 * no graph exists. Throws at once past the family's limit, and where no formula is known.
 *
 * @example
 * count('planar', { nodes: 12, edges: 20 }); // 15657657703665516n
 */
export function count<Name extends FamilyName>(name: Name, constraints: CountConstraints<Name>): bigint {
  return onBehalfOf(`count(${show(name)})`, () => {
    const family = familyNamed(name);
    const unit = family.sizedBy ?? 'nodes';
    const given: Partial<Record<typeof unit, number>> = constraints ?? {};
    checkOptions(given, countOptionsOf(family));
    const size = given[unit];
    if (size === undefined)
      throw new ConstraintError(words`${option(unit)} is required, as in ${settings({ [unit]: 10 })}.`);
    return family.count(size, given);
  });
}
