import type { Specimen } from '../specimen.js';

/** One thing to try. It gives candidates lazily, and undefined for each attempt that left the space. */
export type Move = () => Iterable<Specimen | undefined>;

/** Moves of one kind. After a success, the next round goes on from the same place in the same pass. */
export type Pass = () => Iterable<Move>;

/** The moves for the numbers 0, `step`, 2·`step`, … below `count`. */
export function* movesOver(
  count: number,
  step: number,
  move: (start: number) => Iterable<Specimen | undefined>,
): Iterable<Move> {
  for (let start = 0; start < count; start += step) yield () => move(start);
}

/** Run lengths, longest first. They are the same for every graph, so that a pass keeps its place. */
export const RUN_LENGTHS: readonly number[] = Array.from({ length: 21 }, (_, level) => 1 << (21 - level));

/** Whether runs of this length differ from those of half the length. */
export function isRunLengthFor(count: number, length: number): boolean {
  return length < 2 * count;
}
