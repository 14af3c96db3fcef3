/** What a Boltzmann sampler is asked for: it aims at `target`, and keeps the first graph from `min` to `max`. */
export interface SizeWindow {
  readonly target: number;
  readonly min: number;
  readonly max: number;
}

/** With this many marks, the size has a standard deviation of 5% of its mean. */
export const MOST_MARKS = 400;

/**
 * How a Boltzmann sampler aims at a size. At x = ρ·(1 − gap), where ρ is the singularity, an object
 * with k marked nodes has about k/gap nodes. The gap is a power of 1/2, so that a few tables serve
 * all sizes, and the number of marks does the fine tuning.
 */
export function aimAt(target: number): { gap: number; marks: number } {
  let gap = 1 / 2;
  while (target * gap > MOST_MARKS) gap /= 2;
  return { gap, marks: Math.max(1, Math.floor(target * gap)) };
}
