import type { Attributes } from 'graphology-types';
import { IntStack } from '../../algorithms/int-stack.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { checkHeap } from '../../graphology/heap.js';
import { show } from '../../input/wording.js';
import { checkNodeKey } from '../fitting.js';
import { checkSize, DECLARE, FormatError } from '../format-error.js';
import { readJson } from '../json/read.js';
import type { Reading } from '../options.js';
import { readArrows } from './arrows.js';
import { addColumn, directionsIn, splitDictionary } from './attributes.js';
import { GUARD_REMARK, unguarded } from './formulas.js';
import { type Columns, columnsOf, edgeOr } from './header.js';
import { checkKeys, checkSpelling } from './odd-keys.js';
import { isComment, type Line, SAMPLE_LINES, split, tableLines, trySplit } from './rows.js';
import { isNumeric, numberIn } from './weights.js';

/** The comment that starts a graph. A spreadsheet pads it with separators, and SNAP adds a remark. */
export const DECLARATION = /^\s*#\s*(un)?directed graph([\s,;|]*$|:| \()/i;
/** How the KONECT collection starts a directed and a bipartite graph. */
const KONECT = /^% *(asym|bip) \w+/;

/** The heap that a cell takes on its way to an edge's attribute. */
const ATTRIBUTE_BYTES = 130;

/** The lines of one graph, and what the comment above them declares. */
interface Section {
  readonly lines: Line[];
  readonly directed?: boolean;
  readonly isGuarded?: boolean;
}

export function* readEdgeLists(text: string, reading: Reading = {}): Generator<GraphData> {
  if (/^\s*[[{(][\s[{(]*[^\s,()[\]]+\s*,/.test(text.slice(0, 1000)))
    return yield* readJson(text, reading, 'edgelist');
  const kind = KONECT.exec(text)?.[1];
  if (kind === 'bip') {
    throw new FormatError(
      "KONECT numbers each side of a bipartite graph from 1. Rename one side's nodes, and drop this line.",
      1,
    );
  }
  const defaults = kind ? { ...reading, directed: true } : reading;
  let section: Section = { lines: [] };
  for (const line of tableLines(text)) {
    const { lines, directed } = section;
    const declaration = DECLARATION.exec(line.text);
    if (declaration) {
      if (directed === undefined && lines.length === 1 && /[A-Za-z\xc0-\uffff]/.test(lines[0].text))
        throw edgeOr('a title', lines[0]);
      if (directed !== undefined || lines.length > 0) yield readSection(section, defaults);
      section = {
        lines: [],
        directed: declaration[1] === undefined,
        isGuarded: line.text.includes(GUARD_REMARK),
      };
    } else if (!isComment(line.text) && !(lines.length === 0 && /^sep=.$/i.test(line.text))) {
      checkSize('this edge list has', 0, lines.push(line) / 2, line.number);
    }
  }
  if (section.directed !== undefined || section.lines.length > 0) yield readSection(section, defaults);
}

function readSection(section: Section, reading: Reading): GraphData {
  const { lines, directed } = section;
  const arrows = directed === undefined && readArrows(lines, reading);
  if (arrows) return arrows;
  if (directed === undefined) dropTerminators(lines);
  const dictionaries = new Map<Line, Attributes>();
  lines.forEach((whole, index) => {
    const [line, attributes] = splitDictionary(whole);
    lines[index] = line;
    if (attributes && Object.keys(attributes).length > 0) dictionaries.set(line, attributes);
  });
  const columns = columnsOf(lines, directed !== undefined);
  const data = readTable(section, columns, dictionaries, reading);
  const [source, target] = data.ends;
  const isApart =
    data.ends.length > 2 && data.ends.indexOf(source, 2) < 0 && data.ends.indexOf(target, 2) < 0;
  if (isApart && directed === undefined && columns.skipped === 0) {
    reading.warn?.(
      `line ${lines[0].number}: ${show(lines[0].text)} was read as an edge, but its ends occur nowhere else. If it is a header, put # before it.`,
    );
  }
  return data;
}

/** Drops a comma or a semicolon that ends each row, but perhaps a header and the last, as in `0 3;`. */
function dropTerminators(lines: Line[]): void {
  const isEnded = ({ text }: Line): boolean => /[,;]$/.test(text.trimEnd());
  if (!lines.slice(1, -1).every(isEnded) || !lines.slice(0, 2).some(isEnded)) return;
  lines.forEach((line, index) => {
    if (isEnded(line)) lines[index] = { ...line, text: line.text.trimEnd().slice(0, -1) };
  });
}

/** Without a header, a third column holds weights, and a fourth times, if every row has a number or a date there. */
function namesByPlace(lines: readonly Line[], { separator, skipped }: Columns): (string | undefined)[] {
  const rows = lines.slice(skipped, SAMPLE_LINES).map((line) => trySplit(line, separator));
  const hasTimes = rows.every(
    (fields) => fields.length === 4 && (isNumeric(fields[3]) || /^\d+[-/.]\d+[-/.]\d/.test(fields[3] ?? '')),
  );
  return [undefined, undefined, 'weight', ...(hasTimes ? ['time'] : [])];
}

function readTable(
  { lines, directed, isGuarded }: Section,
  columns: Columns,
  dictionaries: ReadonlyMap<Line, Attributes>,
  reading: Reading,
): GraphData {
  const isDeclared = directed !== undefined;
  const positions = new Map<string, number>();
  const positionOf = (field: string, line: number): number => {
    const key = isGuarded ? unguarded(field) : field;
    if (!positions.has(key)) {
      checkNodeKey(key, line);
      if (!isDeclared) checkSpelling(key, positions, line);
      positions.set(key, positions.size);
    }
    return positions.get(key) as number;
  };
  const [ends, edgeLines] = [new IntStack(), new IntStack()];
  const edgeAttributes: Attributes[] = [];
  const { names = namesByPlace(lines, columns) } = columns;
  const attributeCount = lines.length * names.filter(Boolean).length;
  if (columns.names) checkHeap(`reading ${attributeCount} attributes`, ATTRIBUTE_BYTES * attributeCount);
  const cells: string[][] = names.map(() => []);
  const header = columns.names && split(lines[columns.skipped - 1], columns.separator).fields.join();

  for (const line of lines.slice(columns.skipped)) {
    const { fields } = split(line, columns.separator);
    const [source, target] = [fields[columns.source], fields[columns.target]];
    if (fields.every((field) => !field) && !isDeclared) continue;
    checkText(line, isDeclared);
    if (!isDeclared && header !== undefined && fields.join() === header) continue;
    if (fields.length > names.length) {
      const advice = columns.names
        ? `the header has ${names.length}. Name each column, and put quotes round a field that holds the separator.`
        : 'an edge is a source, a target and perhaps a weight. Put # before a title, name the columns in a header, ' +
          'or name the format adjacency for lists of neighbors.';
      throw new FormatError(`${show(line.text)} has ${fields.length} fields, but ${advice}`, line.number);
    }
    if (source !== undefined && target !== undefined) {
      const edge = edgeLines.length;
      fields.forEach(
        (field, column) => field && names[column] !== undefined && (cells[column][edge] = field),
      );
      if (dictionaries.has(line)) edgeAttributes[edge] = dictionaries.get(line) as Attributes;
      edgeLines.push(line.number);
      ends.pushPair(positionOf(source, line.number), positionOf(target, line.number));
    } else if (source !== undefined && fields.length === 1 && isDeclared && isOneField(line)) {
      positionOf(source, line.number);
    } else {
      const advice =
        fields.length === 1 ? ` Put # before a remark. To list a node without edges, ${DECLARE}.` : '';
      throw new FormatError(
        `${show(line.text)} lacks an edge's ${source === undefined ? 'source' : 'target'}.${advice}`,
        line.number,
      );
    }
    checkSize('this edge list has', positions.size, ends.length / 2, line.number);
  }

  if (!columns.names && !isDeclared) checkThirdColumn(cells[2], edgeLines.items);
  let arcs = [directed ?? reading.directed ?? false];
  names.forEach((name, column) => {
    const own = name === undefined ? undefined : directionsIn(name, cells[column]);
    if (own) arcs = Array.from({ length: edgeLines.length }, (_, edge) => own[edge] ?? arcs[0]);
    else if (name !== undefined) addColumn(edgeAttributes, name, cells[column], edgeLines.items);
  });
  const keys = [...positions.keys()];
  const data = {
    order: keys.length,
    ends: ends.toArray(),
    keys,
    directed: arcs.includes(!arcs[0]) ? arcs : arcs[0],
    edgeAttributes,
  };
  if (!isDeclared) checkKeys(data, (edge) => edgeLines.items[edge]);
  return data;
}

/** Throws if each row has a third field, and none a number there. */
function checkThirdColumn(cells: readonly (string | undefined)[], lines: ArrayLike<number>): void {
  const isText = (cell: string | undefined): boolean =>
    cell !== undefined && !/\d/.test(cell) && numberIn(cell) === undefined;
  if (cells.length < 2 || !Array.from(cells).every(isText)) return;
  throw new FormatError(
    `${show(cells[0])} in the third column is no weight. Name the columns in a header, with source and target ` +
      'among them, or name the format adjacency for lists of neighbors.',
    lines[0],
  );
}

/** Keeps an edge with another separator from passing as a node. */
function isOneField({ text }: Line): boolean {
  return /^\s*["']/.test(text) || !/[^\s,;|][\s,;|]+[^\s,;|#]/.test(text);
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
