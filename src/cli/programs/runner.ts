import { Capture } from './capture.js';
import type { Exit } from './child.js';

/** The most bytes of an answer. */
export const ANSWER_LIMIT = 64 * 1024 * 1024;

/** The user has pressed Ctrl-C, or the like. */
export class Interrupted extends Error {}

export interface Printed {
  readonly stdout: Capture;
  readonly stderr: Capture;
}

/** What a program did with one graph. */
export interface Outcome extends Printed {
  /** A program that is kept alive does not exit, but answers with a line. */
  readonly ending: Exit | 'timeout' | 'answer';
}

export interface RunnerSettings {
  readonly command: readonly string[];
  readonly pattern?: RegExp;
  /** Whether standard output is needed whole. */
  readonly readsAnswer: boolean;
  readonly interruption: AbortSignal;
}

/** A way to give graphs to a program. */
export interface Runner {
  /** Throws if the program cannot start, or on an interruption. */
  run(input: Buffer, seconds: number): Promise<Outcome>;
  /** Makes sure that the next graph meets a new process. */
  reset(): Promise<void>;
  /** Leaves no process and no file behind. */
  close(): Promise<void>;
}

export function nothingPrinted({ pattern, readsAnswer }: RunnerSettings): Printed {
  return {
    stdout: new Capture(pattern, readsAnswer ? ANSWER_LIMIT : undefined),
    stderr: new Capture(pattern),
  };
}

/** The longest wait that a timer takes. */
const FOREVER = 2 ** 31 - 1;

/** Waits for `work`, but not past the time limit or an interruption. */
export function within<Result>(
  seconds: number,
  interruption: AbortSignal,
  work: Promise<Result>,
): Promise<Result | 'timeout'> {
  let forget: () => void;
  return new Promise<Result | 'timeout'>((resolve, reject) => {
    const timer = setTimeout(resolve, Math.min(1000 * seconds, FOREVER), 'timeout');
    const interrupt = (): void => reject(new Interrupted());
    interruption.addEventListener('abort', interrupt);
    forget = () => {
      clearTimeout(timer);
      interruption.removeEventListener('abort', interrupt);
    };
    work.then(resolve, reject);
    if (interruption.aborted) interrupt();
  }).finally(() => forget());
}
