import { show } from '../../input/wording.js';
import { COLON_LIST } from '../adjacency/read.js';
import { countLineBreaks } from '../decode.js';
import { DECLARATION } from '../edgelist/read.js';
import { isNumeric } from '../edgelist/weights.js';
import { isComment, TITLE_LINES } from '../edgelist/rows.js';
import { couldBeGraph6 } from '../nauty/graph6.js';
import type { Reading } from '../options.js';
import { entryOf, READABLE_FORMATS, type ReadableFormat } from '../table.js';
import { firstOf, wordsOf } from '../words.js';
import { FOREIGN_FORMATS, refusalOf } from './foreign.js';
import { formatOfTable } from './rules.js';

/** How many lines, comments aside, tell graph6 from an edge list. */
export const TELLING_LINES = 8;
/** A signature must end within this many characters of where it starts. */
const LONGEST_SIGNATURE = 200_000;

/** A format, and the place where it starts, below any title. */
interface Finding {
  readonly format: ReadableFormat;
  readonly place: number;
}

/** The lines that hold anything. A block comment counts as one. */
function* leadingLines(text: string): Generator<{ text: string; place: number; isRemark: boolean }> {
  for (const { 0: line, index } of text.matchAll(/\/\*[^]*?(?:\*\/|(?![^]))|[^\s,;].*|;[?-~]+$/gm)) {
    yield { text: line, place: index, isRemark: isComment(line) || line.startsWith('/*') };
  }
}

function* contentLines(text: string): Generator<string> {
  for (const line of leadingLines(text)) if (!line.isRemark) yield line.text.trim().slice(0, 1000);
}

function formatStarting(text: string): ReadableFormat | undefined {
  return READABLE_FORMATS.find((name) => entryOf(name).signature?.test(text));
}

/** An edge list, unless the comment is a mere remark above what no edge list of ours starts with. */
function underDeclaration(rest: string, place: number): Finding {
  for (const next of leadingLines(rest)) {
    if (next.isRemark) continue;
    const format = formatStarting(rest.slice(next.place));
    if (format) return { format, place: place + next.place };
    if (COLON_LIST.test(next.text) && !next.text.startsWith('"')) return { format: 'adjacency', place };
    break;
  }
  return { format: 'edgelist', place: 0 };
}

/** The first format whose signature starts a line, with no more than a title above it. Throws if it is a foreign one. */
function findSignature(text: string, { warn }: Reading): Finding | undefined {
  const title: string[] = [];
  for (const { text: line, place, isRemark } of leadingLines(text)) {
    const rest = text.slice(place, place + LONGEST_SIGNATURE);
    if (DECLARATION.test(line)) return underDeclaration(rest, place);
    const format = formatStarting(rest);
    if (format) {
      if (title.length > 0) warn?.(`${show(title[0])} was taken for a title, and skipped.`);
      return { format, place };
    }
    if (isRemark) continue;
    const foreign = FOREIGN_FORMATS.find(({ signature }) => signature?.test(rest));
    if (foreign) throw refusalOf(foreign);
    const words = wordsOf(line.slice(0, 1000));
    if (title.push(line) > TITLE_LINES || (words.length > 1 && words.every(isNumeric))) break;
  }
  return undefined;
}

/** A title can be a valid line of graph6, so other lines decide: do they look like rows? */
function looksCoded(text: string): boolean {
  const lines = firstOf(contentLines(text), TELLING_LINES);
  const isCoded = (line: string): boolean => /^(>>\w+6<<|[:;&]?[?-~]+$)/.test(line);
  // Below a row of several words, a lone word is more likely a node, unless it has the length of graph6.
  const coded = lines.filter((line) => isCoded(line) && (isCoded(lines[0]) || couldBeGraph6(line))).length;
  const rows = lines.filter((line) => /[\s,;]\S|.-./.test(line.slice(1)) || /^.-./.test(line)).length;
  // In TGF, single words stand above a lone # and the edges.
  const hasDivider = /^#[ \t]*[\r\n]+[^\s#]+[ \t]\S/m.test(text.slice(0, LONGEST_SIGNATURE));
  return /^(>>\w+6<<|:[?-~]+$)/.test(lines[0] ?? '') || (coded > rows && !hasDivider);
}

/** Whether a text that starts like this is graph6 or sparse6. */
export function startsGraphPerLine(start: string): boolean {
  return looksCoded(start) && findSignature(start, {}) === undefined;
}

/**
 * The format of a text, and the text with empty lines in place of its title. graph6 stands for sparse6 too.
 * Throws if the format is a foreign one, or if the text fits several.
 */
export function detectFormat(text: string, reading: Reading = {}): { format: ReadableFormat; text: string } {
  const found = findSignature(text, reading);
  if (!found) return looksCoded(text) ? { format: 'graph6', text } : formatOfTable(text, reading);
  return {
    format: found.format,
    text: '\n'.repeat(countLineBreaks(text.slice(0, found.place))) + text.slice(found.place),
  };
}
