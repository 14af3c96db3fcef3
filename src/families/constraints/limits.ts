import { ConstraintError } from '../../input/constraint-error.js';

/** Throws if `count` is asked for a size past its limit. */
export function checkCountLimit(size: number, limit: number, unit = 'nodes', circumstance = ''): void {
  if (size <= limit) return;
  throw new ConstraintError(
    `${unit}: ${size} is past the limit${circumstance}. Use at most ${limit} ${unit}.`,
  );
}
