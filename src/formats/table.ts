import { isSimple } from '../algorithms/simple-graph.js';
import { type GraphData, hasArcs } from '../graphology/graph-data.js';
import { writeSvg } from '../pictures/svg.js';
import { readAdjacency } from './adjacency/read.js';
import { writeAdjacency } from './adjacency/write.js';
import { linesOf } from './decode.js';
import { readDimacs } from './dimacs/read.js';
import { writeDimacs } from './dimacs/write.js';
import { readDot } from './dot/read.js';
import { writeDot } from './dot/write.js';
import { readEdgeLists } from './edgelist/read.js';
import { writeEdgeList } from './edgelist/write.js';
import { numberedByKeys } from './fitting.js';
import { FormatError } from './format-error.js';
import { readGml } from './gml/read.js';
import { writeGml } from './gml/write.js';
import { readGraphOfCalls } from './json/graph-of-call.js';
import { readJson } from './json/read.js';
import { writeNodeLink } from './json/write-node-link.js';
import { writeJson } from './json/write.js';
import { readMatrix } from './matrix/dense.js';
import { readMatrixMarket } from './matrix/market.js';
import { writeGraph6 } from './nauty/graph6.js';
import { readLines } from './nauty/lines.js';
import { writePlanarCode } from './nauty/planar-code.js';
import { readPlantri } from './nauty/plantri.js';
import { writeSparse6 } from './nauty/sparse6.js';
import type { Reading, WriteOptions } from './options.js';
import { readPlain } from './plain/read.js';
import { writePlain } from './plain/write.js';
import { readGexf } from './xml/gexf.js';
import { readGraphml } from './xml/graphml.js';
import { writeGraphml } from './xml/write-graphml.js';

/**
 * The formats that `serialize` writes.
 *
 * @example
 * const format: Format = 'graphml';
 */
export type Format =
  | 'graph6'
  | 'sparse6'
  | 'planar_code'
  | 'edgelist'
  | 'json'
  | 'plain'
  | 'graphml'
  | 'gml'
  | 'dot'
  | 'dimacs'
  | 'adjacency'
  | 'node-link'
  | 'svg';

/**
 * The formats that `parse` reads.
 *
 * @example
 * const format: ReadableFormat = 'matrix';
 */
export type ReadableFormat =
  Exclude<Format, 'svg'> | 'gexf' | 'matrix-market' | 'matrix' | 'cytoscape' | 'plantri' | 'graphOf';

/** What a graph may have besides nodes and edges. */
export type Extra = 'directed edges' | 'weights' | 'terminals' | 'positions' | 'node keys';

/** All that detection, reading, writing, help and messages know of a format. */
export interface FormatEntry {
  /** Of a file's name, the usual one first. */
  readonly extensions: readonly string[];
  /** How it starts. Formats without one are told by the shape of their rows. */
  readonly signature?: RegExp;
  readonly read?: (text: string, reading: Reading) => Iterable<GraphData>;
  /** The heap that reading takes at most, in bytes per character, as measured. Without it, lines count. */
  readonly heapPerCharacter?: number;
  readonly write?: (data: GraphData, options: WriteOptions) => Iterable<string | Uint8Array>;
  readonly holds?: readonly Extra[];
  /** The option of `serialize` that goes with it. */
  readonly option?: keyof WriteOptions;
}

const EVERYTHING: readonly Extra[] = ['directed edges', 'weights', 'terminals', 'positions', 'node keys'];

function forNauty(name: Format, write: (data: GraphData) => string | Uint8Array): FormatEntry['write'] {
  return (data) => {
    if (hasArcs(data)) throw new FormatError(`${name} cannot hold directed edges. Use edgelist or json.`);
    if (name === 'graph6' && !isSimple(data))
      throw new FormatError('graph6 cannot hold loops or parallel edges. Use sparse6.');
    return [write(numberedByKeys(data))];
  };
}

const TABLE: Readonly<Record<Format | ReadableFormat, FormatEntry>> = {
  graph6: {
    extensions: ['g6'],
    read: (text) => readLines(linesOf(text), 'graph6'),
    heapPerCharacter: 0,
    write: forNauty('graph6', writeGraph6),
  },
  sparse6: {
    extensions: ['s6'],
    read: (text) => readLines(linesOf(text), 'sparse6'),
    heapPerCharacter: 0,
    write: forNauty('sparse6', writeSparse6),
  },
  planar_code: {
    extensions: ['pc'],
    signature: /^>>planar_code/,
    read: () => {
      throw new FormatError('planar_code is binary. Give its bytes, not text.');
    },
    write: forNauty('planar_code', writePlanarCode),
  },
  edgelist: {
    extensions: ['edgelist', 'edges', 'el', 'ncol'],
    read: readEdgeLists,
    write: writeEdgeList,
    holds: ['directed edges', 'weights', 'node keys'],
    option: 'spreadsheet',
  },
  json: {
    extensions: ['json'],
    // graph6 starts with [ at 28 nodes and with { at 60, but it is longer then, and has no quote or space.
    signature:
      /^(((const|let|var) +)?\w+ *= *)?(\{(?![?-~]{63})|(array|\w*Edge\w*View)\(\[|\[(?![?-~]{63}|,1\]|graphOf\(|[A-Za-z\xc0-\uffff][\w\xc0-\uffff ]*\])|\([\s(]*[^\s,()]+\s*,)/,
    read: readJson,
    heapPerCharacter: 16,
    write: writeJson,
    holds: EVERYTHING,
  },
  plain: {
    extensions: ['plain'],
    read: readPlain,
    write: writePlain,
    holds: ['directed edges', 'weights', 'terminals'],
    option: 'oneBased',
  },
  graphml: {
    extensions: ['graphml'],
    signature: /^(?=<[?!]|<(\w+:)?graphml\b)[^]*?<(\w+:)?graphml\b/i,
    read: readGraphml,
    heapPerCharacter: 24,
    write: writeGraphml,
    holds: EVERYTHING,
  },
  gml: {
    extensions: ['gml'],
    signature: /^([a-z]\w*\s+("[^"]*"|[\d.]+)\s+){0,9}graph\s*(#.*[\r\n]\s*)*\[\s*[a-z_#\]]/i,
    read: readGml,
    heapPerCharacter: 20,
    write: writeGml,
    holds: EVERYTHING,
  },
  dot: {
    extensions: ['dot', 'gv'],
    signature:
      /^(strict\s+)?(di)?graph\b\s*(("([^"\\]|\\.)*"|<[^>]*>|[^\s{"[/#]+)\s*)?(((\/\/|#).*[\r\n]|\/\*([^*]|\*(?!\/))*\*\/)\s*)*\{/i,
    read: readDot,
    heapPerCharacter: 40,
    write: writeDot,
    holds: EVERYTHING,
  },
  dimacs: {
    extensions: ['dimacs', 'col', 'clq', 'gr', 'max'],
    signature: /^(c.*[\r\n]\s*)*p[ \t,;]+[a-z]+[ \t,;]+\d+[ \t,;]+\d/i,
    read: readDimacs,
    write: writeDimacs,
    holds: ['directed edges', 'weights', 'terminals'],
  },
  adjacency: {
    extensions: ['adjlist', 'adj'],
    // Only NetworkX's comment tells its lists of tuples from edges in parentheses.
    signature:
      /^(#\s*(un)?directed adjacency list|# GMT .*\s+(#.*[\r\n]\s*)?(\([^()]*\)[ ,]?)+[\r\n]|n\s*=\s*\d+[\s,;]+\d+\s*:|n=0\s*$|graph \d+, order \d+\.)/i,
    read: readAdjacency,
    heapPerCharacter: 30,
    write: writeAdjacency,
    holds: ['directed edges', 'node keys'],
  },
  'node-link': {
    extensions: ['json'],
    read: (text, reading) => readJson(text, reading, 'node-link'),
    heapPerCharacter: 16,
    write: writeNodeLink,
    holds: EVERYTHING,
  },
  svg: { extensions: ['svg'], write: (data) => [writeSvg([data])], holds: EVERYTHING },
  gexf: {
    extensions: ['gexf'],
    signature: /^(?=<[?!]|<(\w+:)?gexf\b)[^]*?<(\w+:)?gexf\b/i,
    read: readGexf,
    heapPerCharacter: 24,
  },
  'matrix-market': {
    extensions: ['mtx', 'mm'],
    signature: /^%+( *MatrixMarket +matrix|MatrixMarket)/i,
    read: readMatrixMarket,
  },
  matrix: {
    extensions: ['mat', 'matrix'],
    read: (text, reading) =>
      /^\s*[[{(]/.test(text) ? readJson(text, reading, 'matrix') : readMatrix(text, reading),
    heapPerCharacter: 20,
  },
  cytoscape: { extensions: ['cyjs'], read: readJson, heapPerCharacter: 16 },
  plantri: { extensions: [], read: readPlantri, heapPerCharacter: 0 },
  graphOf: {
    extensions: [],
    signature: /^(?!#|\/[/*])[^"'\r\n]*\bgraphOf\(/,
    read: readGraphOfCalls,
    heapPerCharacter: 16,
  },
};

export function entryOf(format: Format | ReadableFormat): FormatEntry {
  return TABLE[format];
}

const NAMES = Object.keys(TABLE) as (Format & ReadableFormat)[];
export const FORMATS: readonly Format[] = NAMES.filter((name) => TABLE[name].write);
export const READABLE_FORMATS: readonly ReadableFormat[] = NAMES.filter((name) => TABLE[name].read);

/** The format that a file's name suggests. */
export function formatOfFile(file = ''): ReadableFormat | undefined {
  const extension = /\.(\w+)$/.exec(file)?.[1].toLowerCase() ?? '';
  return READABLE_FORMATS.find((name) => TABLE[name].extensions.includes(extension));
}

/** A format that is both written and read. */
export type TwoWayFormat = Format & ReadableFormat;
export const TWO_WAY_FORMATS: readonly TwoWayFormat[] = NAMES.filter(
  (name) => TABLE[name].read && TABLE[name].write,
);
