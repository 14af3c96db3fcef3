import { show } from '../../input/wording.js';
import { countLineBreaks } from '../decode.js';
import { FormatError } from '../format-error.js';

/** A space stands for any run of spaces and tabs. */
export const SEPARATORS = ['\t', ';', ',', '|', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];

/** The most lines that a title may take. */
export const TITLE_LINES = 5;
/** How many lines tell the layout of a table. */
export const SAMPLE_LINES = 200;

/** One line of a table, or several where quotes hold a line break. */
export interface Line {
  readonly number: number;
  readonly text: string;
}

export interface Row {
  readonly line: number;
  /** An empty field is undefined, unless it is in quotes. The last is never undefined. */
  readonly fields: readonly (string | undefined)[];
}

export const SPREADSHEET_ERROR = /^#(N\/A\b|NAME\?|(DIV\/0|NULL|NUM|REF|VALUE)!)/;

export function isComment(text: string): boolean {
  return /^\s*(#|%|\/\/)/.test(text) && !SPREADSHEET_ERROR.test(text);
}

/** The lines that hold anything. A quote opens a field only at its start, and not in a comment. */
export function* tableLines(text: string): Generator<Line> {
  const stop = /[\r\n]|(?<![^\s,;|])"/g;
  const lineEnd = /[\r\n]/g;
  for (let start = 0, number = 1; start < text.length;) {
    const find = (pattern: RegExp, from: number): number => {
      pattern.lastIndex = from;
      return pattern.exec(text)?.index ?? text.length;
    };
    let end = find(stop, start);
    const isQuoted = text[end] === '"';
    if (isQuoted && isComment(text.slice(start, end))) end = find(lineEnd, end);
    while (text[end] === '"') end = find(stop, closingQuote(text, end, number) + 1);
    const line = text.slice(start, end);
    if (/[^\s,;|]/.test(line)) yield { number, text: line };
    number += 1 + (isQuoted ? countLineBreaks(line) : 0);
    start = end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
}

/** Those lines that are no comments, nor a spreadsheet's note of its separator. */
export function* contentLines(text: string): Generator<Line> {
  for (const line of tableLines(text)) if (!isComment(line.text) && !/^sep=.$/.test(line.text)) yield line;
}

function closingQuote(text: string, opening: number, line: number): number {
  for (let place = opening + 1; ; place += 2) {
    place = text.indexOf('"', place);
    if (place < 0) throw new FormatError('a quote is opened and never closed.', line);
    if (text[place + 1] !== '"') return place;
  }
}

/** Spaces round a field, empty fields at the end, and a comment after the fields are dropped. */
export function split({ number, text }: Line, separator: Separator): Row {
  const fields: (string | undefined)[] = [];
  const isBlank = (place: number): boolean => text[place] !== undefined && text[place].trim() === '';
  const separates = (place: number): boolean =>
    separator === ' ' ? isBlank(place) : text[place] === separator;
  const skipBlanks = (place: number): number => {
    while (isBlank(place) && (separator === ' ' || text[place] !== separator)) place++;
    return place;
  };
  const startsComment = (place: number): boolean =>
    text[place] === '#' && isBlank(place - 1) && (separator === ' ' || isBlank(place + 1));

  for (
    let place = skipBlanks(0);
    place < text.length && !startsComment(place);
    place = skipBlanks(place + 1)
  ) {
    const start = place;
    // Single quotes count only round a whole field, since names have apostrophes.
    const single = text[place] === "'" ? /^'([^']*)'(?![^\s,;|])/.exec(text.slice(place)) : null;
    if (text[place] === '"' || single) {
      place = single ? place + single[0].length : closingQuote(text, place, number) + 1;
      fields.push(single?.[1] ?? text.slice(start + 1, place - 1).replaceAll('""', '"'));
      if (separator !== ' ') place = skipBlanks(place);
      if (place < text.length && !separates(place) && !startsComment(place)) {
        throw new FormatError(
          `${show(text.slice(place))} follows a closing quote. Write "" for a quote in a field.`,
          number,
        );
      }
    } else {
      while (place < text.length && !separates(place) && !startsComment(place)) place++;
      fields.push(text.slice(start, place).trim() || undefined);
    }
    if (startsComment(place)) break;
  }
  while (fields.length > 0 && fields.at(-1) === undefined) fields.pop();
  return { line: number, fields };
}

/** The fields of a line that may be a title, or have another separator. */
export function trySplit(line: Line, separator: Separator): Row['fields'] {
  const unquoted = line.text.replace(/(?<![^\s,;|])("[^"]*")+/g, '""');
  if (separator !== ' ' && !unquoted.includes(separator)) return [line.text];
  try {
    return split(line, separator).fields;
  } catch {
    return [];
  }
}

/** The separator that splits the most lines. Of equals, the one that is rarest inside a field. */
export function separatorOf(lines: readonly Line[]): Separator {
  const splits = SEPARATORS.map(
    (separator) => lines.filter((line) => trySplit(line, separator).length > 1).length,
  );
  // Spaces also split titles and names, so they yield to a separator that splits most lines.
  if (splits.slice(0, -1).some((count) => 2 * count > lines.length)) splits.pop();
  const most = Math.max(...splits);
  if (most > 0) return SEPARATORS[splits.indexOf(most)];
  return SEPARATORS.find((separator) => lines.some(({ text }) => text.endsWith(separator))) ?? ' ';
}
