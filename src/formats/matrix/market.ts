import { IntStack } from '../../algorithms/int-stack.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { keysFrom } from '../builder.js';
import { lineAt } from '../decode.js';
import { numberIn } from '../edgelist/weights.js';
import { checkSize, FormatError } from '../format-error.js';
import { isCount, nodeNumber, type WordRow, wordRows, wordsOf } from '../words.js';

// Matrix Market (Boisvert, Pozo and Remington, NIST): a banner, the sizes, then the entries, from 1.

/** A symmetric matrix is an undirected graph, and a general one is directed. */
export function readMatrixMarket(text: string): GraphData[] {
  const banner = /MatrixMarket.*/i.exec(text);
  const [, , layout = 'coordinate', field, symmetry = 'general'] = wordsOf(banner?.[0].toLowerCase() ?? '');
  const bannerLine = lineAt(text, banner?.index ?? 0);
  if (field === 'complex')
    throw new FormatError('this matrix has complex entries, which are no weights.', bannerLine);
  if (!/^(coordinate|array) (general|(skew-)?symmetric|hermitian)$/.test(`${layout} ${symmetry}`)) {
    throw new FormatError(
      "the banner must be like '%%MatrixMarket matrix coordinate real symmetric'.",
      bannerLine,
    );
  }
  const isSparse = layout === 'coordinate';
  let rows = wordRows(text);
  let sizes = rows.next().value;
  // Collections of networks put the sizes in a comment, to suit readers of edge lists.
  const commented = /^%[ \t]*(\d+)[ \t]+\1[ \t]+\d+[ \t]*$/m.exec(text);
  if (isSparse && commented && !areSizes(sizes, commented[1])) {
    sizes = {
      line: lineAt(text, commented.index)(),
      text: commented[0],
      words: wordsOf(commented[0].slice(1)),
    };
    rows = wordRows(text);
  }
  if (sizes?.words.length !== (isSparse ? 3 : 2) || !sizes.words.every(isCount)) {
    throw new FormatError(
      `Matrix Market needs a line with the counts of rows, columns${isSparse ? ' and entries' : ''}.`,
      sizes?.line,
    );
  }
  const [order, columns, listed = 0] = sizes.words.map(Number);
  if (order !== columns) {
    throw new FormatError(
      `this matrix is ${order} by ${columns}, but an adjacency matrix is square.`,
      sizes.line,
    );
  }
  checkSize('this matrix declares', order, listed, sizes.line);

  const ends = new IntStack();
  const edgeAttributes: { weight: number }[] = [];
  let count = 0;
  for (const { row, column, value, line } of isSparse
    ? coordinates(rows, order)
    : columnByColumn(rows, order, symmetry)) {
    count++;
    const weight = value === undefined ? undefined : numberIn(value);
    if (value !== undefined && weight === undefined)
      throw new FormatError(`the entry ${show(value)} is not a number.`, line);
    if (!isSparse && weight === 0) continue;
    if (weight !== undefined) edgeAttributes[ends.length / 2] = { weight };
    ends.pushPair(row, column);
    checkSize('this matrix has', 0, ends.length / 2, line);
  }
  const triangle = (order * (order + (symmetry === 'skew-symmetric' ? -1 : 1))) / 2;
  const expected = isSparse ? listed : symmetry === 'general' ? order * order : triangle;
  if (count !== expected)
    throw new FormatError(`${expected} entries are declared, but ${count} follow.`, sizes.line);
  return [
    {
      order,
      ends: ends.toArray(),
      keys: keysFrom(1, order),
      directed: symmetry === 'general',
      edgeAttributes,
    },
  ];
}

/** Whether the first row has the order that a comment gives, or is beyond it and so no entry. */
function areSizes(row: WordRow | undefined, commentedOrder: string): boolean {
  if (row?.words.length !== 3 || row.words[0] !== row.words[1]) return false;
  const [order, , listed] = row.words;
  return order === commentedOrder || (Number(order) > Number(commentedOrder) && isCount(listed));
}

interface Entry {
  readonly row: number;
  readonly column: number;
  readonly value?: string;
  readonly line: number;
}

function* coordinates(rows: Iterable<WordRow>, order: number): Generator<Entry> {
  for (const { line, text, words } of rows) {
    const [row, column] = [nodeNumber(words[0], order, line) - 1, nodeNumber(words[1], order, line) - 1];
    if (row < 0 || column < 0 || words.length > 3) {
      throw new FormatError(
        `an entry is a row and a column, from 1, and perhaps a value, not ${show(text)}.`,
        line,
      );
    }
    yield { row, column, value: words[2], line };
  }
}

/** Of a symmetric matrix only the lower triangle is given, and of a skew one not even the diagonal. */
function* columnByColumn(rows: Iterable<WordRow>, order: number, symmetry: string): Generator<Entry> {
  const topOf = (column: number): number =>
    symmetry === 'general' ? 0 : column + (symmetry === 'skew-symmetric' ? 1 : 0);
  let [row, column] = [topOf(0), 0];
  for (const { line, words } of rows) {
    for (const value of words) {
      yield { row, column, value, line };
      if (++row >= order) row = topOf(++column);
    }
  }
}
