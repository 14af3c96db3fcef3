import { checkHeap } from '../../graphology/heap.js';
import { show } from '../../input/wording.js';
import { loadDotParser } from '../../runtime/libraries.cjs';
import { lineAt } from '../decode.js';
import { FormatError } from '../format-error.js';

// dotparser knows DOT's grammar, but not all of its spelling: it takes 007 and 7 for one name, and refuses
// line breaks in strings, "a" + "b", and lists of nodes. So it is given the text with a number in place of
// each name, and its statements come back with those numbers.

/** A name or a value, as the file has it. */
export interface Word {
  text: string;
  readonly isQuoted: boolean;
  readonly place: number;
  /** The further nodes of a list such as `a, b, c`. */
  others?: Word[];
}

export interface Setting {
  readonly id: number;
  readonly eq: number | null;
}

export interface Subgraph {
  readonly type: 'subgraph';
  readonly id?: number;
  readonly children: readonly Statement[];
}

export interface NodeId {
  readonly type: 'node_id';
  readonly id: number;
}

export type Statement =
  | { readonly type: 'attr_stmt'; readonly target: string; readonly attr_list: readonly Setting[] }
  | { readonly type: 'node_stmt'; readonly node_id: NodeId; readonly attr_list: readonly Setting[] }
  | {
      readonly type: 'edge_stmt';
      readonly edge_list: readonly (NodeId | Subgraph)[];
      readonly attr_list: readonly Setting[];
    };

export interface DotGraph {
  readonly type: 'graph' | 'digraph';
  readonly strict?: boolean;
  readonly children: readonly Statement[];
}

/**
 * The word that stands for no node. The parser reads a subgraph that starts a statement twice, which takes
 * exponential time where they nest, so each becomes the end of an edge from this.
 */
export const NO_NODE = 0;
/** The heap that a token takes on its way to the graph, as measured. */
const TOKEN_BYTES = 260;
const DEPTH_LIMIT = 100;
const KEYWORD = /^(strict|(di|sub)?graph|node|edge)$/i;

interface Token extends Word {
  readonly isName: boolean;
}

function* tokensOf(text: string): Generator<Token> {
  const pattern =
    /\s+|(?:\/\/|#).*|(--|->|\/\*|[{}[\];,=:+"<])|((?:-?(?:\.\d+|\d+(?:\.\d*)?)|[\w$\x80-\uffff])[\w$\x80-\uffff]*)/y;
  for (let place = 0; place < text.length; place = pattern.lastIndex) {
    pattern.lastIndex = place;
    const match = pattern.exec(text);
    if (!match)
      throw new FormatError(`${show(text[place])} cannot occur in DOT outside quotes.`, lineAt(text, place));
    const [, mark, name] = match;
    if (mark === '"' || mark === '<' || mark === '/*') {
      const end = closingOf(text, mark, place);
      pattern.lastIndex = end + 1;
      const inner = text.slice(place + 1, end);
      if (mark === '/*') continue;
      const content =
        mark === '<'
          ? inner
          : inner.replace(/\\(\r\n|[^])/g, (pair, next) =>
              next === '"' ? '"' : /[\r\n]/.test(next) ? '' : pair,
            );
      yield { text: content, place, isName: true, isQuoted: true };
    } else if (mark ?? name) {
      const isName = name !== undefined && !KEYWORD.test(name);
      yield { text: isName ? name : match[0].toLowerCase(), place, isName, isQuoted: false };
    }
  }
}

/** The place of the last character of a string, an HTML label or a comment. */
function closingOf(text: string, mark: string, start: number): number {
  for (let [place, depth] = [start + mark.length, 1]; place < text.length; place++) {
    const character = text[place];
    if (mark === '"') {
      if (character === '"') return place;
      if (character === '\\') place++;
    } else if (mark === '<') {
      if (character === '<') depth++;
      if (character === '>' && --depth === 0) return place;
    } else if (text.startsWith('*/', place)) {
      return place + 1;
    }
  }
  throw new FormatError(`this ${mark} is never closed.`, lineAt(text, start));
}

/** The tokens that the parser gets, with strings joined, ports dropped, and each list of nodes as one name. */
function simplified(text: string): Token[] {
  const tokens: Token[] = [];
  let [isInSettings, latest]: [boolean, Word?] = [false];
  for (const token of tokensOf(text)) {
    const [before, joint] = [tokens.at(-2), tokens.at(-1)];
    const mark = token.isName && before?.isName && !joint?.isName ? joint?.text : undefined;
    if (mark === '+' && latest?.isQuoted && token.isQuoted) latest.text += token.text;
    else if (mark === ',' && before && !isInSettings) (before.others ??= []).push((latest = token));
    else if (mark === ':' && !isInSettings) latest = token;
    else {
      if (token.isName) latest = token;
      else if (token.text === '[' || token.text === ']') isInSettings = token.text === '[';
      tokens.push(token);
      continue;
    }
    tokens.pop();
  }
  return tokens;
}

/** Whether a keyword inside a graph stands where one can. The parser would take it for a name elsewhere. */
function startsStatement(tokens: readonly Token[], index: number): boolean {
  const [before, keyword, next, second] = [-1, 0, 1, 2].map((offset) =>
    tokens[index + offset]?.isName ? 'name' : tokens[index + offset]?.text,
  );
  if (before === '=' || before === 'subgraph') return false;
  if (keyword === 'subgraph') return (next === 'name' ? second : next) === '{';
  return /^(node|edge|graph)$/.test(keyword) && next === '[' && !before.startsWith('-');
}

/** The graphs of a text, and the word that each number in them stands for. */
export function parseDot(text: string): { graphs: DotGraph[]; wordOf: (number: number) => Word } {
  const tokens = simplified(text);
  checkHeap('reading this dot', TOKEN_BYTES * tokens.length);
  if (tokens.length === 0) return { graphs: [], wordOf: (number) => tokens[number] };
  let [depth, operator, isInSettings] = [0, '--', false];
  const markAt = (index: number): string | undefined =>
    tokens[index]?.isName ? undefined : tokens[index]?.text;
  // A token per line, so that the parser's line tells which one is at fault.
  const lines = tokens.map(({ text: mark, isName, place }, index) => {
    if (isName) return index + 1;
    const fault = (cause: string): Error => new FormatError(cause, lineAt(text, place));
    if (depth === 0 && mark.endsWith('graph')) operator = mark === 'graph' ? '--' : '->';
    if (mark.startsWith('-') && mark !== operator) {
      throw fault(
        `the edges of a ${operator === '--' ? 'graph' : 'digraph'} are written ${operator}, not ${mark}.`,
      );
    }
    if (mark === '[' || mark === ']') isInSettings = mark === '[';
    if (depth > 0 && KEYWORD.test(mark) && (isInSettings || !startsStatement(tokens, index))) {
      throw fault(
        `${show(mark)} is a keyword of DOT, and lacks its ${mark === 'subgraph' ? '{ }' : '[ ]'}. As a name it needs quotes.`,
      );
    }
    const isNamed =
      markAt(index - 1) === 'subgraph' || (tokens[index - 1]?.isName && markAt(index - 2) === 'subgraph');
    const startsSubgraph = depth > 0 && (mark === 'subgraph' || (mark === '{' && !isNamed));
    if (mark === '{' && ++depth > DEPTH_LIMIT) throw fault(`the DOT nests deeper than ${DEPTH_LIMIT}.`);
    if (mark === '}') depth--;
    if (mark === ';' && depth === 0 && index > 0) return '';
    return startsSubgraph && markAt(index - 1) !== operator ? `${NO_NODE} -- ${mark}` : mark;
  });
  try {
    return {
      graphs: loadDotParser()(lines.join('\n')) as DotGraph[],
      wordOf: (number) => tokens[number - 1],
    };
  } catch (error) {
    const { name, found, location } = error as Error & {
      found?: string | null;
      location?: { start: { line: number } };
    };
    if (name === 'RangeError')
      throw new FormatError('a statement of this DOT is too long. Split its chain of edges.');
    if (!location) throw error;
    const token = tokens[location.start.line - 1];
    const cause =
      found === null
        ? "the DOT ends too early. Is a '}' missing?"
        : `DOT does not allow ${show(token.text)} here.`;
    throw new FormatError(cause, lineAt(text, token.place));
  }
}
