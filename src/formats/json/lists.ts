import type { Attributes } from 'graphology-types';
import { firstRepeatIn } from '../../algorithms/lists.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { isAttributes } from '../../graphology/values.js';
import { show } from '../../input/wording.js';
import { areNeighborRows, graphOfMentions } from '../adjacency/mentions.js';
import { GraphBuilder } from '../builder.js';
import { endsNamedIn, namesBothEnds } from '../edgelist/column-names.js';
import { ambiguity, FormatError } from '../format-error.js';
import { graphOfMatrix, looksLikeAdjacency } from '../matrix/dense.js';
import { attributesOfPair } from './node-link.js';
import { itemsOf, nodeKeyOf, type Source } from './source.js';

/** What a list of lists can stand for. */
export type ListFormat = 'edgelist' | 'matrix' | 'adjacency';

/** Edges such as `[[0, 3], [0, 4]]`, or else the rows of a matrix, or each node's neighbors. */
export function readRows(rows: unknown[][], source: Source, format?: ListFormat): GraphData {
  const isSquare = rows.every(
    (row) => row.length === rows.length && row.every((entry) => typeof entry === 'number'),
  );
  const matrix = { entries: rows as number[][] };
  const first = [0, 1].find(
    (number) =>
      rows.every((row) => row.every(Number.isInteger) && firstRepeatIn(row) < 0) &&
      areNeighborRows(rows, number),
  );
  const arePairs = rows.every(({ length }) => length === 2 || length === 3);
  // The triangle is the same graph either way.
  const isTriangle = rows.length === 3 && rows.every(({ length }) => length === 2);
  const fits = [
    arePairs && ('edgelist' as const),
    isSquare && (looksLikeAdjacency(matrix) || rows.length > 3) && ('matrix' as const),
    first !== undefined && !isTriangle && ('adjacency' as const),
  ].filter((name) => name !== false);
  if (format === undefined && fits.length > 1) throw ambiguity('these lists', fits, source.line);
  const chosen = format ?? fits[0];
  if (chosen === 'matrix') {
    if (!isSquare)
      throw new FormatError(
        'an adjacency matrix has as many numbers in each row as it has rows.',
        source.line,
      );
    return graphOfMatrix(matrix, source.reading);
  }
  if (chosen === 'adjacency')
    return readNeighbors(Object.fromEntries(rows.map((row, node) => [node + (first ?? 0), row])), source);
  const builder = new GraphBuilder();
  for (const { item, line } of itemsOf(rows, source, 'edges')) {
    const pair = item as unknown[];
    const attributes = attributesOfPair(pair, line);
    builder.edge(
      builder.node(nodeKeyOf(pair[0], line), line),
      builder.node(nodeKeyOf(pair[1], line), line),
      line,
      pair.length > 2 ? { attributes } : {},
    );
  }
  return builder.finish(source.reading.directed);
}

/** Whether each member could be a node's neighbors: a list, or an object of weights or of attributes. */
export function holdsNeighbors(object: Attributes): boolean {
  const isNeighbors = (value: unknown): boolean =>
    Array.isArray(value)
      ? !value.some(isAttributes)
      : isAttributes(value) &&
        Object.values(value).every((edge) => typeof edge === 'number' || isAttributes(edge));
  const values = Object.values(object);
  return values.length > 0 && values.every(isNeighbors);
}

/** Whether the members are named as an edge's ends are, have one length, and name none of each other. */
function areColumns(object: Attributes): boolean {
  const names = Object.keys(object);
  const isNamed = namesBothEnds(names) || endsNamedIn(names)?.isSure || /^(u,v|i,j)\b/.test(names.join());
  if (!isNamed) return false;
  const columns = Object.values(object).map((column) =>
    Array.isArray(column) ? column : Object.keys(column),
  );
  return columns.every(
    (column) => column.length === columns[0].length && !column.some((key) => Object.hasOwn(object, key)),
  );
}

/** `{"a": ["b", "c"]}`, `{"a": {"b": 2.5}}` or `{"a": {"b": {"weight": 2.5}}}`. */
export function readNeighbors(object: Attributes, { line, reading }: Source): GraphData {
  const heads = Object.keys(object);
  if (areColumns(object)) {
    throw new FormatError(
      'this JSON looks like the columns of a table. Write it as a list of edges, or as CSV.',
      line,
    );
  }
  const builder = new GraphBuilder();
  for (const head of heads) builder.node(head, line);
  const mentionOf = (item: unknown): unknown[] => {
    // A pair is a node if it is listed as one, and otherwise a neighbor and a weight.
    if (!Array.isArray(item) || builder.has(nodeKeyOf(item, line))) return [item];
    if (item.length === 2 && typeof item[1] === 'number' && heads[0][0] !== '(') {
      if (typeof item[0] === 'string') return item;
      throw new FormatError(
        "these pairs could be a neighbor and a weight, in either order. Write a line 'u v weight' per edge.",
        line,
      );
    }
    if (heads[0][0] === '(') return [item];
    throw new FormatError(
      `${show(item)} is no neighbor. If these lists are the edges, give them alone, or under the name "edges".`,
      line,
    );
  };
  heads.forEach((head, node) => {
    const neighbors: unknown = object[head];
    for (const [key, extra] of Array.isArray(neighbors)
      ? neighbors.map(mentionOf)
      : Object.entries(neighbors as object)) {
      const attributes = typeof extra === 'number' ? { weight: extra } : (extra as Attributes | undefined);
      builder.edge(node, builder.node(nodeKeyOf(key, line), line), line, { attributes });
    }
  });
  return graphOfMentions(builder.finish(), reading.directed);
}
