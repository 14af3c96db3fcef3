import { firstRepeatIn } from '../../algorithms/lists.js';
import { show } from '../../input/wording.js';
import { checkAttributeNames } from '../fitting.js';
import { DECLARE, FormatError } from '../format-error.js';
import {
  endsNamedIn,
  type NamedEnds,
  namesBothEnds,
  namesCounter,
  namesQuantity,
  namesWeight,
} from './column-names.js';
import { arePairsAfterFirst, endsByElimination, isRunning } from './end-columns.js';
import {
  type Line,
  type Row,
  SAMPLE_LINES,
  type Separator,
  separatorOf,
  SEPARATORS,
  split,
  TITLE_LINES,
  trySplit,
} from './rows.js';
import { isNumeric } from './weights.js';

type Fields = Row['fields'];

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

/**
 * Finds the separator, the header and any title above it. A graph that a comment declares has no title,
 * and only a header that plainly names the source and the target.
 */
export function columnsOf(lines: readonly Line[], isDeclared: boolean): Columns {
  for (const [index, line] of lines.slice(0, isDeclared ? 1 : TITLE_LINES + 1).entries()) {
    for (const separator of SEPARATORS) {
      const fields = trySplit(line, separator);
      // Words of a title, as in "Flights from Paris to Rome", name more columns than the rows have.
      const next = lines[index + 1];
      const isProse =
        separator === ' ' && fields.length > 3 && next && trySplit(next, ' ').length < fields.length;
      if (!namesBothEnds(fields) || isProse) continue;
      const names = new Table(lines, separator).namesAt(index, !isDeclared);
      return underHeader(lines, index, separator, names, namesBothEnds(names) as [number, number]);
    }
  }
  const table = new Table(lines, separatorOf(lines.slice(0, SAMPLE_LINES)));
  const bare = { separator: table.separator, skipped: 0, source: 0, target: 1 };
  // What we write has spaces between its fields, and there any first row is an edge.
  if (isDeclared)
    return (table.separator !== ' ' && endsNamedIn(table.rows[0] ?? [])?.isSure && table.headerAt(0)) || bare;
  if (table.hasColumnNumbers()) return { ...bare, skipped: 1 };
  for (let index = 0; index <= TITLE_LINES && index + 1 < table.rows.length; index++) {
    const columns = table.headerAt(index);
    if (columns) return columns;
  }
  return { ...bare, skipped: table.titleLength() };
}

function underHeader(
  lines: readonly Line[],
  index: number,
  separator: Separator,
  header: Fields,
  [source, target]: [number, number],
): Columns {
  checkTitle(lines.slice(0, index), lines.slice(index + 1), separator);
  const { number } = lines[index];
  const hasWeight = header.some((name) => name?.toLowerCase() === 'weight');
  const names = header.map((name, column) => {
    if (column === source || column === target) return undefined;
    return (hasWeight ? name?.toLowerCase() === 'weight' : namesWeight(name)) ? 'weight' : name || undefined;
  });
  const given = names.filter((name) => name !== undefined);
  checkAttributeNames(given, number);
  const repeat = firstRepeatIn(given);
  if (repeat >= 0) throw new FormatError(`two columns are named ${show(given[repeat])}.`, number);
  return { separator, skipped: index + 1, source, target, names };
}

export function edgeOr(other: string, line: Line): Error {
  return new FormatError(
    `${show(line.text)} could be an edge or ${other}. If it is no edge, put # before it. If it is one, ${DECLARE}.`,
    line.number,
  );
}

function mentions(lines: readonly Line[], separator: Separator, keys: Fields): boolean {
  const given = keys.filter((key) => key !== undefined);
  return lines.some(
    (line) =>
      given.some((key) => line.text.includes(key)) &&
      trySplit(line, separator)
        .slice(0, 2)
        .some((field) => field !== undefined && given.includes(field)),
  );
}

/** A title is skipped, so it must not be an edge that is joined to the rest. */
function checkTitle(title: readonly Line[], body: readonly Line[], separator: Separator): void {
  for (const line of title) {
    const fields = trySplit(line, separator);
    const isEdge = fields.length === 2 || (fields.length === 3 && isNumeric(fields[2]));
    if (isEdge && mentions(body, separator, fields.slice(0, 2))) throw edgeOr('a title', line);
  }
}

function hasNumericEnds(fields: Fields): boolean {
  return isNumeric(fields[0]) && isNumeric(fields[1]);
}

/** Whether rows are named like the columns, or by words above more numbers than an edge has ends. */
function hasLabeledRows(names: Fields, below: readonly Fields[]): boolean {
  const labels = below.map(([label]) => label).filter((label) => !isNumeric(label));
  return (
    labels.some((label) => names.includes(label)) ||
    (labels.length === below.length && names.length > 3 && below.every(([, first]) => isNumeric(first)))
  );
}

function isKnownName(name: string | undefined): boolean {
  return Boolean(name) && (namesCounter(name) || namesQuantity(name));
}

/** One column of numbers beside one of text is no evidence, since those may be the two sides of a graph. */
function isAboveNumbers(below: readonly Fields[], width: number): boolean {
  const columns = Array.from({ length: Math.min(width, 100) }, (_, column) =>
    below.flatMap((fields) => fields[column] ?? []),
  );
  return columns.filter((cells) => cells.length > 0 && cells.every(isNumeric)).length > (width > 2 ? 0 : 1);
}

/** The first rows of a table, in which to look for a header. */
class Table {
  readonly rows: readonly Fields[];

  constructor(
    private readonly lines: readonly Line[],
    readonly separator: Separator,
  ) {
    this.rows = lines.slice(0, SAMPLE_LINES).map((line) => trySplit(line, separator));
  }

  /** The names in a line. R's `write.table` and pandas' `to_string` give the column of row names none. */
  namesAt(index: number, mayHaveRowNames: boolean): Fields {
    const { fields } = split(this.lines[index], this.separator);
    const below = this.rows.slice(index + 1);
    if (!mayHaveRowNames || below.length === 0 || !below.every(({ length }) => length === fields.length + 1))
      return fields;
    const rowNames = below.map(([name]) => name);
    const areNumbers = rowNames.every((name) => /^\d+$/.test(name ?? '')) && firstRepeatIn(rowNames) < 0;
    const isQuoted = [index, index + 1].every((row) => /^\s*"/.test(this.lines[row].text));
    const cannotBeWeights =
      !below.some((row) => isNumeric(row.at(-1))) || (isRunning(below) && arePairsAfterFirst(below, true));
    return areNumbers && (isQuoted || fields[0] === 'V1' || cannotBeWeights)
      ? [undefined, ...fields]
      : fields;
  }

  /** The columns, if this line is a header. It shows by an empty corner, as text above numbers, or by its words. */
  headerAt(index: number): Columns | undefined {
    const { lines, separator } = this;
    const [line, below] = [lines[index], this.rows.slice(index + 1)];
    if (this.rows[index].length < 2) return undefined;
    const names = this.namesAt(index, true);
    const hasCorner = !names[0] && names.length > 2 && below.every(([first]) => first);
    const widest = Math.max(...below.map(({ length }) => length));
    const named = endsNamedIn(names);
    // Rows lose their empty last cells, so a header that plainly is one may be wider than all of them.
    const fits = widest === names.length || (widest < names.length && separator !== ' ' && named?.isSure);
    if (!hasCorner && (!fits || names.some(isNumeric))) return undefined;
    if (names.length === 2 && index === 0 && namesWeight(names[1])) {
      throw new FormatError('the header needs a source and a target before the weight.', line.number);
    }
    if (
      !named &&
      /^(node ?_?)?id (label|name)( |$)/i.test(names.join(' ')) &&
      firstRepeatIn(below.map(([id]) => id)) < 0
    ) {
      throw new FormatError(
        `${show(line.text)} starts a table of nodes. Give the table of edges, with the columns source and target.`,
        line.number,
      );
    }
    if (hasCorner && !named?.isSure && hasLabeledRows(names, below)) {
      throw new FormatError(
        `${show(line.text)} starts a matrix, but no adjacency matrix. That has the same labels on its rows and its ` +
          'columns, and only numbers inside. If the rows are edges, name two columns source and target.',
        line.number,
      );
    }
    if (!hasCorner && !isAboveNumbers(below, names.length) && !this.hasHeaderWords(index, names, named))
      return undefined;

    // Words above rows with spaces may as well be a title, so they name no attribute.
    if (separator === ' ' && !hasCorner && !named && (names.length === 2 || !names.some(isKnownName))) {
      if (names.length === 2) return undefined;
      checkTitle(lines.slice(0, index), lines.slice(index + 1), separator);
      return { separator, skipped: index + 1, source: 0, target: 1 };
    }
    // pandas and R number the columns that have no name.
    const isNumbered =
      hasCorner && names.slice(1).every((name, column) => name === `${column}` || name === `V${column + 1}`);
    if (isNumbered && names.length <= 4) {
      return underHeader(lines, index, separator, ['', '', '', 'weight'].slice(0, names.length), [1, 2]);
    }
    const ends = isNumbered ? undefined : (named?.ends ?? endsByElimination(names, below));
    if (ends) return underHeader(lines, index, separator, names, ends);
    throw new FormatError(
      `the header ${show(line.text)} does not tell which two columns hold the nodes. Name them source and target. ` +
        'An adjacency matrix needs the same labels on its rows and its columns.',
      line.number,
    );
  }

  /** Whether a line has the usual words of a header, and no node below is named so, or so but for its number. */
  private hasHeaderWords(index: number, names: Fields, named: NamedEnds | undefined): boolean {
    const { lines, separator } = this;
    const stemOf = (name: string | undefined): string | undefined => name?.replace(/\d+$/, '');
    const stems = (named?.ends ?? [0, 1]).map((column) => stemOf(names[column]));
    const isWide =
      index === 0 && names.filter(Boolean).length > 2 && (named !== undefined || names.some(isKnownName));
    const isTerse = index === 0 && /^(u v|i j|v1 v2)$/i.test(names.join(' '));
    if (!named?.isSure && !isWide && !isTerse) return false;
    const isRepeat = (fields: Fields): boolean => fields.join() === this.rows[index].join();
    if (
      this.rows
        .slice(index + 1)
        .some((fields) => !isRepeat(fields) && fields.some((field) => field && stems.includes(stemOf(field))))
    )
      return false;
    const rest = lines.slice(SAMPLE_LINES).filter(({ text }) => text !== lines[index].text);
    if (mentions(rest, separator, names.slice(0, 2))) return false;
    if (isTerse && separator === ' ') throw edgeOr('a header', lines[index]);
    return true;
  }

  /** pandas numbers the columns that have no name, which shows above nodes that are no numbers. */
  hasColumnNumbers(): boolean {
    const [first = [], ...below] = this.rows;
    const isNamed = ([source, target]: Fields): boolean => !isNumeric(source) && !isNumeric(target);
    return (
      this.separator !== ' ' &&
      /^0,1(,2)?$/.test(first.join()) &&
      below.length > 1 &&
      below.every(isNamed) &&
      !mentions(this.lines.slice(SAMPLE_LINES), this.separator, ['0', '1'])
    );
  }

  /** Without a header, a title shows by being text that is no edge, above rows of numbers. */
  titleLength(): number {
    const { rows, lines } = this;
    const length = rows.findIndex(hasNumericEnds);
    if (length <= 0 || length > TITLE_LINES || !rows.slice(length).every(hasNumericEnds)) return 0;
    const isEdge = (fields: Fields): boolean =>
      fields.length === 2 || (fields.length > 2 && fields.length < 5 && fields.slice(2).every(isNumeric));
    const doubtful = rows.slice(0, length).findIndex(isEdge);
    if (doubtful < 0) return rows.slice(0, length).some(([first]) => isNumeric(first)) ? 0 : length;
    // Named nodes may lead into numbered ones, as in `s 1`, but the word of a title such as `Graph 1` is not used again.
    const words = rows[doubtful].slice(0, 2).filter((field) => !isNumeric(field));
    const isNode = words.length === 1 && /^(.|src|source|sink|start|end|root)$/i.test(words[0] ?? '');
    if (isNode || mentions(lines.slice(doubtful + 1), this.separator, words)) return 0;
    throw edgeOr('a header', lines[doubtful]);
  }
}
