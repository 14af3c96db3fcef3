import { NoGraphError } from '../../families/constraints/no-graph.js';
import { optionsOf } from '../../families/plan.js';
import { familyNamed } from '../../families/registry.js';
import { entryOf, type TwoWayFormat } from '../../formats/table.js';
import type { Invocation } from '../command.js';
import { messageOf } from '../flag-wording.js';
import { checkHolds } from '../holds.js';
import { UsageError } from '../usage-error.js';
import { type Check, checks } from './checks.js';
import type { ProgramFlags } from './flags.js';
import { widened } from './non-planar.js';

export type Constraints = Readonly<Record<string, unknown>>;

/** The families that take turns when none is named. `planar` is the one to use for planar graphs. */
export function familiesFor(check: string | undefined, planar: string): string[] {
  const graphs = check === undefined ? undefined : checks[check]?.graphs;
  return graphs === 'all' ? [planar, 'non-planar'] : [graphs ?? planar];
}

/**
 * Calls `open` on the named family, or on each of `familiesFor` that has a graph, with the constraints that
 * were asked for and the defaults of the check.
 */
export function sourcesOf<Source>(
  { operand, given }: Invocation,
  planar: string,
  asked: Constraints,
  open: (name: string, constraints: Constraints) => Source,
): Source[] {
  const { check, format = 'plain' }: ProgramFlags = given;
  const names = operand === '' ? familiesFor(check, planar) : [operand];
  const empty: Error[] = [];
  const sources = names.flatMap((name, place) => {
    try {
      const defaults = defaultsOf(check === undefined ? {} : checks[check], name, format, asked);
      const constraints = { ...defaults, ...asked };
      checkHolds(format, constraints);
      return [open(name, constraints)];
    } catch (error) {
      if (error instanceof NoGraphError) {
        empty.push(error);
        return [];
      }
      if (place === 0) throw error;
      throw new UsageError(
        `--check ${check} also takes ${name} graphs, unless a family is named: ${messageOf(error)}`,
      );
    }
  });
  if (sources.length === 0) throw empty[0];
  return sources;
}

/** What a check asks for, where the user, the family and the format leave it open. */
function defaultsOf(
  { defaults = {} }: Partial<Check>,
  name: string,
  format: TwoWayFormat,
  asked: Constraints,
): Constraints {
  const { connectivity = 0, minNodes, weights, ...extras } = defaults;
  const family = widened(familyNamed(name));
  const options = optionsOf(family);
  const wanted: Record<string, unknown> = extras;
  if (weights && entryOf(format).holds?.includes('weights')) wanted.weights = weights;
  if (options.connectivity?.accepts(connectivity) && family.variant(asked).connectivity < connectivity) {
    wanted.connectivity = connectivity;
  }
  if (minNodes && 'minNodes' in options && asked.nodes === undefined) wanted.minNodes = minNodes;
  return wanted;
}
