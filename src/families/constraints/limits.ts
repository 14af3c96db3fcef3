import { ConstraintError } from '../../input/constraint-error.js';
import { type Phrase, sentences, setting, words } from '../../input/phrase.js';
import { FULL_TABLES_LIMIT, SAMPLE_LIMIT } from '../../samplers/limits.js';

/** The limits of a variant whose tables have tails. */
export const LIMITS_WITH_TAILS = { limit: SAMPLE_LIMIT, spanLimit: FULL_TABLES_LIMIT };

/** The error for a request that is too large. `subject` quotes it, and `advice` says what goes further. */
export function pastLimit(
  subject: Phrase,
  limit: number,
  unit: string,
  { circumstance = '', advice }: { circumstance?: Phrase; advice?: Phrase } = {},
): Error {
  return new ConstraintError(
    sentences(words`${subject} is past the limit${circumstance}. Use at most ${limit} ${unit}.`, advice),
  );
}

/** Throws if `count` is asked for a size past its limit. `circumstance` says what has lowered that limit. */
export function checkCountLimit(
  size: number,
  limit: number,
  unit = 'nodes',
  circumstance: Phrase = '',
): void {
  if (size > limit) throw pastLimit(setting(unit, size), limit, unit, { circumstance });
}

/** Throws if `count` is asked for isomorphism classes, in a family that can only count labeled graphs. */
export function checkCountsLabeled(labeled: boolean): void {
  if (!labeled)
    throw new ConstraintError(
      words`no formula is known for ${setting('labeled', false)}. Use ${setting('labeled', true)}.`,
    );
}
