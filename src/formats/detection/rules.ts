import { show } from '../../input/wording.js';
import { endsNamedIn, namesBothEnds, namesQuantity, namesTotal } from '../edgelist/column-names.js';
import { isNumeric } from '../edgelist/weights.js';
import { ambiguity, FormatError, type TableFormat } from '../format-error.js';
import { findMatrix, looksLikeAdjacency, type Matrix } from '../matrix/dense.js';
import { plantriLists } from '../nauty/plantri.js';
import type { Reading } from '../options.js';
import { formatOfFile, type ReadableFormat } from '../table.js';
import { isCount, type WordRow } from '../words.js';
import { oddColumns } from './columns.js';
import { counts } from './counts.js';
import { largeGraphLayout, trivialGraphFormat } from './dividers.js';
import { bareLists, colonLists, listsWithMarks, unnamedLists } from './lists.js';
import { isClosed, isDimacsLine, type Table, tableOf, type Verdict } from './word-table.js';

// Rows of bare words have no signature, and several formats may fit the same rows. Each rule knows one
// shape. The first that applies decides, and what none applies to is an edge list.
const RULES: readonly ((table: Table) => Verdict)[] = [
  plantri,
  colonLists,
  trivialGraphFormat,
  largeGraphLayout,
  matrix,
  dimacsLines,
  listsWithMarks,
  unnamedLists,
  counts,
  bareLists,
  oddColumns,
];

export function formatOfTable(whole: string, reading: Reading): { format: ReadableFormat; text: string } {
  const table = tableOf(whole, reading.file);
  for (const rule of RULES) {
    const fits = table && rule(table);
    if (!fits) continue;
    const format = typeof fits === 'string' ? fits : breakTie(fits, table.rows[0], reading);
    // These two find their own headers.
    if (format === 'edgelist' || format === 'matrix') return { format, text: whole };
    if (table.title && !table.hasHeader)
      reading.warn?.(`${show(table.title)} was taken for a title, and skipped.`);
    return { format, text: table.body };
  }
  return { format: 'edgelist', text: whole };
}

function breakTie(
  fits: readonly TableFormat[],
  first: WordRow,
  { file, prefer, warn }: Reading,
): TableFormat {
  const [byName, preferred] = [formatOfFile(file), prefer].map((wanted) =>
    fits.find((name) => name === wanted),
  );
  if (byName) return byName;
  const doubt = ambiguity(`the rows from ${show(first.text)} on`, fits, first.line);
  if (!preferred) throw doubt;
  warn?.(`${doubt.message} It was read as ${preferred}.`);
  return preferred;
}

function plantri({ rows, hasHeader }: Table): Verdict {
  if (hasHeader) return undefined;
  const lists = plantriLists(rows[0].text) ?? [];
  return lists.length > 1 && lists[0] !== '' && rows.every(({ words }) => isCount(words[0]))
    ? 'plantri'
    : undefined;
}

/** DIMACS without its line `p`. Weighted edges from nodes named a, c or v must not pass for it. */
function dimacsLines({ rows }: Table): Verdict {
  const isEdge = ({ words }: WordRow): boolean =>
    isCount(words[2]) && (/^e$/i.test(words[0]) || (/^a$/i.test(words[0]) && words.length > 3));
  const isOther = ({ words }: WordRow): boolean =>
    /^[cvn]$/i.test(words[0]) && !(words.length === 3 && isNumeric(words[2]));
  return rows.some(isEdge) && rows.every((row) => isDimacsLine(row) && (isEdge(row) || isOther(row)))
    ? 'dimacs'
    : undefined;
}

function matrix({ whole, rows, hasHeader }: Table): Verdict {
  const found = findMatrix(whole);
  if (!found) return undefined;
  checkSums(found, rows[0].line);
  if (found.isEvident) return 'matrix';
  if (found.hasDoubtfulMargins) {
    throw new FormatError(
      "this matrix's first row and column could be labels or weights. If they are labels, put a word in the corner. " +
        'If they are weights, name the format matrix.',
      rows[0].line,
    );
  }
  const { entries, labels = [] } = found;
  const namesEnds = namesBothEnds(labels) || endsNamedIn(labels)?.isSure || /^u v/i.test(labels.join(' '));
  const namesColumn = labels.some((label) => label.length > 1 && namesQuantity(label));
  if (entries.length < 4 && (namesEnds || namesColumn)) return undefined;
  if (!looksLikeAdjacency(found))
    return entries.length > 4 && !hasHeader && !isClosed(rows) ? ['matrix', 'adjacency'] : undefined;
  if (entries.flat().includes(-1)) {
    throw new FormatError(
      'in this matrix, -1 could be a weight or no edge. Write 0 for no edge, or name the format matrix.',
      rows[0].line,
    );
  }
  if (entries.length > 3 || !labels.every(isCount)) return 'matrix';
  return rows[0].words.length < 3 ? ['plain', 'matrix'] : ['edgelist', 'matrix'];
}

/** Throws if the last column adds up the others, under a name that says so. pandas' name is `All`. */
function checkSums({ entries, labels = [] }: Matrix, line: number): void {
  const name = labels.at(-1) ?? '';
  const addsUp = (row: readonly number[]): boolean => {
    const total = row[row.length - 1];
    return Math.abs(row.reduce((sum, entry) => sum + entry) - 2 * total) <= Math.abs(total) / 100;
  };
  if (!(namesTotal(name) || name === 'All') || !entries.every(addsUp)) return;
  throw new FormatError(
    `${show(name)} looks like this matrix's sums. Remove that row and column. If it is a node, name the format matrix.`,
    line,
  );
}
