import type { Specimen } from '../specimen.js';
import type { Subject } from './subject.js';

/** Candidates, made lazily, with undefined for each attempt that left the space. */
export type Attempts = Iterable<Specimen | undefined>;

/** One thing to try. */
export type Move = () => Attempts;

/** Moves of one kind. After a success, the next round goes on from the same move of the same pass. */
export interface Pass {
  readonly name: string;
  /** A sentence on what it tries, and why. */
  readonly tries: string;
  moves(subject: Subject): Iterable<Move>;
}

/** A pass that works on runs of items, and is made once for each length. */
export interface RunPass extends Omit<Pass, 'moves'> {
  moves(subject: Subject, length: number): Iterable<Move>;
}

/** The moves for the numbers 0, `step`, 2·`step`, … below `count`. */
export function* movesOver(count: number, step: number, move: (start: number) => Attempts): Iterable<Move> {
  for (let start = 0; start < count; start += step) yield () => move(start);
}

/** One move for each run of `length` items, unless runs of half that length would be the same. */
export function movesOverRuns(
  count: number,
  length: number,
  move: (start: number) => Attempts,
): Iterable<Move> {
  return movesOver(length < 2 * count ? count : 0, length, move);
}

const LONGEST_RUN = 1 << 21;

/** All the passes for the longest runs, then for runs half as long, and so on down to `shortest`. */
export function byRunLength(passes: readonly RunPass[], shortest: number): Pass[] {
  const all: Pass[] = [];
  for (let length = LONGEST_RUN; length >= shortest; length >>= 1) {
    all.push(
      ...passes.map((pass) => ({ ...pass, moves: (subject: Subject) => pass.moves(subject, length) })),
    );
  }
  return all;
}
