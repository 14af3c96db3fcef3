import { addIfNew } from '../../algorithms/lists.js';
import type { Line } from '../edgelist/rows.js';

// People set a node apart from its neighbors by all sorts of marks: `0;3,4,5`, `a:d e f`, `0 = [3, 4, 5]`,
// `0,"3 4 5"`. By its first mark, such a line is an edge to a node named `3,4,5`.

/** A node and its neighbors. */
export interface List {
  readonly line: number;
  readonly head: string;
  readonly neighbors: string[];
}

const MARKS = /[\s,;|:="'[\]]+/g;

/** The words of a text, whatever marks part them. */
export function piecesOf(text: string): string[] {
  return text.split(MARKS).filter(Boolean);
}

/** What stands between the words of a text, spaces and quotes aside. */
export function marksOf(text: string): string[] {
  return Array.from(text.matchAll(MARKS))
    .filter(({ 0: mark, index }) => index > 0 && index + mark.length < text.length)
    .map(([mark]) => mark.replace(/[ "']/g, ''));
}

/**
 * The lists, if taking every mark for a separator gives each node one line of its own. The first line may be
 * a header.
 */
export function markedLists(lines: Iterable<Line>): List[] | undefined {
  const lists: List[] = [];
  const heads = new Set<string>();
  for (const { number, text } of lines) {
    const [head, ...neighbors] = piecesOf(text);
    if (head === undefined || !addIfNew(heads, head)) return undefined;
    lists.push({ line: number, head, neighbors });
  }
  const isClosed = ({ neighbors }: List): boolean => neighbors.every((neighbor) => heads.has(neighbor));
  const [first, ...rest] = lists;
  if (rest.length < 2 || !rest.every(isClosed)) return undefined;
  if (isClosed(first)) return lists;
  const isHeader =
    first.neighbors.length === 1 &&
    /^(neighbo|adj|friends|nachbarn|voisins|vecinos)/i.test(first.neighbors[0]) &&
    rest.every(({ neighbors }) => !neighbors.includes(first.head));
  return isHeader ? rest : undefined;
}
