import { checkHeap } from '../../graphology/heap.js';
import { areNeighborRows } from '../adjacency/mentions.js';
import { linesOf } from '../decode.js';
import { isComment } from '../edgelist/rows.js';
import { isNumeric } from '../edgelist/weights.js';
import { isCount, type WordRow, wordsOf } from '../words.js';

// METIS and Chaco start with `n m`, and perhaps three flags and a count of weights. Line i then lists the
// neighbors of node i, from 1, so an empty line is a node without any.

/** The heap that a row and a word take here. */
const ROW_BYTES = 200;
const WORD_BYTES = 50;

/**
 * Whether a text is a valid file of METIS, or only has its outline: a line for each node, which answer
 * each other or have unequal lengths. Undefined if it has neither.
 */
export function fitOfMetis(text: string, header: WordRow): 'valid' | 'outline' | undefined {
  const { words } = header;
  const [order, size] = words.map(Number);
  const [, , flags = '0', weightCount = '1'] = words;
  if (
    words.length < 2 ||
    words.length > 4 ||
    !words.every(isCount) ||
    !/^[01]{1,3}$/.test(flags) ||
    order < 2
  )
    return undefined;
  const all: string[][] = [];
  let [line, filled, bytes] = [0, 0, 0];
  for (const whole of linesOf(text)) {
    if (++line <= header.line || isComment(whole)) continue;
    const row = wordsOf(whole);
    if (row.length > 0 && (++filled > order || !row.every(isNumeric))) return undefined;
    bytes += ROW_BYTES + WORD_BYTES * row.length;
    if (all.push(row) % 10_000 === 0)
      checkHeap(`telling the format of ${all.length} rows`, text.length + bytes);
  }
  const rows = filled === order ? all.filter((row) => row.length > 0) : all.slice(0, order);
  if (
    rows.length < order - 1 ||
    all.slice(filled === order ? all.length : order).some((row) => row.length > 0)
  )
    return undefined;
  const [hasSize, hasWeights, hasEdgeWeights] = [...flags.padStart(3, '0')].map(Number);
  const lists = rows.map((row) =>
    row
      .slice(hasSize + hasWeights * Number(weightCount))
      .filter((_, place) => !hasEdgeWeights || place % 2 === 0),
  );
  if (lists.flat().length === 2 * size && areNeighborRows(lists, 1)) return 'valid';
  // Programs write the same with nodes from 0, or count each edge twice.
  if (rows.some(({ length }) => length > 2) && [0, 1].some((first) => areNeighborRows(lists, first)))
    return 'outline';
  const lengths = new Set(rows.map(({ length }) => length));
  return rows.length === order && lengths.size > 1 && !(lengths.size === 2 && lengths.has(0))
    ? 'outline'
    : undefined;
}
