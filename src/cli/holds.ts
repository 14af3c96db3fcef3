import type { Format } from '../formats/serialize.js';
import type { Invocation } from './command.js';
import { UsageError } from './usage-error.js';

/** The formats that show graph attributes. */
const WITH_STRUCTURE: readonly Format[] = ['json', 'dot', 'svg'];

/** What a constraint adds to a graph, and the formats that keep it. */
const EXTRAS: Readonly<Record<string, readonly [what: string, formats: readonly Format[]]>> = {
  terminals: ['terminals', [...WITH_STRUCTURE, 'plain']],
  directed: ['directed edges', [...WITH_STRUCTURE, 'plain', 'edgelist']],
  weights: ['weights', [...WITH_STRUCTURE, 'plain', 'edgelist']],
  positions: ['positions', ['json', 'svg']],
  nodeKeys: ['node keys', [...WITH_STRUCTURE, 'edgelist']],
};

/** Throws if the format would lose something that the flags ask for. */
export function checkHolds(format: Format, given: Invocation['given']): void {
  if (given.oneBased && format !== 'plain')
    throw new UsageError(`--one-based goes with --format plain, not ${format}.`);
  for (const [name, [what, formats]] of Object.entries(EXTRAS)) {
    if (given[name] && !formats.includes(format))
      throw new UsageError(`${format} cannot hold ${what}. Use --format json.`);
  }
}
