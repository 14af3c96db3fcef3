import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { GraphBuilder } from '../builder.js';
import { DECLARATION } from '../edgelist/read.js';
import { isComment, type Line, separatorOf, split, tableLines } from '../edgelist/rows.js';
import { FormatError } from '../format-error.js';
import { readJson } from '../json/read.js';
import type { Reading } from '../options.js';
import { isCount } from '../words.js';
import { type List, markedLists } from './marked-lists.js';
import { graphOfMentions } from './mentions.js';

/** The comment that starts what we write. Under it, all that a line holds is keys. */
export const LIST_DECLARATION = /^\s*#\s*(un)?directed adjacency list[\s,;|]*$/i;
/** The node count that starts a graph in the edge-addition planarity suite, and in nauty's showg. */
export const COUNT_LINE = /^\s*(?:N\s*=\s*(\d+)|graph \d+, order (\d+)\.)[\s,;]*$/i;
/** `0: 3 4 5`. Without a space after it, a colon may be part of a key, as in a URL. */
export const COLON_LIST = /^\s*(?:"(?:[^"]|"")*"|[^\s:,;"{]+)\s*:(?:[\s,;[]|$)|^\s*\d+:[\d\s,]*$/;

/** One graph's lines, and what the line above them said. */
interface Section {
  readonly lines: Line[];
  readonly directed?: boolean;
  readonly isVerbatim?: boolean;
  readonly count?: { readonly order: number; readonly line: number };
}

/** A line per node: its key, perhaps a colon, and its neighbors. */
export function* readAdjacency(text: string, reading: Reading = {}): Generator<GraphData> {
  if (/^\s*[[{]/.test(text)) return yield* readJson(text, reading, 'adjacency');
  let section: Section = { lines: [] };
  const isStarted = (): boolean => section.lines.length > 0 || Boolean(section.isVerbatim ?? section.count);
  for (const line of tableLines(text)) {
    const next = sectionStartedBy(line, section);
    if (next) {
      if (isStarted()) yield readSection(section, reading);
      section = next;
    } else if (!isComment(line.text)) {
      section.lines.push(line);
    }
  }
  if (isStarted()) yield readSection(section, reading);
}

function sectionStartedBy({ number, text }: Line, current: Section): Section | undefined {
  const declaration = LIST_DECLARATION.exec(text) ?? DECLARATION.exec(text);
  if (declaration)
    return { lines: [], directed: !declaration[1], isVerbatim: LIST_DECLARATION.test(text) || undefined };
  const count = COUNT_LINE.exec(text);
  if (!count) return undefined;
  const directed = current.lines.length === 0 ? current.directed : undefined;
  return { lines: [], directed, count: { order: Number(count[1] ?? count[2]), line: number } };
}

function readSection({ lines, directed, isVerbatim, count }: Section, reading: Reading): GraphData {
  const hasColons = !isVerbatim && lines.slice(0, 2).some(({ text }) => COLON_LIST.test(text));
  const lists = hasColons
    ? colonLists(lines, count !== undefined)
    : ((isVerbatim ? undefined : markedLists(lines)) ?? bareLists(lines.map(withTuplesQuoted)));
  if (!isVerbatim) dropEndMarks(lists, count !== undefined);
  const builder = new GraphBuilder();
  for (const { head, line } of lists) builder.node(head, line);
  for (const { head, neighbors, line } of lists) {
    for (const neighbor of neighbors) builder.edge(builder.node(head), builder.node(neighbor, line), line);
  }
  const mentions = builder.finish();
  if (count && (lists.length !== count.order || mentions.order !== count.order)) {
    const found = `${lists.length} lists follow, which name ${mentions.order} nodes`;
    throw new FormatError(`${count.order} nodes are declared, but ${found}.`, count.line);
  }
  return graphOfMentions(mentions, directed ?? reading.directed);
}

function fieldsOf(line: Line, separator: Parameters<typeof split>[1]): string[] {
  return split(line, separator).fields.filter((field) => field !== undefined);
}

/** NetworkX writes the nodes of a grid as `(0, 1)`, without quotes. */
function withTuplesQuoted(line: Line): Line {
  return line.text.startsWith('(') ? { ...line, text: line.text.replace(/\([^()"]*\)/g, '"$&"') } : line;
}

function bareLists(lines: readonly Line[]): List[] {
  const separator = separatorOf(lines.slice(0, 200));
  return lines.flatMap((line) => {
    const [head, ...neighbors] = fieldsOf(line, separator);
    return head === undefined ? [] : { line: line.number, head, neighbors };
  });
}

function colonLists(lines: readonly Line[], isCounted: boolean): List[] {
  const lists: List[] = [];
  for (const [index, { number, text }] of lines.entries()) {
    // The planarity suite appends its drawings and colorings in tags.
    if (isCounted && text.startsWith('<')) break;
    if (index === 0 && /^\s*\d+([\s,;]+\d+)?[\s,;]*$/.test(text)) continue;
    const match = /^\s*(?:"((?:[^"]|"")*)"|([^:]*)):(.*)$/s.exec(text);
    if (!match) {
      // showg breaks a long list, and indents the rest.
      if (!isCounted || lists.length === 0 || !/^\s[\s\d;]+$/.test(text)) {
        throw new FormatError(`${show(text)} is no list of neighbors, such as '0: 3 4 5'.`, number);
      }
      for (const neighbor of neighborsIn(text, number)) lists[lists.length - 1].neighbors.push(neighbor);
    } else {
      const head = match[1]?.replaceAll('""', '"') ?? match[2].trim().replace(/^'(.*)'$/, '$1');
      lists.push({ line: number, head, neighbors: neighborsIn(match[3], number) });
    }
  }
  return lists;
}

function neighborsIn(rest: string, number: number): string[] {
  const text = rest.replace(/^\s*[[{]([^\]}]*)[\]}][\s,;]*$/, '$1');
  const bare = text.replace(/"[^"]*"/g, '');
  if (/[()[\]{}:]|->|\d,\d+\s+\d/.test(bare)) {
    throw new FormatError(
      `${show(rest.trim())} holds more than neighbors. If these are weights, write a line 'u v weight' per edge.`,
      number,
    );
  }
  // With commas between them, names may have spaces. Numbers never do.
  if (/^[\d\s,;|+-]*$/.test(text)) return text.split(/[\s,;|]+\+?/).filter(Boolean);
  return fieldsOf(
    { number, text },
    ([',', ';', '\t', '|'] as const).find((mark) => bare.trim().includes(mark)) ?? ' ',
  );
}

/** The planarity suite ends each list with a number below the first node's. */
function dropEndMarks(lists: List[], isCounted: boolean): void {
  const first = isCounted && lists[0]?.head === '1' ? 1 : 0;
  const isMarked = lists.every(
    ({ head, neighbors }) => isCount(head) && Number(head) >= first && Number(neighbors.at(-1)) < first,
  );
  if (isMarked) for (const { neighbors } of lists) neighbors.pop();
}
