import { addIfNew } from '../../algorithms/lists.js';
import { COLON_LIST } from '../adjacency/read.js';
import { linesOf } from '../decode.js';
import { endsNamedIn, namesBothEnds } from '../edgelist/column-names.js';
import { arePairsAfterFirst, isRunning } from '../edgelist/end-columns.js';
import { SAMPLE_LINES, TITLE_LINES } from '../edgelist/rows.js';
import { isNumeric } from '../edgelist/weights.js';
import type { TableFormat } from '../format-error.js';
import type { ReadableFormat } from '../table.js';
import { firstOf, isCount, type WordRow, wordRows } from '../words.js';

/** A text of bare words, as the rules of detection see it. */
export interface Table {
  readonly whole: string;
  /** The text with empty lines in place of a title or a header. */
  readonly body: string;
  /** The first rows of the body. */
  readonly rows: readonly WordRow[];
  /** The first of the lines above the body. */
  readonly title?: string;
  /** Whether a line names the columns. */
  readonly hasHeader: boolean;
  readonly file?: string;
}

/** A format, or several that fit equally, or undefined if the rule does not apply. A rule throws where no reading is safe. */
export type Verdict = ReadableFormat | TableFormat[] | undefined;

/** Undefined if the text has no rows. */
export function tableOf(whole: string, file: string | undefined): Table | undefined {
  const all = firstOf(wordRows(whole), SAMPLE_LINES);
  if (all.length === 0) return undefined;
  const title = titleLengthOf(all);
  const rows = all.slice(title);
  const body =
    title > 0
      ? Array.from(linesOf(whole), (line, index) => (index + 1 < rows[0].line ? '' : line)).join('\n')
      : whole;
  return {
    whole,
    body,
    rows,
    title: title > 0 ? all[0].text : undefined,
    hasHeader: hasHeader(all, title),
    file,
  };
}

export function isDimacsLine({ words: [tag, first] }: WordRow): boolean {
  return /^c$/i.test(tag) || (/^[eavn]$/i.test(tag) && isCount(first));
}

/** A title is a few lines of words above lines that start with a number, or are DIMACS, or are lists. */
function titleLengthOf(rows: readonly WordRow[]): number {
  const startsWithNumber = ({ words }: WordRow): boolean => isNumeric(words[0].replace(/:.*/, ''));
  for (const isData of [startsWithNumber, isDimacsLine, ({ text }: WordRow) => COLON_LIST.test(text)]) {
    const length = rows.findLastIndex((row) => !isData(row)) + 1;
    // The last rows of any table may look like DIMACS or lists, so those must outnumber their title.
    const data = rows.slice(length).filter(({ words }) => !/^c$/i.test(words[0]));
    const hasData = data.length > (isData === startsWithNumber ? 0 : length);
    if (
      length <= TITLE_LINES &&
      hasData &&
      !rows.slice(0, length).some(({ words }) => words.every(isNumeric))
    )
      return length;
  }
  return 0;
}

function hasHeader(rows: readonly WordRow[], title: number): boolean {
  const startsEmpty = (row: WordRow | undefined): boolean => /^("")?[,;\t|]/.test(row?.text ?? '');
  if (startsEmpty(rows[title]) && !startsEmpty(rows[title + 1])) return true;
  if (rows.slice(0, TITLE_LINES + 1).some(({ words }) => words.length < 9 && namesBothEnds(words)))
    return true;
  const [above, first] = [rows[title - 1], rows[title]];
  if (!above) return endsNamedIn(first.words)?.isSure ?? false;
  const body = rows.slice(title).map(({ words }) => words);
  const lacking = first.words.length - above.words.length;
  // Names may have spaces, where another mark parts the columns.
  const [names, cells] = [above, first].map(({ text }) => text.split(/[,;\t|]/).length);
  return (
    startsEmpty(above) ||
    /^\s*"/.test(above.text) ||
    (cells > 1 && names > 1 && (lacking === 0 || names === cells)) ||
    (lacking === 1 && isRunning(body) && arePairsAfterFirst(body, true)) ||
    (lacking >= 0 && endsNamedIn(above.words) !== undefined)
  );
}

/** Whether each row starts with another node, and each node starts a row. */
export function isClosed(rows: Iterable<WordRow>): boolean {
  const [heads, named] = [new Set<string>(), new Set<string>()];
  for (const { words } of rows) {
    if (!addIfNew(heads, words[0])) return false;
    for (const word of words) named.add(word);
  }
  return named.size === heads.size;
}
