import { firstRepeatIn } from '../../algorithms/lists.js';
import { markedLists, marksOf } from '../adjacency/marked-lists.js';
import { areNeighborRows } from '../adjacency/mentions.js';
import { COLON_LIST } from '../adjacency/read.js';
import { isRunning } from '../edgelist/end-columns.js';
import { contentLines } from '../edgelist/rows.js';
import { FormatError } from '../format-error.js';
import { formatOfFile } from '../table.js';
import { isCount, type WordRow, wordRows } from '../words.js';
import { isClosed, type Table, type Verdict } from './word-table.js';

/** `0: 3 4 5`, perhaps under the counts. Settings such as `name: x` look alike, but name no node twice. */
export function colonLists({ rows, file }: Table): Verdict {
  const lists = rows[0].words.every(isCount) ? rows.slice(1) : rows;
  if (lists.length === 0 || !lists.every(({ text }) => COLON_LIST.test(text))) return undefined;
  const areBits = ({ words }: WordRow): boolean =>
    words.length === lists.length + 1 && words.slice(1).every((word) => word === '0' || word === '1');
  if (lists.length > 2 && lists.every(areBits)) return 'matrix';
  const fields = lists.map(({ text }) => text.split(/[\s,;:[\]'"]+/).filter(Boolean));
  if (lists === rows && formatOfFile(file) !== 'adjacency' && areNumberedPairs(fields)) {
    throw new FormatError(
      'these rows could be numbered edges, or nodes with two neighbors each. If they are edges, remove the ' +
        'numbers and colons. If not, name the format adjacency.',
      lists[0].line,
    );
  }
  const words = fields.flat();
  return firstRepeatIn(words) >= 0 || words.every(isCount) || lists.length === 1 ? 'adjacency' : undefined;
}

/** Whether rows are counted off and hold different pairs, and their numbers would make strange nodes. */
function areNumberedPairs(rows: readonly string[][]): boolean {
  if (!/^[01]$/.test(rows[0][0]) || !isRunning(rows) || rows.some(({ length }) => length !== 3)) return false;
  const pairs = rows.map((row) => row.slice(1));
  const items = [...new Set(pairs.flat())];
  const hasLoop = rows.some(([head], place) => pairs[place].includes(head));
  return (
    firstRepeatIn(pairs.map(String)) < 0 && (hasLoop || rows.length > items.length || !items.some(isCount))
  );
}

/** Lists in which one mark follows the node and another parts its neighbors, and each edge is at both its ends. */
export function listsWithMarks({ body, rows }: Table): Verdict {
  const hasTwoMarks = ({ text }: WordRow): boolean => new Set(marksOf(text)).size > 1;
  if (!rows.some(hasTwoMarks)) return undefined;
  const lists = markedLists(contentLines(body));
  if (!lists) return undefined;
  const places = new Map(lists.map(({ head }, place) => [head, place]));
  const numbered = lists.map(({ neighbors }) => neighbors.map((neighbor) => places.get(neighbor)));
  return areNeighborRows(numbered, 0) ? 'adjacency' : undefined;
}

/** Throws if each row could list the neighbors of the node that only its place names. */
export function unnamedLists({ rows, hasHeader, file }: Table): undefined {
  const isCounted = rows[0].words.join() === `${rows.length - 1}`;
  const lists = rows.slice(isCounted ? 1 : 0).map(({ words }) => words);
  if (
    hasHeader ||
    lists.every(({ length }) => length === 2) ||
    /^(edgelist|plain)$/.test(formatOfFile(file) ?? '')
  )
    return undefined;
  if (lists.length < 4 || ![0, 1].some((first) => areNeighborRows(lists, first))) return undefined;
  throw new FormatError(
    "each row could list a node's neighbors. Start it with that node, as in '0: 3 4 5'. If the rows are edges, name the format.",
    rows[0].line,
  );
}

/** A node and its neighbors in each row. NetworkX writes them under a comment with the time. */
export function bareLists({ body, rows, hasHeader, file }: Table): Verdict {
  if (formatOfFile(file) === 'adjacency' || /^#.*[\r\n]+# GMT \w{3} /.test(body)) return 'adjacency';
  const lists = rows.map(({ words }) => words);
  const isNumbered = isCount(lists[0][0]);
  const isNode = (word: string): boolean =>
    isCount(word) === isNumbered && !/[{(]|^\d*[.,]\d|^<?-+>?$/.test(word);
  const widths = new Set(lists.map(({ length }) => length));
  if (hasHeader || lists.length < 2 || (widths.size === 1 && lists[0].length < 3)) return undefined;
  if (rows.some(({ text, words }) => text.includes('"') || !words.every(isNode) || firstRepeatIn(words) >= 0))
    return undefined;
  if (firstRepeatIn(lists.map(([head]) => head)) >= 0) return undefined;
  const couldBeEdges = isNumbered && [...widths].every((width) => width === 2 || width === 3);
  if (!couldBeEdges) {
    if (!isClosed(wordRows(body))) return undefined;
    checkFirstList(body);
    return 'adjacency';
  }
  // A third number could be a weight. It is doubtful where only some rows have one, or where its own row answers.
  const neighbors = new Map(lists.map(([head, ...others]) => [head, others]));
  const isDoubtful =
    widths.size > 1
      ? lists.every(
          ([, , third]) => third === undefined || lists.some((list) => list.slice(0, 2).includes(third)),
        )
      : lists.every(([head, ...others]) => others.every((other) => neighbors.get(other)?.includes(head)));
  return isDoubtful ? ['edgelist', 'adjacency'] : undefined;
}

/** Throws if the first row is a number that counts the others, and occurs in none of them. */
function checkFirstList(body: string): void {
  const [{ line, words }, ...rest] = wordRows(body);
  const count = `${rest.length}`;
  if (words.join() !== count || rest.some((row) => row.words.includes(count))) return;
  throw new FormatError(
    `${count} could be the node count, or a node without edges. If it is the count, put # before it. ` +
      'If it is a node, name the format adjacency.',
    line,
  );
}
