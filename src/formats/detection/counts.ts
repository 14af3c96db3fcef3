import type { GraphData } from '../../graphology/graph-data.js';
import { ConstraintError } from '../../input/constraint-error.js';
import { show } from '../../input/wording.js';
import { DECLARE, FormatError } from '../format-error.js';
import { readPlain } from '../plain/read.js';
import { formatOfFile } from '../table.js';
import { isCount, type WordRow, wordRows } from '../words.js';
import { METIS, refusalOf } from './foreign.js';
import { fitOfMetis } from './metis.js';
import { isClosed, type Table, type Verdict } from './word-table.js';

function asPlain(text: string): GraphData[] | undefined {
  try {
    return readPlain(text);
  } catch (error) {
    if (error instanceof ConstraintError) return undefined;
    throw error;
  }
}

/** A first line of counts: plain, or METIS, or one of them with a fault. */
export function counts(table: Table): Verdict {
  const { body, rows, hasHeader, file } = table;
  const [header] = rows;
  if (hasHeader || !header.words.every(isCount)) return undefined;
  const metis = fitOfMetis(body, header);
  const graphs = asPlain(body);
  // The triangle is the same graph in both.
  if (metis === 'valid' && !(graphs && (header.words[0] === '3' || formatOfFile(file) === 'plain'))) {
    throw refusalOf(METIS, graphs ? ' If it is the counts above the edges, name the format plain.' : '');
  }
  if (graphs) return header.words.length === 1 ? underOneCount(table, graphs[0]) : plainOrEdges(rows, graphs);
  const areLists = rows.some(({ words }) => words.length === 1) && isClosed(wordRows(body));
  if (metis && (!areLists || /\.(graph|metis|chaco)$/i.test(file ?? ''))) throw refusalOf(METIS);
  if (areLists) return undefined;
  return header.words.length === 1 ? 'plain' : checkCounts(table);
}

/** A lone count is that of the nodes. Throws if it counts the edges too, and the last nodes would have none. */
function underOneCount({ rows: [header, second] }: Table, { order, ends }: GraphData): Verdict {
  if (second?.words.length === 1 || ends.length !== 2 * order || order === 0 || ends.includes(order - 1))
    return 'plain';
  throw new FormatError(
    `${order} could count the nodes or the edges. If it counts the edges, put # before it. If not, name the format plain.`,
    header.line,
  );
}

/** Counts fit a short edge list by chance, but hardly one of this many rows, graph after graph. */
const CONVINCING_ROWS = 30;

/** For valid plain. As an edge, `n m` would be no loop and no repeat, and would not skip a node's number. */
function plainOrEdges([header, ...rest]: readonly WordRow[], graphs: readonly GraphData[]): Verdict {
  const [order, size] = header.words.map(Number);
  if (rest.some(({ words }) => words.length !== 2)) return 'plain';
  if (size === 0 && rest.length < CONVINCING_ROWS) return undefined;
  const isRepeat = ({ words }: WordRow): boolean =>
    words.toSorted().join() === header.words.toSorted().join();
  const highest = graphs[0].keys ? order : order - 1;
  const isPlain =
    graphs.length > 1
      ? rest.length >= CONVINCING_ROWS || size > order + 3
      : size === order || size > highest + 1 || (size > 2 && rest.some(isRepeat));
  return isPlain ? 'plain' : ['edgelist', 'plain'];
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
  // Matrix Market without its banner starts with `n n m`.
  const size = numbers[numbers.length === 3 && numbers[0] === numbers[1] ? 2 : 1];
  const isFull = highest === order || highest === order - 1;
  const isCounted =
    size === count &&
    (numbers.length === 2 || size > 3 || second?.words.length === 2) &&
    (isFull || nodes.size === order);
  const isMiscounted =
    numbers.length === 2 &&
    isFull &&
    (size > order + 1 || (size >= order && count === 2 * size) || second?.words.length === 3);
  if (count < 2 || !(isCounted || isMiscounted)) return undefined;
  const fault = isCounted ? '' : `, though ${count} rows follow and not ${size}`;
  throw new FormatError(
    `${show(header.text)} could be an edge or the counts of nodes and edges${fault}. ` +
      `If it is no edge, put # before it. If it is one, ${DECLARE}.`,
    header.line,
  );
}
