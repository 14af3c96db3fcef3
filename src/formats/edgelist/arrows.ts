import { firstRepeatIn } from '../../algorithms/lists.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { GraphBuilder } from '../builder.js';
import { DECLARE, FormatError } from '../format-error.js';
import { ValueReader } from '../json/value-reader.js';
import type { Reading } from '../options.js';
import { wordsOf } from '../words.js';
import { endsNamedIn } from './column-names.js';
import { edgeOr } from './header.js';
import { type Line, SAMPLE_LINES, TITLE_LINES } from './rows.js';
import { isNumeric, numberIn } from './weights.js';

// Edges as people type them: `0-3 0-4`, `a -> b`, `a -- b -- c`, `0 -> 1, 2` and `a - b : 2.5`.

/** What the command `check` says before its edges. */
const VERDICT = /^(graph \d+: not planar: )?a subdivision of \S+ has the edges /;
/** A lone hyphen has a space on both sides or on neither, and otherwise belongs to a name or a number. */
const TOKEN =
  /(<-+>|<-+|-+>|=>|--+|[→←↔–—]|(?<=\s)-(?=\s)|(?<=[^\s,;|:(])-(?=[^\s,;|]))|([,;:])|("[^"]*"|'(?:[^'\\]|\\.)*'(?!\w)|-?[^\s,;:<→←↔–—-]+|\S)/g;

interface Token {
  readonly kind: 'arrow' | 'mark' | 'name';
  readonly text: string;
  readonly isSpaced: boolean;
}

function tokensOf(line: string): Token[] {
  const text = line.replace(VERDICT, '').replace(/\s#\s.*/, '');
  return Array.from(text.matchAll(TOKEN), ({ 0: whole, 1: arrow, 2: mark, index }) => ({
    kind: arrow ? 'arrow' : mark ? 'mark' : 'name',
    text: whole,
    isSpaced: /\s/.test(text[index - 1] ?? ''),
  }));
}

/** The line with a letter for each token: `n-n n-n`, `n > n,n`. */
function shapeOf(tokens: readonly Token[]): string {
  const letterOf = ({ kind, text }: Token): string =>
    kind === 'name' ? 'n' : kind === 'mark' ? text.replace(';', ',') : text === '-' ? '-' : '>';
  return tokens
    .map((token) => (token.isSpaced ? ' ' : '') + letterOf(token))
    .join('')
    .trim()
    .replace(/(?<!,),+$/, '');
}

/** Whether a line joins nodes by arrows or dashes. A table has hyphens in some of its names at most. */
function isNotation(shape: string): boolean {
  if (/^n([ -]n)*[ ,]*>[ ,]*n/.test(shape)) return true;
  if (/^n([ -]n)* - n/.test(shape)) return shape.split(',').every((part) => part.includes('-'));
  return shape.split(/[ ,]+/).every((part) => /^n(-n)+$/.test(part));
}

/** The graph, if the lines are in this notation. */
export function readArrows(lines: readonly Line[], reading: Reading): GraphData | undefined {
  if (!lines.slice(0, TITLE_LINES + 1).some(({ text }) => /[->→←↔–—]/.test(text))) return undefined;
  const sample = lines.slice(0, SAMPLE_LINES).map(({ text }) => tokensOf(text));
  const shapes = sample.map(shapeOf);
  if (lines.slice(0, SAMPLE_LINES).every(({ text }) => /^\s*\d+-\d+[\s,;]+[\d.]+\s*$/.test(text))) {
    throw new FormatError(
      `${show(lines[0].text)} could be two nodes, or an edge and its weight. Write 'u v weight', or ${DECLARE}.`,
      lines[0].number,
    );
  }
  const title = shapes.findIndex(isNotation);
  if (
    title < 0 ||
    title > TITLE_LINES ||
    !shapes.slice(title).every((shape) => isNotation(shape) || shape === 'n')
  )
    return undefined;
  const isHeader = (line: Line): boolean =>
    /^\S+\s*[\s,;|]\s*\S+$/.test(line.text.trim()) && endsNamedIn(wordsOf(line.text)) !== undefined;
  if (lines.slice(0, title).some(isHeader) && shapes.slice(title).every((shape) => /n[ ,]+n/.test(shape)))
    return undefined;
  if (areHyphenatedNames(lines.slice(title, SAMPLE_LINES), shapes.slice(title))) return undefined;

  const graph = new ArrowGraph(reading);
  for (const line of lines.slice(title)) graph.read(line);
  const joined = lines
    .slice(0, title)
    .find(
      (_, index) => sample[index].length < 4 && sample[index].some(({ text }) => graph.builder.has(text)),
    );
  if (joined) throw edgeOr('a title', joined);
  return graph.finish();
}

/** Two words with hyphens in each line are an edge of two such nodes, unless only their halves recur. */
function areHyphenatedNames(lines: readonly Line[], shapes: readonly string[]): boolean {
  if (!shapes.every((shape) => /^n(-n)+[ ,]+n(-n)+$/.test(shape))) return false;
  const words = lines.flatMap(({ text }) => text.split(/[\s,;]+/).filter(Boolean));
  if (firstRepeatIn(words) >= 0 || firstRepeatIn(words.flatMap((word) => word.split('-'))) < 0) return true;
  throw new FormatError(
    `${show(lines[0].text)} could be two edges or two nodes. Put each edge on its own line, or ${DECLARE}.`,
    lines[0].number,
  );
}

class ArrowGraph {
  readonly builder = new GraphBuilder();
  /** Names of several words, each of which might have been meant as a node. */
  private readonly phrases = new Map<string, Line>();
  private readonly chainStarts: string[] = [];
  private chain?: Line;

  constructor(private readonly reading: Reading) {}

  read(line: Line): void {
    const tokens = tokensOf(line.text).filter(
      ({ text }, index, all) =>
        text !== ';' || (all[index - 1]?.kind !== 'arrow' && all[index + 1]?.kind !== 'arrow'),
    );
    const arrows = tokens.filter(({ kind }) => kind === 'arrow');
    // Where arrows stand between spaces, or are more than a hyphen, a hyphen within a word is part of it.
    const strong = arrows.filter(({ text, isSpaced }) => text !== '-' || isSpaced);
    const items = joined(tokens, strong.length > 0 ? strong : arrows);
    let [last, from, arrow]: (string | undefined)[] = [];
    let length = 0;
    for (let place = 0; place < items.length; place++) {
      const { kind, text } = items[place];
      if (kind === 'arrow') {
        if (last === undefined || items[place + 1]?.kind !== 'name') throw this.fault(line);
        [from, arrow] = [last, text];
        if (++length === 2 && text.includes('>')) this.chain ??= line;
      } else if (kind === 'mark') {
        if (text === ':') throw this.fault(line);
      } else {
        const before = items[place - 1]?.kind;
        const isTarget =
          before === 'arrow' ||
          (before === 'mark' && from !== undefined && items[place + 1]?.kind !== 'arrow');
        if (!isTarget && from !== undefined && items[place + 1]?.kind !== 'arrow') throw this.fault(line);
        if (before === 'mark' && isTarget && isNumeric(text) && !isNumeric(last)) throw this.fault(line);
        last = this.nameOf(text, line);
        this.builder.node(last, line.number);
        if (place === 0) this.chainStarts.push(last);
        if (!isTarget) length = 0;
        if (isTarget && from !== undefined && arrow !== undefined) {
          const weight = weightAfter(items, place);
          this.join(from, last, arrow, weight, line);
          if (weight !== undefined) return;
        }
      }
    }
  }

  private nameOf(text: string, line: Line): string {
    if (/^(".*"|'.*')$/s.test(text))
      return text[0] === '"' ? text.slice(1, -1) : (new ValueReader(text, 0, line.number).value() as string);
    if (/[()[\]{}=]/.test(text)) throw this.fault(line);
    if (text.includes(' ')) this.phrases.set(text, line);
    return text;
  }

  private join(from: string, to: string, arrow: string, weight: number | undefined, { number }: Line): void {
    const [isBack, isForth] = [/[<←↔]/.test(arrow), /[>→↔]/.test(arrow)];
    const [source, target] = (isBack && !isForth ? [to, from] : [from, to]).map((key) =>
      this.builder.node(key),
    );
    const directed = isBack === isForth ? (isBack ? false : this.reading.directed) : true;
    this.builder.edge(source, target, number, {
      directed,
      attributes: weight === undefined ? undefined : { weight },
    });
  }

  private fault({ text, number }: Line): Error {
    return new FormatError(
      `${show(text)} is not like 'a - b', 'a -> b, c' or 'a -> b : 2.5'. Put a name with spaces or signs in quotes.`,
      number,
    );
  }

  finish(): GraphData {
    for (const [phrase, line] of this.phrases) {
      if (phrase.split(' ').some((word) => this.builder.has(word) || isNumeric(word))) throw this.fault(line);
    }
    const data = this.builder.finish();
    // Programs print linked lists of neighbors this way too, with a line for each node.
    const { chain, chainStarts } = this;
    if (
      chain &&
      chainStarts.length > 2 &&
      firstRepeatIn(chainStarts) < 0 &&
      chainStarts.length >= data.order - 1
    ) {
      throw new FormatError(
        `${show(chain.text)} could be a path, or a node and its neighbors. Write an edge per line, or lists such as '0: 1 2'.`,
        chain.number,
      );
    }
    return data;
  }
}

/** Joins the pieces of each name. With one arrow in the line, all words on a side are one name, but for a weight. */
function joined(tokens: readonly Token[], arrows: readonly Token[]): Token[] {
  const isArrow = new Set(arrows);
  const items: Token[] = [];
  tokens.forEach((token, place) => {
    const item = token.kind === 'arrow' && !isArrow.has(token) ? { ...token, kind: 'name' as const } : token;
    const last = items.at(-1);
    const isWeight = place === tokens.length - 1 && isNumeric(item.text) && item.isSpaced;
    if (item.kind !== 'name' || last?.kind !== 'name' || (item.isSpaced && (arrows.length > 1 || isWeight)))
      items.push(item);
    else items[items.length - 1] = { ...last, text: last.text + (item.isSpaced ? ' ' : '') + item.text };
  });
  return items;
}

/** A number that ends the line, unless it could be one more node. */
function weightAfter(items: readonly Token[], place: number): number | undefined {
  const hasColon = items[place + 1]?.text === ':';
  if (items.length !== place + (hasColon ? 3 : 2)) return undefined;
  const { text } = items[items.length - 1];
  const couldBeNode = !hasColon && isNumeric(items[place].text) && /^\d+$/.test(text);
  return couldBeNode ? undefined : numberIn(text.replace(/^[([](.*)[)\]]$/, '$1'));
}
