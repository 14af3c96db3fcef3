import type { Attributes } from 'graphology-types';
import { IntStack } from '../../algorithms/int-stack.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { graphOfMentions, isSymmetric } from '../adjacency/mentions.js';
import { keysFrom } from '../builder.js';
import { numberIn } from '../edgelist/weights.js';
import { checkSize, FormatError } from '../format-error.js';
import type { Reading } from '../options.js';
import { isCount, nodeNumber, type WordRow, wordRows } from '../words.js';

/** Problems in the same dress whose lines are no edges. */
const NOT_GRAPHS = /^(w?cnf|sat.*|hs|aux|geom|ocr)$/;

/** Each line `p PROBLEM n m` starts a graph. The PACE challenges leave out the `e` before an edge. */
export function* readDimacs(text: string, reading: Reading = {}): Generator<GraphData> {
  let problem: Problem | undefined;
  for (const row of wordRows(text)) {
    const tag = row.words[0].toLowerCase();
    if (tag === 'p') {
      if (problem) yield problem.finish(reading);
      problem = new Problem(row);
    } else if (tag.startsWith('c')) {
      problem?.readComment(row);
    } else {
      (problem ??= new Problem()).read(tag, row);
    }
  }
  if (problem) yield problem.finish(reading);
}

class Problem {
  private readonly kind?: string;
  private readonly order?: number;
  private readonly size?: number;
  private readonly line?: number;
  private readonly ends = new IntStack();
  private readonly edgeAttributes: Attributes[] = [];
  private readonly nodeAttributes = new Map<number, Attributes>();
  private terminals: number[] = [];
  private tag?: 'a' | 'e';
  private isUnweighted = false;

  constructor(header?: WordRow) {
    if (!header) return;
    const [, kind = '', ...counts] = header.words;
    [this.kind, this.line] = [kind.toLowerCase(), header.line];
    if (NOT_GRAPHS.test(this.kind)) {
      throw new FormatError(
        `the DIMACS problem ${show(kind)} is no plain graph. Use edge, sp or max.`,
        this.line,
      );
    }
    if (!isCount(counts[0]) || !isCount(counts[1])) {
      throw new FormatError(
        `${show(header.text)} must be like 'p edge 6 9': the problem, nodes and edges.`,
        this.line,
      );
    }
    [this.order, this.size] = counts.map(Number);
    checkSize('this graph declares', this.order, this.size, this.line);
  }

  readComment({ words: [, word, ...rest] }: WordRow): void {
    if (word?.toLowerCase() === 'unweighted' && rest.length === 0) this.isUnweighted = true;
    const areNodes = rest.every(
      (node) => isCount(node) && Number(node) > 0 && Number(node) <= (this.order ?? 0),
    );
    if (word?.toLowerCase() === 'terminals' && areNodes) this.terminals = rest.map(Number);
  }

  read(tag: string, { line, text, words }: WordRow): void {
    if (tag === 'e' || tag === 'a') {
      if ((this.tag ??= tag) !== tag)
        throw new FormatError("this DIMACS has both edges 'e' and arcs 'a'.", line);
      this.readEdge(words.slice(1), line);
    } else if (isCount(tag)) {
      this.readEdge(words, line);
    } else if (tag === 'n' || tag === 'v') {
      this.readNode(tag, words.slice(1), line);
    } else if (tag !== 'd' && tag !== 'x') {
      throw new FormatError(`${show(text)} is no line of DIMACS, which starts with c, p, n, e or a.`, line);
    }
  }

  private node(word: string | undefined, line: number): number {
    if (this.order !== undefined) return nodeNumber(word, this.order, line);
    if (!isCount(word)) throw new FormatError(`DIMACS numbers its nodes, but this is ${show(word)}.`, line);
    checkSize('this graph has', Number(word), 0, line);
    return Number(word);
  }

  private readEdge([source, target, ...values]: string[], line: number): void {
    const names =
      values.length === 3
        ? ['lower', 'weight', 'cost']
        : values.length === 2
          ? ['weight', 'cost']
          : ['weight'];
    if (values.length > 0) this.edgeAttributes[this.ends.length / 2] = named(names, values, line);
    this.ends.pushPair(this.node(source, line), this.node(target, line));
    checkSize('this graph has', 0, this.ends.length / 2, line);
  }

  private readNode(tag: string, [word, ...values]: string[], line: number): void {
    const node = this.node(word, line);
    const role = ['s', 't'].indexOf(values[0]?.toLowerCase());
    if (role === 0) this.terminals.unshift(node);
    else if (role === 1) this.terminals.push(node);
    else {
      const names = tag === 'v' ? ['x', 'y', 'z'] : [this.kind === 'min' ? 'supply' : 'weight'];
      this.nodeAttributes.set(node, { ...this.nodeAttributes.get(node), ...named(names, values, line) });
    }
  }

  finish({ directed, warn }: Reading): GraphData {
    const { size, terminals, nodeAttributes, line } = this;
    const ends = this.ends.toArray();
    const count = ends.length / 2;
    // Some files count each edge at both ends, and some list it at both.
    if (size !== undefined && ![size, size / 2, size * 2].includes(count)) {
      const fault = `${size} edges are declared, but ${count} follow.`;
      if (count < size) throw new FormatError(`${fault} Correct the count, if the file is whole.`, line);
      warn?.(`line ${line}: ${fault} All were read.`);
    }
    const highest = [...terminals, ...nodeAttributes.keys(), ...ends].reduce(
      (most, node) => Math.max(most, node),
      0,
    );
    const first = ends.includes(0) || terminals.includes(0) || nodeAttributes.has(0) ? 0 : 1;
    const order = this.order ?? highest + 1 - first;
    if (highest - first >= order && (first === 0 || highest > 0)) {
      throw new FormatError(`${order} nodes are declared, but both 0 and ${highest} occur.`, line);
    }
    const hasArcs = this.tag
      ? this.tag === 'a' && this.kind !== 'cut'
      : /^(sp|max|min)$/.test(this.kind ?? '');
    const data = {
      order,
      ends: ends.map((node) => node - first),
      keys: keysFrom(first, order),
      directed: hasArcs || (!this.tag && directed === true),
      attributes: terminals.length > 0 ? { terminals: terminals.map(String) } : undefined,
      edgeAttributes:
        this.isUnweighted && this.edgeAttributes.every(({ weight }) => weight === 1)
          ? []
          : this.edgeAttributes,
      nodeAttributes:
        nodeAttributes.size > 0
          ? Array.from({ length: order }, (_, node) => nodeAttributes.get(node + first) ?? {})
          : undefined,
    };
    const goesDown = ends.some((node, dart) => dart % 2 === 0 && node > ends[dart + 1]);
    return !data.directed && goesDown && isSymmetric(data) ? graphOfMentions(data, false) : data;
  }
}

function named(names: readonly string[], values: readonly string[], line: number): Attributes {
  const attributes: Attributes = {};
  values.forEach((value, place) => {
    if (place >= names.length)
      throw new FormatError(`${show(value)} is one field too many for DIMACS.`, line);
    attributes[names[place]] = numberIn(value);
    if (attributes[names[place]] === undefined) {
      throw new FormatError(
        `the ${names[place]} ${show(value)} is not a number. Write it like 1234.5.`,
        line,
      );
    }
  });
  return attributes;
}
