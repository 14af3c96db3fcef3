import type { Field } from './field.js';

const { max, min } = Math;

/** A series in two variables: `table[size][column]`. Entries past the end of a row are zero. */
export type Table = Float64Array[];

export function entryOf(table: Table, size: number, column: number): number {
  return size >= 0 && column >= 0 && column < table[size].length ? table[size][column] : 0;
}

/** One entry of the product of two tables, which must both have their rows up to `size`. */
export function productEntry(
  field: Field,
  first: Table,
  second: Table,
  size: number,
  column: number,
): number {
  let sum = 0;
  for (let firstSize = 0; firstSize <= size; firstSize++) {
    const row = first[firstSize];
    const otherRow = second[size - firstSize];
    const from = max(0, column + 1 - otherRow.length);
    const to = min(column, row.length - 1);
    if (from <= to) sum = field.add(sum, field.convolve(row, otherRow, column, from, to));
  }
  return sum;
}

/** A term of a product: where its first factor is, and a rank among the pairs that the term counts. */
export interface Term {
  readonly size: number;
  readonly column: number;
  readonly rank: number;
}

/**
 * The term of `productEntry` that holds the pair of this rank, or undefined if the rank is past
 * their sum. One factor is nearly always small, so the terms are ordered from both ends inward.
 */
export function termAt(
  first: Table,
  second: Table,
  size: number,
  column: number,
  rank: number,
): Term | undefined {
  let rest = rank;
  for (let turn = 0; turn <= size; turn++) {
    const firstSize = turn & 1 ? size - (turn >> 1) : turn >> 1;
    const row = first[firstSize];
    const otherRow = second[size - firstSize];
    for (let at = max(0, column + 1 - otherRow.length); at <= column && at < row.length; at++) {
      const weight = row[at] * otherRow[column - at];
      if (rest < weight) return { size: firstSize, column: at, rank: rest };
      rest -= weight;
    }
  }
  return undefined;
}
