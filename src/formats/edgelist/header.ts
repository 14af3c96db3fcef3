import { firstRepeatIn } from '../../algorithms/lists.js';
import { show } from '../../input/wording.js';
import { FormatError } from '../format-error.js';
import { checkAttributeNames } from '../graph-data.js';
import { type Line, type Row, type Separator, separatorOf, SEPARATORS, split, trySplit } from './rows.js';
import { isNumeric } from './weights.js';

/** How to read the rows of one graph. */
export interface Columns {
  readonly separator: Separator;
  /** The lines of title and header. */
  readonly skipped: number;
  readonly source: number;
  readonly target: number;
  /** For each column, the edge attribute that it holds, if any. Undefined without a header. */
  readonly names?: readonly (string | undefined)[];
}

const SOURCE = /^(source|src|from|origin)([ _-]?(node|vertex))?([ _-]?id)?$/i;
const TARGET = /^(target|tgt|dst|dest|destination|to)([ _-]?(node|vertex))?([ _-]?id)?$/i;
/** These pairs are column names in some files and nodes in others. */
const DOUBTFUL =
  /^(u v|i j|start end|tail head|head tail|parent child|(node|vertex|id)[ _]?[1a] \2[ _]?[2b])$/i;
const TITLE_LINES = 5;
const SAMPLE_LINES = 200;

/** The columns that are named as an edge's source and target, if both are. */
export function namesBothEnds(fields: Row['fields']): [number, number] | undefined {
  const [source, target] = [SOURCE, TARGET].map((name) =>
    fields.findIndex((field) => name.test(field ?? '')),
  );
  return source >= 0 && target >= 0 ? [source, target] : undefined;
}

/**
 * Finds the separator, the header and any title above it. A graph that a comment declares has no title,
 * and only a header that names the source and the target.
 */
export function columnsOf(lines: readonly Line[], isDeclared: boolean): Columns {
  for (const [index, line] of lines.slice(0, isDeclared ? 1 : TITLE_LINES + 1).entries()) {
    for (const separator of SEPARATORS) {
      const fields = trySplit(line, separator);
      const ends = namesBothEnds(fields);
      // Words of a title, as in "Flights from Paris to Rome", name more columns than the rows have.
      const next = lines[index + 1];
      const isProse =
        separator === ' ' && fields.length > 3 && next && trySplit(next, ' ').length < fields.length;
      if (!ends || isProse) continue;
      checkTitle(lines.slice(0, index), lines.slice(index + 1), separator);
      return withHeader(
        { separator, skipped: index + 1, source: ends[0], target: ends[1] },
        split(line, separator),
      );
    }
  }
  const columns = { separator: separatorOf(lines.slice(0, SAMPLE_LINES)), skipped: 0, source: 0, target: 1 };
  return isDeclared ? columns : guessHeader(lines, columns);
}

function withHeader(columns: Columns, { line, fields }: Row): Columns {
  const names = fields.map((name, column) => {
    if (column === columns.source || column === columns.target) return undefined;
    return name?.toLowerCase() === 'weight' ? 'weight' : name || undefined;
  });
  const given = names.filter((name) => name !== undefined);
  checkAttributeNames(given, line);
  const repeat = firstRepeatIn(given);
  if (repeat >= 0) throw new FormatError(`two columns are named ${show(given[repeat])}.`, line);
  return { ...columns, names };
}

function ambiguity(line: Line, other: string): Error {
  return new FormatError(
    `${show(line.text)} could be an edge or ${other}. If it is no edge, put # before it. ` +
      "If it is one, start the file with the line '# undirected graph'.",
    line.number,
  );
}

function mentions(lines: readonly Line[], separator: Separator, keys: Row['fields']): boolean {
  return lines.some((line) =>
    trySplit(line, separator)
      .slice(0, 2)
      .some((field) => field !== undefined && keys.includes(field)),
  );
}

/** A title is skipped, so it must not be an edge that is joined to the rest. */
function checkTitle(title: readonly Line[], body: readonly Line[], separator: Separator): void {
  for (const line of title) {
    const fields = trySplit(line, separator);
    const isEdge = fields.length === 2 || (fields.length === 3 && isNumeric(fields[2]));
    if (isEdge && mentions(body, separator, fields.slice(0, 2))) throw ambiguity(line, 'a title');
  }
}

/** Without well-known column names, a header shows by being text above numbers. */
function guessHeader(lines: readonly Line[], columns: Columns): Columns {
  const { separator } = columns;
  const rows = lines.slice(0, SAMPLE_LINES).map((line) => trySplit(line, separator));
  const hasNumericEnds = (fields: Row['fields']): boolean => isNumeric(fields[0]) && isNumeric(fields[1]);
  const isAbove = (index: number, test: (fields: Row['fields']) => boolean): boolean =>
    index + 1 < rows.length && rows.slice(index + 1).every(test);

  for (const [index, fields] of rows.slice(0, TITLE_LINES + 1).entries()) {
    if (fields.length < 2 || fields.some(isNumeric)) continue;
    const isDoubtful = DOUBTFUL.test(`${fields[0]} ${fields[1]}`);
    const namesWeights = isAbove(index, (row) => row.length === fields.length && isNumeric(row[2]));
    if (namesWeights || (isDoubtful && isAbove(index, hasNumericEnds))) {
      checkTitle(lines.slice(0, index), lines.slice(index + 1), separator);
      // Words above rows with spaces may as well be a title, so they name no attribute.
      if (separator === ' ' && !isDoubtful) return { ...columns, skipped: index + 1 };
      return withHeader({ ...columns, skipped: index + 1 }, split(lines[index], separator));
    }
    if (index > 0 || lines.length < 2 || fields.length > 2) continue;
    if (/^weight$/i.test(fields[1] ?? '')) {
      throw new FormatError('the header needs a source and a target before the weight.', lines[0].number);
    }
    if (isAbove(0, hasNumericEnds) || (isDoubtful && !mentions(lines.slice(1), separator, fields))) {
      throw ambiguity(lines[0], 'a header');
    }
  }
  // A title shows by being text that is no edge, above rows of numbers.
  const title = rows.findIndex(hasNumericEnds);
  const isTitle = (fields: Row['fields']): boolean =>
    fields.length !== 2 && !isNumeric(fields[0]) && !(fields.length === 3 && isNumeric(fields[2]));
  if (
    title > 0 &&
    title <= TITLE_LINES &&
    rows.slice(0, title).every(isTitle) &&
    isAbove(title - 1, hasNumericEnds)
  ) {
    return { ...columns, skipped: title };
  }
  const [order, size] = (rows[0] ?? []).map(Number);
  const isWithinOrder = (fields: Row['fields']): boolean =>
    Math.max(Number(fields[0]), Number(fields[1])) <= order;
  if (rows[0]?.length === 2 && size > 1 && size === lines.length - 1 && isAbove(0, isWithinOrder)) {
    throw ambiguity(lines[0], 'the counts of nodes and edges');
  }
  return columns;
}
