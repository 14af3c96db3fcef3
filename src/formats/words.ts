import { show } from '../input/wording.js';
import { linesOf } from './decode.js';
import { isComment } from './edgelist/rows.js';
import { FormatError } from './format-error.js';

// The formats that consist of numbers have no quoting to speak of, so their lines are simply split.

export interface WordRow {
  readonly line: number;
  readonly text: string;
  readonly words: string[];
}

/** Splits at any usual separator. Between digits, a comma is a decimal mark if the line has other separators. */
export function wordsOf(line: string): string[] {
  const text = line.replace(/\s#.*/, '').replaceAll('"', '').trim();
  const words = text.split(/[\s;|]/.test(text) ? /[\s;|]|,(?!\d)|(?<!\d),/ : ',');
  return words.includes('') ? words.filter(Boolean) : words;
}

/** The lines that are neither empty nor comments. */
export function* wordRows(text: string): Generator<WordRow, undefined> {
  let line = 0;
  for (const whole of linesOf(text)) {
    line++;
    const words = isComment(whole) ? [] : wordsOf(whole);
    if (words.length > 0) yield { line, text: whole, words };
  }
}

export function isCount(word: string | undefined): boolean {
  return word !== undefined && /^\d+$/.test(word);
}

/** The number of a node, where they run up to `highest`. */
export function nodeNumber(word: string | undefined, highest: number, line: number): number {
  if (isCount(word) && Number(word) <= highest) return Number(word);
  if (word === undefined) throw new FormatError('this line lacks a node.', line);
  throw new FormatError(`${show(word)} is not one of the ${highest} nodes that are declared.`, line);
}

/** At most the first `count` items. */
export function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) >= count) break;
  return first;
}
