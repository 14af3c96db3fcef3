import { rmSync, writeFileSync } from 'node:fs';

const PAUSE_MS = 5;
/** Pauses are counted, not timed, since a test may have faked the clock. */
const MOST_PAUSES = 400;

/**
 * Runs `work` while no other process does so for this file. A lock that is held for two seconds is taken
 * for that of a dead process, so `work` must be safe without it: the lock only keeps repeats out.
 */
export function withLock<Result>(path: string, work: () => Result): Result {
  const lock = `${path}.lock`;
  for (let pauses = 0; isHeld(lock) && pauses < MOST_PAUSES; pauses++) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  }
  try {
    return work();
  } finally {
    release(lock);
  }
}

/** Takes the lock, unless another holds it. A folder that allows no lock has nobody to wait for. */
function isHeld(lock: string): boolean {
  try {
    writeFileSync(lock, '', { flag: 'wx' });
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EEXIST';
  }
}

function release(lock: string): void {
  try {
    rmSync(lock);
  } catch {
    // It was never made, or another process has taken it over.
  }
}
