import type { Attributes } from 'graphology-types';
import { isAttributes } from '../../graphology/values.js';
import { show } from '../../input/wording.js';
import { FormatError } from '../format-error.js';
import type { Reading } from '../options.js';
import { keyText, type ValueReader } from './value-reader.js';

/** Where a value was read, and how to take it. */
export interface Source {
  readonly reader: ValueReader;
  /** The line on which it starts. */
  readonly line: number;
  readonly reading: Reading;
}

/** An object, and the line on which it starts. */
export interface Entry {
  readonly line: number;
  readonly members: Attributes;
}

export function itemsOf(
  list: unknown,
  { reader, line }: Source,
  name: string,
): { item: unknown; line: number }[] {
  if (!Array.isArray(list)) throw new FormatError(`"${name}" must be a list, but is ${show(list)}.`, line);
  const lines = reader.linesOf(list);
  return list.map((item, place) => ({ item, line: lines?.[place] ?? line }));
}

export function entryOf(members: unknown, line: number, expected: string): Entry {
  if (!isAttributes(members))
    throw new FormatError(`expected ${expected}, but found ${show(members)}.`, line);
  return { line, members };
}

/** A node's key: text, a number that has not been rounded, or a tuple. */
export function nodeKeyOf(value: unknown, line: number): string {
  const isExact = typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (isExact || typeof value === 'string' || Array.isArray(value)) return keyText(value);
  throw new FormatError(
    `a node is named by text or a number of up to 15 digits, not by ${show(value)}.`,
    line,
  );
}

export function without(members: Attributes, names: readonly (string | undefined)[]): Attributes {
  return Object.fromEntries(Object.entries(members).filter(([name]) => !names.includes(name)));
}

/** What the top of a file says of direction, or else what the caller does. */
export function directionOf({ directed }: Attributes, { reading }: Source): boolean | undefined {
  return [true, false, 1, 0].includes(directed) ? Boolean(directed) : reading.directed;
}
