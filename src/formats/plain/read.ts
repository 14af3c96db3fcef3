import { IntStack } from '../../algorithms/int-stack.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { keysFrom } from '../builder.js';
import { weightAttributes } from '../edgelist/weights.js';
import { checkSize, FormatError } from '../format-error.js';
import type { ReadOptions } from '../options.js';
import { isCount, nodeNumber, type WordRow, wordRows } from '../words.js';

/**
 * Graphs one after another. Two terminals look like the next graph's `n m`, so the file is read as if each
 * graph had terminals where they fit, and failing that as if none had two.
 */
export function readPlain(text: string, options: ReadOptions = {}): GraphData[] {
  const [eager, wary] = [true, false].map((takesPairs) => new PlainReader(text, options, takesPairs));
  try {
    return eager.readAll();
  } catch (error) {
    if (!eager.hasTakenPair) throw error;
    return wary.readAll();
  }
}

class PlainReader {
  hasTakenPair = false;
  private readonly rows: Iterator<WordRow, undefined>;
  private next?: WordRow;

  constructor(
    text: string,
    private readonly options: ReadOptions,
    private readonly takesPairs: boolean,
  ) {
    this.rows = wordRows(text);
    this.take();
  }

  readAll(): GraphData[] {
    const graphs: GraphData[] = [];
    for (let header = this.take(); header; header = this.take()) graphs.push(this.readGraph(header));
    return graphs;
  }

  private take(): WordRow | undefined {
    const row = this.next;
    this.next = this.rows.next().value;
    return row;
  }

  private readGraph(header: WordRow): GraphData {
    const { line } = header;
    const [order, size] = this.readCounts(header);
    const [stack, lines] = [new IntStack(), new IntStack()];
    const weights: (string | undefined)[] = [];
    while (size === undefined ? this.next && this.next.words.length > 1 : lines.length < size) {
      const row = this.take();
      if (!row) throw new FormatError(`${size} edges are declared, but ${lines.length} follow.`, line);
      const { words } = row;
      if (words.length < 2 || words.length > 3) {
        throw new FormatError(`an edge of plain is 'u v' or 'u v weight', not ${show(row.text)}.`, row.line);
      }
      stack.pushPair(nodeNumber(words[0], order, row.line), nodeNumber(words[1], order, row.line));
      if (words.length === 3) weights[lines.length] = words[2];
      lines.push(row.line);
      checkSize('this graph has', 0, lines.length, row.line);
    }
    const ends = stack.toArray();
    const terminals = size === undefined ? [] : this.readTerminals(order);
    const has = (node: number): boolean => ends.includes(node) || terminals.includes(node);
    const first = (this.options.oneBased ?? has(order)) ? 1 : 0;
    const outside = first === 1 ? 0 : order;
    if (has(outside)) {
      throw new FormatError(
        `${order} nodes are declared, and counted from ${first}, but ${outside} occurs.`,
        line,
      );
    }
    return {
      order,
      ends: ends.map((node) => node - first),
      keys: keysFrom(first, order),
      directed: this.options.directed ?? false,
      edgeAttributes: weightAttributes(weights, lines.items),
      attributes: terminals.length > 0 ? { terminals: terminals.map(String) } : undefined,
    };
  }

  /** `n m`, or `n` with `m` on the next line, or `n` alone. */
  private readCounts({ line, text, words }: WordRow): [order: number, size?: number] {
    if (words.length > 2 || !words.every(isCount)) {
      throw new FormatError(`plain starts with the counts of nodes and edges, not ${show(text)}.`, line);
    }
    const isSplit = words.length === 1 && this.next?.words.length === 1 && isCount(this.next.words[0]);
    const size = isSplit ? this.take()?.words[0] : words.at(1);
    checkSize('this graph declares', Number(words[0]), Number(size ?? 0), line);
    return [Number(words[0]), size === undefined ? undefined : Number(size)];
  }

  private readTerminals(order: number): number[] {
    if (!this.next) return [];
    const { line, words } = this.next;
    if (words.length === 2) {
      if (!this.takesPairs || !words.every((word) => Number(word) <= order)) return [];
      this.hasTakenPair = true;
    }
    this.take();
    return words.map((word) => nodeNumber(word, order, line));
  }
}
