import { ConstraintError } from '../input/constraint-error.js';
import { listOf, show } from '../input/wording.js';

/** A line's number, or a way to find it where that takes time. */
export type Where = number | (() => number);

/** Data that cannot be read, or a graph that a format cannot hold. */
export class FormatError extends ConstraintError {
  constructor(cause: string, line?: Where) {
    super(line === undefined ? cause : `line ${typeof line === 'number' ? line : line()}: ${cause}`);
  }
}

/** The advice that settles any doubt in favor of an edge list. */
export const DECLARE = "start the file with the line '# undirected graph'";

/** What a table of bare numbers may be. */
const READINGS = {
  edgelist: 'an edge list',
  plain: 'the counts of nodes and edges above the edges',
  matrix: 'an adjacency matrix',
  adjacency: 'lists of neighbors',
} as const;

export type TableFormat = keyof typeof READINGS;

export function ambiguity(subject: string, formats: readonly TableFormat[], line: number): Error {
  return new FormatError(
    `${subject} could be ${listOf(formats.map((format) => READINGS[format]))}, so the graph is ambiguous. ` +
      `Name the format: ${listOf(formats)}.`,
    line,
  );
}

const NODE_LIMIT = 2_000_000;
const EDGE_LIMIT = 6_000_000;

/** Throws if a reader should not allocate this much. `subject` starts the sentence. */
export function checkSize(subject: string, nodes: number, edges: number, line?: Where): void {
  if (nodes > NODE_LIMIT) {
    throw new FormatError(`${subject} ${nodes} nodes, which is past the limit of ${NODE_LIMIT}.`, line);
  }
  if (edges > EDGE_LIMIT)
    throw new FormatError(`${subject} more than the limit of ${EDGE_LIMIT} edges.`, line);
}

export function checkFormat<Name extends string>(
  format: unknown,
  names: readonly Name[],
): asserts format is Name {
  if (names.includes(format as Name)) return;
  throw new FormatError(`format must be ${listOf(names.map(show))}, but is ${show(format)}.`);
}
