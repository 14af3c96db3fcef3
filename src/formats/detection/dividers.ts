import { addIfNew } from '../../algorithms/lists.js';
import { linesOf } from '../decode.js';
import { SAMPLE_LINES } from '../edgelist/rows.js';
import { isNumeric } from '../edgelist/weights.js';
import { DECLARE } from '../format-error.js';
import { firstOf, isCount, wordRows, wordsOf } from '../words.js';
import { LGL, refusalOf, TGF } from './foreign.js';
import type { Table } from './word-table.js';

// Two foreign formats give a meaning to lines that start with #, which are comments in an edge list.

/** TGF lists each node with its label, then a lone `#`, then the edges. */
export function trivialGraphFormat({ whole, hasHeader }: Table): undefined {
  const divider = /^[ \t]*#[ \t,;]*$/m.exec(whole);
  if (!divider || hasHeader) return undefined;
  const ids = new Set<string>();
  let hasLabels = true;
  for (const { words } of wordRows(whole.slice(0, divider.index))) {
    if (!addIfNew(ids, words[0])) return undefined;
    hasLabels &&= isCount(words[0]) && !isNumeric(words[1]);
  }
  const edges = firstOf(wordRows(whole.slice(divider.index)), SAMPLE_LINES);
  const joinsIds = edges.length > 0 && edges.every(({ words }) => ids.has(words[0]) && ids.has(words[1]));
  if (joinsIds || (hasLabels && ids.size > 0)) throw refusalOf(TGF, ` If it is an edge list, ${DECLARE}.`);
  return undefined;
}

/** LGL has a line `# node`, and below it each neighbor, perhaps with a weight. */
export function largeGraphLayout({ whole, rows, hasHeader }: Table): undefined {
  if (hasHeader || !/^\s*# \S+[ \t]*[\r\n]/.test(whole) || rows.some(({ words }) => words.length > 2))
    return undefined;
  const [heads, neighbors] = [[] as string[], new Set<string>()];
  for (const line of firstOf(linesOf(whole), SAMPLE_LINES)) {
    const [first, second] = wordsOf(line);
    if (first === '#') heads.push(second);
    else if (first === heads.at(-1) || (second !== undefined && !isNumeric(second))) return undefined;
    else neighbors.add(first);
  }
  if (heads.length < 2 || !heads.some((head) => neighbors.has(head))) return undefined;
  throw refusalOf(LGL, ` If it is an edge list, ${DECLARE}.`);
}
