import { getSystemErrorMap } from 'node:util';

/** A fault in the arguments or the files, in words that are ready for the terminal. */
export class UsageError extends Error {}

export function fileError(action: string, error: unknown): Error {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new UsageError(`cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
}
