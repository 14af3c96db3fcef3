import { edgeCountOf, type EdgeList } from '../algorithms/edge-list.js';
import type { Enumeration, ListingConstraints } from '../families/enumeration.js';
import { literalOf } from '../graphology/literal.js';
import { inCode } from '../input/phrase.js';
import { counted, show, withCommas } from '../input/wording.js';
import { simpleGraphOf } from './all-graphs.js';

/** What a predicate returned or threw, in place of passing. */
export type Fault = { readonly result: unknown } | { readonly error: unknown };

/** Where a run stood when it failed. */
export interface Progress {
  readonly caller: string;
  readonly enumeration: Enumeration;
  readonly constraints: ListingConstraints;
  /** The numbers of earlier graphs. */
  readonly passed: number;
  readonly skipped: number;
  /** The graph as the predicate got it. */
  readonly listing: EdgeList;
  /** Which shuffle that is, from 1. It is 0 for the graph as listed. */
  readonly shuffle: number;
}

/** The error for the first failure: the graph, what that proves, and what the predicate did. */
export function failure(position: Progress, fault: Fault): Error {
  const { caller, enumeration, constraints, passed, skipped, listing, shuffle } = position;
  const [index, shards] = enumeration.shard;
  const size = `${counted(listing.order, 'node')} and ${counted(edgeCountOf(listing), 'edge')}`;
  const scope = `${shards > 1 ? `in shard [${index}, ${shards}] of` : 'among'} the graphs with ${inCode(enumeration.text)}`;
  const lines = [
    `${caller} failed on a graph with ${size}.`,
    // The graph is built again, since the predicate may have changed the one that it got.
    `Counterexample: ${literalOf(simpleGraphOf(listing))}`,
    shuffle > 0 &&
      `This is shuffle ${shuffle} of ${constraints.listings}. The same shape did not fail as first listed.`,
    `No smaller shape failed ${scope}: ${counted(passed, 'graph')} passed before it` +
      `${skipped > 0 ? `, and fc.pre skipped ${withCommas(skipped)}` : ''}.`,
    'error' in fault
      ? `The predicate threw ${wordsFor(fault.error)}`
      : `The predicate returned ${show(fault.result)}.`,
    'result' in fault && fault.result !== false && 'To pass, it must return true or nothing.',
  ];
  return new Error(lines.filter(Boolean).join('\n'), 'error' in fault ? { cause: fault.error } : undefined);
}

/** Errors from another of Jest's sandboxes are no instances of this `Error`. */
function wordsFor(error: unknown): string {
  const { name = 'Error', message } = (error ?? {}) as Partial<Error>;
  return typeof message === 'string' ? `${name}: ${message}` : `${show(error)}.`;
}
