import { addIfNew } from '../../algorithms/lists.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { piecesOf } from '../adjacency/marked-lists.js';
import { DECLARE, FormatError } from '../format-error.js';
import { isCount } from '../words.js';
import { namesTotal } from './column-names.js';
import { SPREADSHEET_ERROR } from './rows.js';
import { isNumeric } from './weights.js';

// Almost any two columns read as edges. Where no comment declares the graph, the keys that come out are
// the evidence that a table was something else.

/** What arrows, tables, tuples, calls and lists leave in a key: `->`, `---`, `(0`, `edge(0`, `<0` and `0:`. */
const NOTATION = /^(<?--?>|→|:?--+:?|[([][^)\]]+|(- )?[\w.]*[([{<]\d+|[a-z_][\w.]*\(\w+|\w+:|\d+\))$/;
/** What stands for no node, or for a count or a sum. */
const PLACEHOLDER = /^(n\/?a|nan|null|none|total|sum|edges|rows)$/i;

/** Keys are text, so what a spreadsheet or another notation has added to one would make a new node. */
export function checkSpelling(key: string, known: ReadonlyMap<string, number>, line: number): void {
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

/** Throws if the keys together show that the rows are no edges. `lineOf` gives the line of an edge. */
export function checkKeys({ keys = [], ends }: GraphData, lineOf: (edge: number) => number): void {
  const [key, doubt] =
    placeholderIn(keys, ends) ?? totalIn(keys, ends) ?? listIn(keys, ends) ?? coordinateIn(keys, ends) ?? [];
  if (key === undefined) return;
  throw new FormatError(
    `${show(key)} ${doubt} If it is a node, ${DECLARE}.`,
    lineOf(ends.indexOf(keys.indexOf(key)) >> 1),
  );
}

type Doubt = [key: string, doubt: string] | undefined;

function placeholderIn(keys: readonly string[], ends: GraphData['ends']): Doubt {
  const [key, other] = keys.filter((each) => !isCount(each));
  const isEndMark = key === '-1' && ends.slice(-2).every((node) => keys[node] === key);
  return keys.length > 3 && key !== undefined && other === undefined && (isEndMark || PLACEHOLDER.test(key))
    ? [key, 'among numbered nodes looks like a missing value or a last line. Remove its row.']
    : undefined;
}

/** The last row starts with a word for sums, and names no node of the other rows, unless by a number. */
function totalIn(keys: readonly string[], ends: GraphData['ends']): Doubt {
  const last = ends.length - 2;
  if (last < 4) return undefined;
  const [source, target] = [keys[ends[last]], keys[ends[last + 1]]];
  const isNew = (dart: number): boolean => ends.indexOf(ends[dart]) === dart;
  return namesTotal(source) && isNew(last) && (isNew(last + 1) || isNumeric(target))
    ? [source, 'looks like the start of a row of sums. Remove that row.']
    : undefined;
}

/** Each row has another source, and many targets consist of sources, or of numbers like them. */
function listIn(keys: readonly string[], ends: GraphData['ends']): Doubt {
  const heads = new Set<string>();
  for (let dart = 0; dart < ends.length; dart += 2) {
    if (!addIfNew(heads, keys[ends[dart]])) return undefined;
  }
  const lists: string[] = [];
  for (let dart = 0; dart < ends.length; dart += 2) {
    const [head, target] = [keys[ends[dart]], keys[ends[dart + 1]]];
    const pieces = /[\s,;|]/.test(target) ? piecesOf(target) : [];
    const isNode = (piece: string): boolean => heads.has(piece) || (isCount(head) && isCount(piece));
    if (pieces.length > 1 && pieces.every(isNode) && !heads.has(target)) lists.push(target);
  }
  return lists.length > Math.max(1, heads.size / 4)
    ? [lists[0], "looks like a list of neighbors. Write such rows as '0: 3 4 5'."]
    : undefined;
}

/** No two rows share a value, and their second fields have fractions. */
function coordinateIn(keys: readonly string[], ends: GraphData['ends']): Doubt {
  const areFractions =
    keys.length === ends.length &&
    keys.length > 4 &&
    keys.every((key, node) => node % 2 === 0 || (/^-?\d*\.\d*[1-9]/.test(key) && isNumeric(key)));
  return areFractions
    ? [keys[1], 'looks like a coordinate or a measurement. Give the table of edges.']
    : undefined;
}
