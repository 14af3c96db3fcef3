import type { Attributes } from 'graphology-types';
import { IntStack } from '../../algorithms/int-stack.js';
import { show } from '../../input/wording.js';
import { checkSize, FormatError } from '../format-error.js';
import { checkNodeKey, type GraphData } from '../graph-data.js';
import { type Columns, columnsOf } from './header.js';
import { isComment, type Line, type Row, split, SPREADSHEET_ERROR, tableLines } from './rows.js';
import { isNumeric, numberReader } from './weights.js';

/** The comment that starts a graph. A spreadsheet pads it with separators, and SNAP adds a remark. */
export const DECLARATION = /^\s*#\s*(un)?directed graph([\s,;|]*$|:| \()/i;
/** What arrows, Markdown tables, tuples and adjacency lists leave in a key: `->`, `---`, `(0` and `0:`. */
const NOTATION = /^(<?--?>|→|:?--+:?|[([][^)\]]+|\w+:)$/;
const DECLARE = "start the file with the line '# undirected graph'";

export function* readEdgeLists(text: string): Generator<GraphData> {
  let lines: Line[] = [];
  let directed: boolean | undefined;
  for (const line of tableLines(text)) {
    const declaration = DECLARATION.exec(line.text);
    if (declaration) {
      if (directed !== undefined || lines.length > 0) yield readTable(lines, directed);
      [lines, directed] = [[], declaration[1] === undefined];
    } else if (!isComment(line.text) && !(lines.length === 0 && /^sep=.$/.test(line.text))) {
      checkSize('this edge list has', 0, lines.push(line) / 2, line.number);
    }
  }
  if (directed !== undefined || lines.length > 0) yield readTable(lines, directed);
}

/** `directed` is undefined unless a comment declares the graph. */
function readTable(lines: readonly Line[], directed: boolean | undefined): GraphData {
  const columns = columnsOf(lines, directed !== undefined);
  const positions = new Map<string, number>();
  const positionOf = (key: string, line: number): number => {
    if (!positions.has(key)) {
      checkNodeKey(key, line);
      if (directed === undefined) checkSpelling(key, positions, line);
      positions.set(key, positions.size);
    }
    return positions.get(key) as number;
  };
  const ends = new IntStack();
  /** The rows of the edges that have attributes. */
  const described = new Map<number, Row>();
  const width = columns.names?.length ?? 3;
  const header = columns.names && split(lines[columns.skipped - 1], columns.separator).fields.join();

  for (const line of lines.slice(columns.skipped)) {
    const row = split(withoutDictionary(line, columns), columns.separator);
    const { fields } = row;
    const [source, target] = [fields[columns.source], fields[columns.target]];
    if (fields.every((field) => !field) && directed === undefined) continue;
    checkText(line, directed !== undefined);
    if (directed === undefined && header !== undefined && fields.join() === header) continue;
    if (fields.length > width) {
      const advice = columns.names
        ? `the header has ${width}. Put quotes round a field that holds the separator.`
        : 'an edge is a source, a target and perhaps a weight. Put # before a title, or name the columns in a header.';
      throw new FormatError(`${show(line.text)} has ${fields.length} fields, but ${advice}`, row.line);
    }
    if (source !== undefined && target !== undefined) {
      if (fields.length > 2) described.set(ends.length / 2, row);
      ends.pushPair(positionOf(source, row.line), positionOf(target, row.line));
    } else if (source !== undefined && fields.length === 1 && directed !== undefined && isOneField(line)) {
      positionOf(source, row.line);
    } else {
      const advice =
        fields.length === 1 ? ` Put # before a remark. To list a node without edges, ${DECLARE}.` : '';
      throw new FormatError(
        `${show(line.text)} lacks an edge's ${source === undefined ? 'source' : 'target'}.${advice}`,
        row.line,
      );
    }
    checkSize('this edge list has', positions.size, ends.length / 2, row.line);
  }
  return {
    order: positions.size,
    ends: ends.toArray(),
    keys: [...positions.keys()],
    directed: directed ?? false,
    edgeAttributes: attributesOf(described, columns),
  };
}

/** NetworkX ends each line with a dictionary of attributes, unless it is told not to. */
function withoutDictionary(line: Line, { separator }: Columns): Line {
  if (!line.text.endsWith('}')) return line;
  const match = /[ \t,;]\{(?:'weight': ([^\s,]+))?\}$/.exec(line.text);
  if (!match && /[ \t,;]\{'\w+': /.test(line.text)) {
    throw new FormatError(
      "of NetworkX's attributes, only a weight is read. Write the file with data=['weight'].",
      line.number,
    );
  }
  return match ? { ...line, text: line.text.slice(0, match.index) + separator + (match[1] ?? '') } : line;
}

/** Keeps an edge with another separator from passing as a node. */
function isOneField({ text }: Line): boolean {
  return /^\s*["']/.test(text) || !/[^\s,;|][\s,;|]+[^\s,;|#]/.test(text);
}

/** Keys are text, so what a spreadsheet or another notation has added to one would make a new node. */
function checkSpelling(key: string, known: ReadonlyMap<string, number>, line: number): void {
  if (SPREADSHEET_ERROR.test(key))
    throw new FormatError(`${show(key)} is a spreadsheet's error, not a node.`, line);
  if (NOTATION.test(key)) {
    throw new FormatError(
      `${show(key)} looks like notation, not a node. Write each edge as a source and a target, or ${DECLARE}.`,
      line,
    );
  }
  const twin = /^\d+(\.0)?$/.test(key) && (key.endsWith('.0') ? key.slice(0, -2) : `${key}.0`);
  if (twin && known.has(twin)) {
    throw new FormatError(
      `${show(key)} and ${show(twin)} could be one node or two. Spell them alike, or ${DECLARE}.`,
      line,
    );
  }
}

function checkText({ number, text }: Line, isDeclared: boolean): void {
  // eslint-disable-next-line no-control-regex -- These characters mark binary data.
  if (/[\0-\x08\x0e-\x1f]/.test(text) && !(isDeclared && text.includes('"'))) {
    throw new FormatError(
      'this is binary data, not text. If it is planar_code without a header, name that format.',
      number,
    );
  }
}

/** A weight is a number. So is another attribute, if all of its column is. */
function attributesOf(
  rows: ReadonlyMap<number, Row>,
  { names = [undefined, undefined, 'weight'] }: Columns,
): Attributes[] {
  const attributes: Attributes[] = [];
  const columns: { edge: number; field: string; line: number }[][] = names.map(() => []);
  for (const [edge, { fields, line }] of rows) {
    fields.forEach(
      (field, column) => field && names[column] !== undefined && columns[column].push({ edge, field, line }),
    );
  }
  columns.forEach((cells, column) => {
    const name = names[column] as string;
    const fields = cells.map(({ field }) => field);
    const read = name === 'weight' || fields.every(isNumeric) ? numberReader(fields) : String;
    for (const { edge, field, line } of cells) (attributes[edge] ??= {})[name] = read(field, line);
  });
  return attributes;
}
