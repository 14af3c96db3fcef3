import { addIfNew, firstRepeatIn } from '../../algorithms/lists.js';
import { ConstraintError } from '../../input/constraint-error.js';
import { show } from '../../input/wording.js';
import { areNeighborRows, isSymmetric } from '../adjacency/mentions.js';
import { COLON_LIST, readAdjacency } from '../adjacency/read.js';
import { linesOf } from '../decode.js';
import { endsNamedIn, namesBothEnds } from '../edgelist/column-names.js';
import { arePairsAfterFirst, isRunning } from '../edgelist/end-columns.js';
import { SAMPLE_LINES, TITLE_LINES } from '../edgelist/rows.js';
import { isNumeric } from '../edgelist/weights.js';
import { ambiguity, DECLARE, FormatError } from '../format-error.js';
import type { GraphData } from '../graph-data.js';
import { findMatrix, looksLikeAdjacency } from '../matrix/dense.js';
import { plantriLists } from '../nauty/plantri.js';
import type { Reading } from '../options.js';
import { readPlain } from '../plain/read.js';
import { formatOfFile, type ReadableFormat } from '../table.js';
import { firstOf, isCount, type WordRow, wordRows } from '../words.js';
import { METIS, refusalOf, TGF } from './foreign.js';
import { fitOfMetis } from './metis.js';

// Rows of bare words have no signature, and several formats may fit the same rows. Each rule below knows
// one shape. The first that applies decides, and what none applies to is an edge list.

interface Table {
  readonly whole: string;
  /** The text with empty lines in place of a title. */
  readonly body: string;
  /** The first rows of the body. */
  readonly rows: readonly WordRow[];
  /** Whether a line above the body names its columns. */
  readonly hasHeader: boolean;
  readonly file?: string;
}

type Candidate = Parameters<typeof ambiguity>[1][number];
/** A format, or several that fit equally. A rule throws where it knows that no reading is safe. */
type Rule = (table: Table) => ReadableFormat | Candidate[] | undefined;

const RULES: readonly Rule[] = [
  plantri,
  colonLists,
  dimacsLines,
  trivialGraphFormat,
  matrix,
  counts,
  bareLists,
  oddColumns,
];

export function formatOfTable(
  whole: string,
  { file, prefer, warn }: Reading,
): { format: ReadableFormat; text: string } {
  const all = firstOf(wordRows(whole), SAMPLE_LINES);
  const title = titleLengthOf(all);
  const rows = all.slice(title);
  if (rows.length === 0) return { format: 'edgelist', text: whole };
  const blanks = title > 0 ? rows[0].line - 1 : 0;
  const body =
    blanks > 0 ? Array.from(linesOf(whole), (line, index) => (index < blanks ? '' : line)).join('\n') : whole;
  const table = { whole, body, rows, hasHeader: hasHeader(all, title), file };
  const choose = (fits: Candidate[]): Candidate => {
    const [byName, preferred] = [formatOfFile(file), prefer].map((wanted) =>
      fits.find((name) => name === wanted),
    );
    if (byName) return byName;
    const doubt = ambiguity(`the rows from ${show(rows[0].text)} on`, fits, rows[0].line);
    if (!preferred) throw doubt;
    warn?.(`${doubt.message} It was read as ${preferred}.`);
    return preferred;
  };
  for (const rule of RULES) {
    const fits = rule(table);
    if (fits === undefined) continue;
    const format = typeof fits === 'string' ? fits : choose(fits);
    // These two find their own headers.
    return { format, text: format === 'edgelist' || format === 'matrix' ? whole : body };
  }
  return { format: 'edgelist', text: whole };
}

/** A title is a few lines of words above lines that start with a number, or with DIMACS's `e`, or are lists. */
function titleLengthOf(rows: readonly WordRow[]): number {
  const kinds = [
    ({ words }: WordRow): boolean => isNumeric(words[0].replace(/:.*/, '')),
    ({ words }: WordRow): boolean =>
      /^[eac]$/i.test(words[0]) && (isCount(words[1]) || /^c$/i.test(words[0])),
    ({ text }: WordRow): boolean => COLON_LIST.test(text),
  ];
  for (const isData of kinds) {
    const length = rows.findLastIndex((row) => !isData(row)) + 1;
    if (
      length <= TITLE_LINES &&
      length < rows.length &&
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
  if (above.words.length === first.words.length - 1 && isRunning(body, 0) && arePairsAfterFirst(body, true))
    return true;
  const isAlike =
    above.words.length === first.words.length && [above, first].every(({ text }) => /[,;\t|]/.test(text));
  return (
    isAlike ||
    startsEmpty(above) ||
    /^\s*"/.test(above.text) ||
    (above.words.length <= first.words.length && endsNamedIn(above.words) !== undefined)
  );
}

function plantri({ rows }: Table): 'plantri' | undefined {
  const lists = plantriLists(rows[0].text);
  return lists && lists.length > 1 && lists[0].length > 0 && rows.every(({ words }) => isCount(words[0]))
    ? 'plantri'
    : undefined;
}

/** `0: 3 4 5`, perhaps under the counts. Settings such as `name: x` look alike, but name no node twice. */
function colonLists({ rows }: Table): 'adjacency' | undefined {
  const lists = rows[0].words.every(isCount) ? rows.slice(1) : rows;
  if (lists.length === 0 || !lists.every(({ text }) => COLON_LIST.test(text))) return undefined;
  const words = lists.flatMap(({ text }) => text.split(/[\s,;:[\]'"]+/).filter(Boolean));
  return firstRepeatIn(words) >= 0 || words.every(isCount) || lists.length === 1 ? 'adjacency' : undefined;
}

/** DIMACS without its line `p`. */
function dimacsLines({ rows }: Table): 'dimacs' | undefined {
  const edges = rows.filter(({ words }) => !/^c$/i.test(words[0]));
  const isEdge = ({ words: [tag, source, target] }: WordRow): boolean =>
    /^[ea]$/i.test(tag) && tag === edges[0].words[0] && isCount(source) && isCount(target);
  // Weighted edges from nodes named a and c look the same, but have no comment.
  const hasEdgeAtC = rows.some(
    ({ words }) => /^c$/i.test(words[0]) && words.length === 3 && isNumeric(words[2]),
  );
  return edges.length > 0 && edges.every(isEdge) && !hasEdgeAtC ? 'dimacs' : undefined;
}

/** TGF lists each node with its label, then a lone `#`, then the edges. */
function trivialGraphFormat({ body, hasHeader }: Table): undefined {
  const divider = /^[ \t]*#[ \t,;]*$/m.exec(body);
  if (!divider || hasHeader) return undefined;
  const ids = new Set<string>();
  let hasLabels = false;
  for (const { words } of wordRows(body.slice(0, divider.index))) {
    if (!addIfNew(ids, words[0])) return undefined;
    hasLabels ||= isCount(words[0]) && !isNumeric(words[1]);
  }
  const edges = firstOf(wordRows(body.slice(divider.index)), SAMPLE_LINES);
  const joinsIds = edges.every(({ words }) => ids.has(words[0]) && ids.has(words[1]));
  if (hasLabels || (edges.length > 0 && joinsIds))
    throw refusalOf(TGF, ` If it is an edge list, ${DECLARE}.`);
  return undefined;
}

function matrix({ whole, rows, hasHeader }: Table): ReturnType<Rule> {
  const found = findMatrix(whole);
  if (!found) return undefined;
  if (found.isEvident) return 'matrix';
  const { entries, labels } = found;
  const first = rows[0].words;
  if (
    labels &&
    entries.length < 4 &&
    (namesBothEnds(labels) || endsNamedIn(labels)?.isSure || /^u v/i.test(labels.join(' ')))
  )
    return undefined;
  if (!looksLikeAdjacency(found)) {
    return entries.length > 4 && !hasHeader && !isClosed(rows) ? ['matrix', 'adjacency'] : undefined;
  }
  if (entries.flat().includes(-1)) {
    throw new FormatError(
      'in this matrix, -1 could be a weight or no edge. Write 0 for no edge, or name the format matrix.',
      rows[0].line,
    );
  }
  if (entries.length > 3 || labels) return 'matrix';
  return first.length < 3 ? ['plain', 'matrix'] : ['edgelist', 'matrix'];
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ConstraintError) return undefined;
    throw error;
  }
}

/** A first line of counts: plain, or METIS, or one of them with a fault. */
function counts(table: Table): ReturnType<Rule> {
  const { body, rows, hasHeader, file } = table;
  const [header, ...rest] = rows;
  if (hasHeader || !header.words.every(isCount)) return undefined;
  const [order, size] = header.words.map(Number);
  const metis = fitOfMetis(body, header);
  const graphs = attempt(() => readPlain(body));
  const isMetisFile = /\.(graph|metis|chaco)$/i.test(file ?? '');
  if (metis === 'valid' && !(graphs && (order === 3 || formatOfFile(file) === 'plain'))) {
    throw refusalOf(METIS, graphs ? ' If it is the counts above the edges, name the format plain.' : '');
  }
  if (!graphs) {
    if (isClosed(wordRows(body)) && rows.some(({ words }) => words.length === 1) && !isMetisFile)
      return undefined;
    if (metis || isMetisFile) throw refusalOf(METIS);
    return header.words.length === 1 ? 'plain' : checkCounts(table);
  }
  if (header.words.length === 1) {
    const lists = rest.map(({ words }) => words);
    if (order > 3 && order === rest.length && [0, 1].some((first) => areNeighborRows(lists, first))) {
      throw new FormatError(
        "these rows could be edges, or each node's neighbors. Write lists such as '0: 3 4 5', or name the format plain.",
        rest[0].line,
      );
    }
    return 'plain';
  }
  if (rest.length === 0) return size > 0 ? undefined : 'edgelist';
  // As an edge, `n m` would be no loop and no repeat, and would not lead to a node beyond all the others.
  const isEdgeAgain = ({ words }: WordRow): boolean =>
    words.toSorted().join() === header.words.toSorted().join();
  if (size >= order || rest.some(({ words }) => words.length !== 2) || rest.some(isEdgeAgain)) return 'plain';
  const isJoined = graphs.some(({ keys, ends }) =>
    ends.some((node) => header.words.includes(keys?.[node] ?? `${node}`)),
  );
  if (graphs.length > 1)
    return graphs.every(({ ends }) => ends.length > 0) ? ['edgelist', 'plain'] : undefined;
  return size === 0 ? undefined : isJoined ? ['edgelist', 'plain'] : 'plain';
}

/** Throws if a first row that plain refuses looks like counts all the same. */
function checkCounts({ body, rows: [header, second] }: Table): undefined {
  const numbers = header.words.map(Number);
  const [order] = numbers;
  const nodes = new Set<string>();
  let [count, highest] = [-1, 0];
  for (const { words } of wordRows(body)) {
    if (++count === 0) continue;
    nodes.add(words[0]).add(words[1]);
    if (nodes.size > order + 1) return undefined;
    highest = Math.max(highest, Number(words[0]), Number(words[1]));
  }
  const size = numbers[numbers.length === 3 && numbers[0] === numbers[1] ? 2 : 1];
  const isFull = highest === order || highest === order - 1;
  const isCounted = count > 1 && size === count && (isFull || nodes.size === order);
  const isOdd =
    numbers.length === 2 && count > 1 && isFull && (size > order + 1 || second.words.length === 3);
  if (!isCounted && !isOdd) return undefined;
  const fault = isCounted ? '' : `, though ${count} rows follow and not ${size}`;
  throw new FormatError(
    `${show(header.text)} could be an edge or the counts of nodes and edges${fault}. If it is no edge, put # before it. If it is one, ${DECLARE}.`,
    header.line,
  );
}

/** Whether each row starts with another node, and each node starts a row. */
function isClosed(rows: Iterable<WordRow>): boolean {
  const [heads, named] = [new Set<string>(), new Set<string>()];
  for (const { words } of rows) {
    if (!addIfNew(heads, words[0])) return false;
    for (const word of words) named.add(word);
  }
  return named.size === heads.size;
}

/** Lists of neighbors without colons, as NetworkX writes them under a comment with the time. */
function bareLists({ body, rows, hasHeader, file }: Table): ReturnType<Rule> {
  if (formatOfFile(file) === 'adjacency' || /^#.*[\r\n]+# GMT \w{3} /.test(body)) return 'adjacency';
  if (rows.some(({ text }) => text.includes('"'))) return undefined;
  const widths = new Set(rows.map(({ words }) => words.length));
  const areAlike = rows.every(({ words }) =>
    words.every(
      (word) => isCount(word) === isCount(rows[0].words[0]) && !/[{(]|^\d*[.,]\d|^<?-+>?$/.test(word),
    ),
  );
  if (hasHeader || !areAlike || rows.length < 2 || (widths.size === 1 && rows[0].words.length < 3))
    return undefined;
  if (
    firstRepeatIn(rows.map(({ words }) => words[0])) >= 0 ||
    rows.some(({ words }) => firstRepeatIn(words) >= 0)
  )
    return undefined;
  const couldBeEdges = [...widths].every((width) => width === 2 || width === 3) && isCount(rows[0].words[0]);
  const isWhole = isClosed(wordRows(body));
  if (!couldBeEdges) return isWhole ? 'adjacency' : undefined;
  if (widths.size > 1)
    return isWhole ||
      rows.every(
        ({ words }) => words.length < 3 || rows.some((other) => other.words.slice(0, 2).includes(words[2])),
      )
      ? ['edgelist', 'adjacency']
      : undefined;
  const mentions = isWhole
    ? attempt((): GraphData[] => [...readAdjacency(body, { directed: true })])?.[0]
    : undefined;
  return mentions && isSymmetric(mentions) ? ['edgelist', 'adjacency'] : undefined;
}

/** Throws if, without a header, the first two columns might not be the ends. */
function oddColumns({ whole, rows, hasHeader, file }: Table): undefined {
  const all = rows.map(({ words }) => words);
  const width = all[0].length;
  if (hasHeader || width < 3 || width > 4 || all.some(({ length }) => length !== width)) return undefined;
  const refuse = (cause: string): never => {
    throw new FormatError(
      `${cause} Name the columns in a header, with source and target among them, or name the format.`,
      rows[0].line,
    );
  };
  const isConstant = (column: number): boolean =>
    all.length > 1 && all.every((words) => words[column] === all[0][column] && isCount(words[2]));
  if (isConstant(0) && /^(edge|arc|link)$/i.test(all[0][0]))
    refuse(`${show(all[0][0])} could be a node, or only a tag.`);
  if (isConstant(1) && /^\p{L}/u.test(all[0][1]) && isCount(all[0][0]))
    refuse(`${show(all[0][1])} could be a node, or a relation as in SIF.`);
  if (!all.every((words) => words.slice(0, 3).every(isNumeric))) return undefined;
  const hasClock = width === 4 && all.every(([, , , time]) => !isNumeric(time) || Number(time) >= 1e8);
  if (hasClock || formatOfFile(file) === 'edgelist' || /^% *a?sym /.test(whole)) return undefined;
  if (isRunning(all, 0) && arePairsAfterFirst(all, width === 3))
    refuse('the first column could number the rows, or hold nodes.');
  if (width === 3) return undefined;
  const hasRepeatedHead = firstRepeatIn(all.map(([head]) => head)) >= 0;
  const highest = Math.max(...all.flatMap(([source, target]) => [Number(source), Number(target)]));
  const isBeyondNodes = all.every(([, , , time]) => Number(time) > 10 * highest);
  if (!isBeyondNodes && (!hasRepeatedHead || all.flat().every((word) => word === '0' || word === '1'))) {
    refuse(
      'these rows could be edges with a weight and a time, or lists of neighbors (the format adjacency).',
    );
  }
  return undefined;
}
