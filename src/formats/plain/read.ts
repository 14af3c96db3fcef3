import { IntStack } from '../../algorithms/int-stack.js';
import { show } from '../../input/wording.js';
import { linesOf } from '../decode.js';
import { isComment } from '../edgelist/rows.js';
import { numberReader } from '../edgelist/weights.js';
import { checkSize, FormatError } from '../format-error.js';
import type { GraphData } from '../graph-data.js';
import type { ReadOptions } from '../options.js';

interface Row {
  readonly line: number;
  readonly fields: string[];
}

/**
 * Graphs one after another. Two terminals look like the next graph's `n m`, so the file is read as if each
 * graph had terminals where they fit, and then as if none had.
 */
export function readPlain(text: string, options: ReadOptions = {}): GraphData[] {
  const rows: Row[] = [];
  let line = 0;
  for (const whole of linesOf(text)) {
    line++;
    if (/\S/.test(whole) && !isComment(whole)) rows.push({ line, fields: whole.trim().split(/\s+/) });
  }
  try {
    return readAll(rows, options, true);
  } catch {
    return readAll(rows, options, false);
  }
}

function readAll(rows: Row[], { oneBased, directed = false }: ReadOptions, isEager: boolean): GraphData[] {
  const graphs: GraphData[] = [];
  for (let place = 0; place < rows.length;) {
    const { line, fields } = rows[place++];
    if (fields.length !== 2 || !fields.every((field) => /^\d+$/.test(field))) {
      throw new FormatError(
        `plain starts with the counts of nodes and edges, not ${show(fields.join(' '))}.`,
        line,
      );
    }
    const [order, size] = fields.map(Number);
    checkSize('this graph declares', order, size, line);
    const edges = rows.slice(place, (place += size));
    if (edges.length < size)
      throw new FormatError(`${size} edges are declared, but ${edges.length} follow.`, line);
    const nodeIn = (field: string, at: number): number => {
      if (/^\d+$/.test(field) && Number(field) <= order) return Number(field);
      throw new FormatError(`${show(field)} is not one of the ${order} nodes.`, at);
    };
    const stack = new IntStack();
    for (const edge of edges) {
      if (edge.fields.length < 2 || edge.fields.length > 3)
        throw new FormatError("an edge is 'u v' or 'u v weight'.", edge.line);
      stack.pushPair(nodeIn(edge.fields[0], edge.line), nodeIn(edge.fields[1], edge.line));
    }
    const ends = stack.toArray();
    const next = rows[place];
    const fits = next?.fields.every((field) => Number(field) <= order);
    const terminals =
      next && (next.fields.length !== 2 || (isEager && fits))
        ? rows[place++].fields.map((field) => nodeIn(field, next.line))
        : [];
    const has = (node: number): boolean => ends.includes(node) || terminals.includes(node);
    const first = (oneBased ?? has(order)) ? 1 : 0;
    if (has(first ? 0 : order))
      throw new FormatError(`${order} nodes from ${first} do not include ${first ? 0 : order}.`, line);
    const weightOf = numberReader(edges.map((edge) => edge.fields[2]));
    graphs.push({
      order,
      ends: ends.map((node) => node - first),
      keys: first ? Array.from({ length: order }, (_, node) => `${node + 1}`) : undefined,
      directed,
      edgeAttributes: edges.map((edge) =>
        edge.fields[2] ? { weight: weightOf(edge.fields[2], edge.line) } : undefined,
      ),
      attributes: terminals.length > 0 ? { terminals: terminals.map(String) } : undefined,
    });
  }
  return graphs;
}
