import { firstRepeatIn } from '../../algorithms/lists.js';
import { show } from '../../input/wording.js';
import { linesOf } from '../decode.js';
import { endsNamedIn } from '../edgelist/column-names.js';
import { arePairsAfterFirst, isRunning, standsBeforeEnds } from '../edgelist/end-columns.js';
import { isNumeric } from '../edgelist/weights.js';
import { FormatError } from '../format-error.js';
import { formatOfFile } from '../table.js';
import { firstOf, isCount, wordsOf } from '../words.js';
import type { Table } from './word-table.js';

/** Throws if, without a header, the first two columns might not be the ends. */
export function oddColumns(table: Table): undefined {
  const { rows, hasHeader } = table;
  const width = rows[0].words.length;
  if (hasHeader || width < 3 || width > 4 || rows.some(({ words }) => words.length !== width))
    return undefined;
  const doubt = doubtAbout(table, width);
  if (doubt === undefined) return undefined;
  throw new FormatError(
    `${doubt} Name the columns in a header, with source and target among them, or name the format.`,
    rows[0].line,
  );
}

function doubtAbout({ whole, rows, file }: Table, width: number): string | undefined {
  const all = rows.map(({ words }) => words);
  const [first, second] = all[0];
  const comment = rows[0].line > 1 ? firstOf(linesOf(whole), rows[0].line - 1).at(-1) : undefined;
  const names = wordsOf(comment?.replace(/^\W+/, '') ?? '');
  if (names.length === width && endsNamedIn(names)?.ends.some((column) => column > 1)) {
    return `the comment ${show(comment)} puts the ends in other columns than the first two.`;
  }
  const isConstant = (column: number): boolean =>
    all.length > 1 && all.every((words) => words[column] === all[0][column] && isCount(words[2]));
  if (isConstant(0) && /^(a|edge|arc|link|[-*•])$/i.test(first))
    return `${show(first)} could be a node, or only a tag.`;
  if (isConstant(1) && /^[<>=~]$/.test(second))
    return `${show(second)} could be a node, or stand for the edge.`;
  if (isConstant(1) && /^[A-Za-z\xc0-\uffff]/.test(second) && isCount(first))
    return `${show(second)} could be a node, or a relation as in SIF.`;
  if (!all.every((words) => isNumeric(words[1]) && isNumeric(words[2]))) return undefined;
  if (all.length > 3 && all.flat().every((word) => word === '0' || word === '1'))
    return 'these rows could be edges, or a matrix that is not square.';

  const hasClock = width === 4 && all.every(([, , , time]) => !isNumeric(time) || Number(time) >= 1e8);
  if (hasClock || formatOfFile(file) === 'edgelist' || /^% *a?sym /.test(whole)) return undefined;
  const isApart =
    rows.every(({ text }) => /^"\d+"[^"]+$/.test(text)) ||
    (all.some(([head]) => /^\d*\.\d*[1-9]/.test(head)) && all.every(([, end]) => isCount(end)));
  if (
    isApart ||
    standsBeforeEnds(all) ||
    (isRunning(all) && arePairsAfterFirst(all, width === 3 && isCount(first)))
  ) {
    return 'the first column could hold nodes, or number or weigh or date the rows.';
  }
  if (width === 3 || !isNumeric(first)) return undefined;
  const highest = Math.max(...all.flatMap(([source, target]) => [Number(source), Number(target)]));
  const areTimes =
    all.every(([, , , time]) => Number(time) > 10 * highest) || firstRepeatIn(all.map(([head]) => head)) >= 0;
  return areTimes
    ? undefined
    : 'these rows could be edges with a weight and a time, or lists of neighbors (the format adjacency).';
}
