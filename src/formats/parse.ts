import type { AbstractGraph } from 'graphology-types';
import { edgeCountOf } from '../algorithms/edge-list.js';
import { kindOf } from '../graphology/values.js';
import { onBehalfOf } from '../input/constraint-error.js';
import { checkOptions } from '../input/options.js';
import { listOf, show } from '../input/wording.js';
import { decodeText, linesOf } from './decode.js';
import { DECLARATION, readEdgeLists } from './edgelist/read.js';
import { isComment } from './edgelist/rows.js';
import { checkFormat, checkSize, FormatError } from './format-error.js';
import { type GraphData, graphFrom } from './graph-data.js';
import { readJson } from './json/read.js';
import { readGraph6 } from './nauty/graph6.js';
import { planarCodeHeaderAt, readPlanarCode } from './nauty/planar-code.js';
import { readSparse6 } from './nauty/sparse6.js';
import { type ReadOptions, readOptions } from './options.js';
import { readPlain } from './plain/read.js';

export const READABLE_FORMATS = ['graph6', 'sparse6', 'planar_code', 'edgelist', 'json', 'plain'] as const;

/** The formats that `parse` reads. */
export type ReadableFormat = (typeof READABLE_FORMATS)[number];

const FOREIGN_FORMATS = [
  ['XML', /^<(\?xml|graphml|gexf|svg)\b/],
  ['DOT', /^(strict )?(di)?graph( .*)?\s\{|^(di)?graph\{$/m],
  ['GML', /^graph\s\[/m],
  ['DIMACS', /^p [a-z]+ \d+ \d+$/m],
  ['Markdown', /^```\w{0,10}$/m],
] as const;

/** An empty graphology graph takes several kilobytes. */
const GRAPH_LIMIT = 200_000;

/**
 * Reads every graph in a file. Throws, with the line and the cause, where the data is broken or ambiguous,
 * or holds more than 200,000 graphs, 2,000,000 nodes or 6,000,000 edges in all.
 *
 * @param data - Text, or bytes in UTF-8, UTF-16 or Windows-1252. planar_code must be bytes.
 * @param format - Detected by default.
 * @example
 * const [triangle] = parse('Bw');
 * const graphs = parse(readFileSync('roads.csv'));
 */
export function parse(
  data: string | Uint8Array | ArrayBuffer,
  format?: ReadableFormat,
  options: ReadOptions = {},
): AbstractGraph[] {
  return onBehalfOf('parse', () => {
    const input = kindOf(data) === 'ArrayBuffer' ? new Uint8Array(data as ArrayBuffer) : data;
    if (typeof input !== 'string' && kindOf(input) !== 'Uint8Array') {
      throw new FormatError(`data must be a file's contents, as a string or bytes, but is ${show(data)}.`);
    }
    const all: GraphData[] = [];
    let [nodes, edges] = [0, 0];
    if (format !== undefined) checkFormat(format, READABLE_FORMATS);
    checkOptions(options, readOptions);
    for (const graph of readGraphs(input as string | Uint8Array, format, options)) {
      checkSize('the graphs together have at least', (nodes += graph.order), (edges += edgeCountOf(graph)));
      if (all.push(graph) > GRAPH_LIMIT) {
        throw new FormatError(`the data has more than the limit of ${GRAPH_LIMIT} graphs. Read it in parts.`);
      }
    }
    return all.map(graphFrom);
  });
}

export function readGraphs(
  data: string | Uint8Array,
  format?: ReadableFormat,
  options?: ReadOptions,
): Iterable<GraphData> {
  if (typeof data !== 'string') {
    const isPlanarCode = format ? format === 'planar_code' : planarCodeHeaderAt(data, 0) !== undefined;
    if (isPlanarCode) return readPlanarCode(data);
  }
  const text = (typeof data === 'string' ? data : decodeText(data)).replace(/^\ufeff/, '');
  const chosen = format ?? detectFormat(text);
  if (chosen === 'planar_code') throw new FormatError('planar_code is binary. Give its bytes, not text.');
  if (chosen === 'plain') return readPlain(text, options);
  if (chosen === 'json') return readJson(text);
  return chosen === 'edgelist' ? readEdgeLists(text) : readLines(linesOf(text), format);
}

/** graph6 or sparse6: a graph per line. Without a format, each line may be either. */
export function* readLines(lines: Iterable<string>, format?: ReadableFormat, line = 0): Generator<GraphData> {
  for (const whole of lines) {
    line++;
    const text = whole.trim().replace(/^>>(graph6|sparse6|digraph6)<</, '');
    if (text === '' || isComment(text)) continue;
    if (text[0] === '&')
      throw new FormatError('this is digraph6, which is not read. Use edgelist or json.', line);
    if (text[0] === ';') {
      throw new FormatError("this is incremental sparse6. Convert it with nauty's copyg -s.", line);
    }
    const isSparse6 = format ? format === 'sparse6' : text[0] === ':';
    yield isSparse6 ? readSparse6(text, line) : readGraph6(text, line);
  }
}

/** How many lines, comments aside, the detection of a format reads. */
export const TELLING_LINES = 8;

/** Goes by the first lines. graph6 stands for sparse6 too. */
export function detectFormat(text: string): ReadableFormat {
  if (text.startsWith('>>planar_code')) return 'planar_code';
  const lines: string[] = [];
  for (const line of linesOf(text)) {
    if (lines.length === 0 && DECLARATION.test(line)) return 'edgelist';
    if (/\S/.test(line) && !isComment(line)) lines.push(line.trim().slice(0, 1000));
    if (lines.length === TELLING_LINES) break;
  }
  const start = lines.join('\n');
  // graph6 starts with [ at 28 nodes and with { at 60, but it is longer then, and has no quote or space.
  if (/^(\/\*|[[{](?![?-~]{63}))/.test(start)) return 'json';
  // Matrix Market shows only in a comment, and its line of sizes would pass as an edge.
  const foreign = text.startsWith('%%MatrixMarket')
    ? 'Matrix Market'
    : FOREIGN_FORMATS.find(([, pattern]) => pattern.test(start))?.[0];
  if (foreign) {
    throw new FormatError(`this looks like ${foreign}, which is not read. Use ${listOf(READABLE_FORMATS)}.`);
  }
  const coded = lines.filter((line) => /^(>>\w+6<<|[:;&]?[?-~]+$)/.test(line)).length;
  // A title can be a valid line of graph6, so other lines decide: do they look like rows?
  const rows = lines.filter((line) => /[\s,;]\S/.test(line.slice(1))).length;
  return /^(>>\w+6<<|:[?-~]+$)/m.test(lines[0] ?? '') || coded > rows ? 'graph6' : 'edgelist';
}
