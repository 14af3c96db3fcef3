import { ConstraintError } from '../input/constraint-error.js';
import { listOf, show } from '../input/wording.js';

/** Data that cannot be read, or a graph that a format cannot hold. */
export class FormatError extends ConstraintError {
  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `line ${line}: ${cause}`);
  }
}

const NODE_LIMIT = 2_000_000;
const EDGE_LIMIT = 6_000_000;

/** Throws if a reader should not allocate this much. `subject` starts the sentence. */
export function checkSize(subject: string, nodes: number, edges: number, line?: number): void {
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
