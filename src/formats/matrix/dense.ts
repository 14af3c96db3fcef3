import { firstRepeatIn } from '../../algorithms/lists.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { GraphBuilder } from '../builder.js';
import {
  contentLines,
  type Line,
  type Row,
  type Separator,
  separatorOf,
  TITLE_LINES,
  trySplit,
} from '../edgelist/rows.js';
import { isNumeric, numberReader } from '../edgelist/weights.js';
import { FormatError } from '../format-error.js';
import type { Reading } from '../options.js';
import { firstOf } from '../words.js';

type Cells = Row['fields'];

/** A square table of numbers, in which 0 stands for no edge. */
export interface Matrix {
  readonly entries: readonly (readonly number[])[];
  readonly labels?: readonly string[];
  /** Whether labels, or the shape of the rows, rule out every other format. */
  readonly isEvident?: boolean;
  /** Whether the first row and column might as well be labels. */
  readonly hasDoubtfulMargins?: boolean;
}

const NO_EDGE = /^(|-|\.|na|nan|inf|infinity|∞|false)$/i;
/** Where spaces part the entries, a row's label may end in a mark, and the row in a semicolon. */
const MARKED_ROW = /^(?:([^\s:|,;]+)\s*[:|]\s)?([\d\s.-]+);?$/;

function isCell(field: string | undefined): boolean {
  return field === undefined || isNumeric(field) || NO_EDGE.test(field) || /^true$/i.test(field);
}

function cellsIn(line: Line, separator: Separator): Cells {
  const text = line.text.trim();
  if (/^[01]{4,}$/.test(text)) return [...text];
  const [, label, entries] = MARKED_ROW.exec(text) ?? [];
  if (entries?.trim().includes(' ') && !entries.includes('\t'))
    return [...(label ? [label] : []), ...entries.trim().split(/\s+/)];
  return trySplit(line, separator).map((field) => field?.trim());
}

/** The matrix that the text holds, below any title, or else undefined. */
export function findMatrix(text: string): Matrix | undefined {
  const head = firstOf(contentLines(text), TITLE_LINES + 20);
  const separator = separatorOf(head);
  const cellsOf = (line: Line): Cells => cellsIn(line, separator);
  // Even an empty cell takes a character.
  const widest = Math.min(
    Math.max(0, ...head.map((line) => cellsOf(line).length)),
    2 * Math.sqrt(text.length),
  );
  const most = widest + TITLE_LINES + 2;
  const lines = firstOf(contentLines(text), most + 1);
  if (lines.length > most) return undefined;
  const rows = lines.map((line) => ({ line: line.number, fields: cellsOf(line) }));
  for (let start = 0; start <= TITLE_LINES && start < rows.length; start++) {
    const [above, body] = [rows[start - 1]?.fields, rows.slice(start)];
    const matrix =
      withBothLabels(above, body) ??
      withRowLabels(body) ??
      withNumbersForLabels(body) ??
      withoutRowLabels(above, body) ??
      upperTriangle(above, body);
    if (matrix) return matrix;
    // Only a title, a count of nodes or a row of labels may stand above it.
    const { fields } = body[0];
    const isCount = Number(fields[0]) === body.length - 1 || fields.length === 1;
    const isData =
      fields.length > 2
        ? fields.slice(1).every(isCell)
        : fields.length > 0 && fields.every(isNumeric) && !isCount;
    if (isData) return withBothLabels(fields, body.slice(1)) ?? withoutRowLabels(fields, body.slice(1));
  }
  return undefined;
}

function entriesOf(rows: readonly Row[], order: number): number[][] {
  const read = numberReader(rows.flatMap(({ fields }) => fields.filter((field) => field?.includes(','))));
  return rows.map(({ fields, line }) =>
    Array.from({ length: order }, (_, column) => {
      const field = fields[column] ?? '';
      return field === '0' || NO_EDGE.test(field) ? 0 : /^true$/i.test(field) ? 1 : read(field, line);
    }),
  );
}

function areLabels(fields: Cells): fields is readonly string[] {
  return !fields.includes(undefined) && firstRepeatIn(fields) < 0;
}

/** pandas numbers the columns that have no name. */
function isNumbering(fields: Cells): boolean {
  return (
    fields.length > 2 &&
    [0, 1].some((first) => fields.every((field, column) => field === `${first + column}`))
  );
}

function withoutLabel({ line, fields }: Row): Row {
  return { line, fields: fields.slice(1) };
}

function withBothLabels(header: Cells | undefined, body: readonly Row[]): Matrix | undefined {
  const order = body.length;
  if (!header || order < 2 || header.length < order || header.length > order + 1) return undefined;
  const hasCorner = header.length > order;
  const columns: Cells = header.slice(-order);
  const labels: Cells = body.map(({ fields }) => fields[0]);
  const rows = body.map(withoutLabel);
  if (!areLabels(columns) || !areLabels(labels) || (hasCorner && isNumeric(header[0]))) return undefined;
  if (
    !rows.every(
      ({ fields }) => (hasCorner ? fields.length <= order : fields.length === order) && fields.every(isCell),
    )
  )
    return undefined;
  if (rows.every(({ fields }) => fields.length === 0)) return undefined;
  // R puts a letter before the name of a column that would start with a digit.
  const places = new Map(
    columns.flatMap(
      (name, column) =>
        [
          [name.replace(/^[VX](?=\d)/, ''), column],
          [name, column],
        ] as const,
    ),
  );
  if (!labels.every((label) => places.has(label))) return undefined;
  const entries = entriesOf(rows, order).map((row) =>
    labels.map((label) => row[places.get(label) as number]),
  );
  const matrix = { entries, labels };
  // Numbered rows under numbered columns are also how pandas and R write a short edge list.
  return order > 3 || !labels.every(isNumeric) || looksLikeAdjacency(matrix)
    ? { ...matrix, isEvident: true }
    : undefined;
}

function withRowLabels(body: readonly Row[]): Matrix | undefined {
  const [order, labels, rows] = [body.length, body.map(({ fields }) => fields[0]), body.map(withoutLabel)];
  if (order < 3 || !areLabels(labels)) return undefined;
  if (!rows.every(({ fields }) => fields.length === order && fields.every(isCell))) return undefined;
  const matrix = { entries: entriesOf(rows, order), labels };
  // Numbered rows of other numbers may be lists of neighbors.
  return !labels.some(isNumeric) || (order > 3 && isUnweighted(matrix)) ? matrix : undefined;
}

/**
 * Labels that are numbers make a square of numbers, one row larger. An empty corner tells them from
 * weights, unless the diagonal is empty too and there are other weights.
 */
function withNumbersForLabels(rows: readonly Row[]): Matrix | undefined {
  const [[corner, ...columns], body] = [rows[0].fields, rows.slice(1)];
  if (!isCell(corner) || columns.length !== body.length || !columns.every(isNumeric)) return undefined;
  const labeled = withBothLabels([undefined, ...columns], body);
  if (!labeled) return undefined;
  const hasDiagonal = body.some(({ fields }, row) => fields[row + 1]);
  if (corner ? columns.includes('0') && isNumbering(columns) : hasDiagonal || isUnweighted(labeled))
    return labeled;
  const whole = withoutRowLabels(undefined, rows);
  if (!whole) return corner ? undefined : labeled;
  return { ...whole, hasDoubtfulMargins: !corner || (isNumbering(columns) && isUnweighted(labeled)) };
}

function withoutRowLabels(above: Cells | undefined, body: readonly Row[]): Matrix | undefined {
  const order = body.length;
  // Where an empty cell is no edge, rows lose those at their ends.
  const hasBlanks =
    order > 3 && body.some(({ fields }) => fields.length === order && fields.includes(undefined));
  const fits = ({ fields }: Row): boolean =>
    (hasBlanks ? fields.length <= order : fields.length === order) && fields.every(isCell);
  if (!body.every(fits)) return undefined;
  const areBits =
    order > 3 && body.every(({ fields }) => fields.every((field) => /^[01]?$/.test(field ?? '')));
  const isHeader =
    above?.length === order && areLabels(above) && (!above.some(isNumeric) || isNumbering(above) || areBits);
  if (!isHeader && above?.every(isNumeric) && (above.length > 2 || Number(above[0]) !== order))
    return undefined;
  return { entries: entriesOf(body, order), labels: isHeader ? above : undefined };
}

/** The node count, then the entries right of the diagonal, as the edge-addition planarity suite has them. */
function upperTriangle(above: Cells | undefined, body: readonly Row[]): Matrix | undefined {
  const order = body.length + 1;
  if (order < 4 || above?.length !== 1 || Number(above[0]) !== order) return undefined;
  const bits = body.map(({ fields }) => fields.join(''));
  if (!bits.every((row, node) => row.length === order - 1 - node && /^[01]+$/.test(row))) return undefined;
  const at = (low: number, high: number): number => (low === high ? 0 : Number(bits[low][high - low - 1]));
  const nodes = Array.from({ length: order }, (_, node) => node);
  return {
    entries: nodes.map((row) => nodes.map((column) => at(Math.min(row, column), Math.max(row, column)))),
    isEvident: true,
  };
}

function isSymmetric({ entries }: Matrix): boolean {
  return entries.every((row, one) => row.every((entry, other) => entry === entries[other][one]));
}

function isUnweighted({ entries }: Matrix): boolean {
  return entries.every((row) => row.every((entry) => entry === 0 || entry === 1));
}

/** Whether the numbers show what other square tables would have only by chance. Two rows never do. */
export function looksLikeAdjacency(matrix: Matrix): boolean {
  const { entries } = matrix;
  const isHollow = entries.every((row, node) => row[node] === 0);
  return (
    entries.length > 2 && (isHollow || isUnweighted(matrix) || (entries.length > 3 && isSymmetric(matrix)))
  );
}

/** A symmetric matrix is an undirected graph. Entries are weights, unless all are 0 or 1. */
export function graphOfMatrix(matrix: Matrix, { directed }: Reading): GraphData {
  const { entries, labels } = matrix;
  const isDirected = directed ?? !isSymmetric(matrix);
  const hasWeights = !isUnweighted(matrix);
  const builder = new GraphBuilder();
  entries.forEach((_, node) => builder.node(labels?.[node] ?? `${node}`));
  entries.forEach((row, source) =>
    row.forEach((weight, target) => {
      const isRepeat = !isDirected && target < source && entries[target][source] === weight;
      if (weight !== 0 && !isRepeat)
        builder.edge(source, target, undefined, hasWeights ? { attributes: { weight } } : {});
    }),
  );
  return builder.finish(isDirected);
}

export function readMatrix(text: string, reading: Reading): GraphData[] {
  const matrix = findMatrix(text);
  if (matrix) return [graphOfMatrix(matrix, reading)];
  const [first] = firstOf(contentLines(text), 1);
  if (!first) return [];
  throw new FormatError(
    `the table that starts with ${show(first.text)} is no adjacency matrix. That has as many rows as columns, ` +
      'only numbers inside, and the same labels, if any, on both.',
    first.number,
  );
}
