import type { Family } from '../../families/family.js';
import { optionsOf } from '../../families/plan.js';
import { familyNamed } from '../../families/registry.js';
import type { Invocation } from '../command.js';
import { speakingInFlags } from '../flag-wording.js';
import { checkHolds } from '../holds.js';
import { UsageError } from '../usage-error.js';
import { type Check, checks } from './checks.js';
import type { ProgramFlags } from './flags.js';

export type Constraints = Readonly<Record<string, unknown>>;

/** Constraints that only allow more graphs, so that a family without them meets them too. */
const PERMISSIONS = ['multi', 'loops'];

/** The families that take turns when none is named. `planar` is the one to use for planar graphs. */
export function familiesFor(check: string | undefined, planar: string): string[] {
  const graphs = check === undefined ? undefined : checks[check]?.graphs;
  return graphs === 'all' ? [planar, 'non-planar'] : [graphs ?? planar];
}

/** Calls `open` on the named family, or on each of `familiesFor`, with the constraints that were asked for and the defaults of the check. */
export function sourcesOf<Source>(
  { operand, given, flags }: Invocation,
  planar: string,
  asked: Constraints,
  open: (name: string, constraints: Constraints) => Source,
): Source[] {
  const { check, format = 'plain' }: ProgramFlags = given;
  const { nodes, maxNodes, edges, maxEdges } = asked;
  // K5 has the fewest nodes, and K3,3 the fewest edges.
  const isAllPlanar = Number(nodes ?? maxNodes) < 5 || Number(edges ?? maxEdges) < 9;
  const names = operand === '' ? familiesFor(check, planar).slice(0, isAllPlanar ? 1 : 2) : [operand];
  return names.map((name, place) => {
    const family = familyNamed(name);
    const own = Object.entries(asked).filter(
      ([option]) => option in optionsOf(family) || !PERMISSIONS.includes(option),
    );
    try {
      return speakingInFlags(flags, () => {
        const constraints = withDefaults(
          family,
          Object.fromEntries(own),
          check === undefined ? {} : checks[check],
        );
        checkHolds(format, constraints);
        return open(name, constraints);
      });
    } catch (error) {
      if (place === 0) throw error;
      throw new UsageError(
        `--check ${check} also takes ${name} graphs, unless a family is named: ${(error as Error).message}`,
      );
    }
  });
}

/** Adds what a check asks for, where the user and the family leave it open. */
function withDefaults(family: Family, given: Constraints, { defaults = {} }: Partial<Check>): Constraints {
  const { connectivity = 0, minNodes, ...extras } = defaults;
  const options = optionsOf(family);
  const wanted: Record<string, unknown> = extras;
  if (options.connectivity?.accepts(connectivity) && family.variant(given).connectivity < connectivity) {
    wanted.connectivity = connectivity;
  }
  if (minNodes && 'minNodes' in options && given.nodes === undefined) wanted.minNodes = minNodes;
  return { ...wanted, ...given };
}
