import type { AbstractGraph } from 'graphology-types';
import { isSimple } from '../algorithms/simple-graph.js';
import { onBehalfOf } from '../input/constraint-error.js';
import { checkOptions } from '../input/options.js';
import { writeDot } from './dot.js';
import { writeEdgeList } from './edgelist/write.js';
import { checkFormat, FormatError } from './format-error.js';
import { dataOf, type GraphData, hasArcs, numberedByKeys } from './graph-data.js';
import { writeJson } from './json/write.js';
import { writeGraph6 } from './nauty/graph6.js';
import { PLANAR_CODE_HEADER, writePlanarCode } from './nauty/planar-code.js';
import { writeSparse6 } from './nauty/sparse6.js';
import { type WriteOptions, writeOptions } from './options.js';
import { READABLE_FORMATS } from './parse.js';
import { writeSvg } from './picture/svg.js';
import { writePlain } from './plain/write.js';

export const FORMATS = [...READABLE_FORMATS, 'dot', 'svg'] as const;

/** The formats that `serialize` writes. */
export type Format = (typeof FORMATS)[number];

/**
 * A graph as the contents of a file: bytes for planar_code, and otherwise text that ends with a line break.
 * Throws if the format cannot hold the graph's edges, and names one that can. Only json keeps every
 * attribute. svg is limited to 500 nodes and 1,500 edges, and graph6 to 20,000 nodes.
 *
 * @example
 * serialize(graphOf(3, [[0, 1], [1, 2], [2, 0]]), 'graph6'); // 'Bw\n'
 */
export function serialize(graph: AbstractGraph, format: 'planar_code'): Uint8Array;
export function serialize(
  graph: AbstractGraph,
  format: Exclude<Format, 'planar_code'>,
  options?: WriteOptions,
): string;
export function serialize(graph: AbstractGraph, format: Format, options?: WriteOptions): string | Uint8Array;
export function serialize(
  graph: AbstractGraph,
  format: Format,
  options: WriteOptions = {},
): string | Uint8Array {
  return onBehalfOf('serialize', () => {
    const data = dataOf(graph, 'serialize');
    checkFormat(format, FORMATS);
    checkOptions(options, writeOptions);
    const pieces = [...writeGraph(data, format, options)];
    if (format !== 'planar_code') return pieces.join('');
    const [header, code] = [new TextEncoder().encode(PLANAR_CODE_HEADER), pieces[0] as Uint8Array];
    const bytes = new Uint8Array(header.length + code.length);
    bytes.set(header);
    bytes.set(code, header.length);
    return bytes;
  });
}

/** One graph in pieces, so that a large one can be streamed. planar_code comes without its header. */
export function writeGraph(
  data: GraphData,
  format: Format,
  options: WriteOptions = {},
): Iterable<string | Uint8Array> {
  if (options.oneBased && format !== 'plain')
    throw new FormatError(`oneBased goes with plain, not ${format}.`);
  switch (format) {
    case 'plain':
      return writePlain(data, options);
    case 'edgelist':
      return writeEdgeList(data);
    case 'json':
      return writeJson(data);
    case 'dot':
      return writeDot(data);
    case 'svg':
      return [writeSvg([data])];
  }
  if (hasArcs(data)) throw new FormatError(`${format} cannot hold directed edges. Use edgelist or json.`);
  if (format === 'graph6' && !isSimple(data)) {
    throw new FormatError('graph6 cannot hold loops or parallel edges. Use sparse6.');
  }
  const write = { graph6: writeGraph6, sparse6: writeSparse6, planar_code: writePlanarCode }[format];
  return [write(numberedByKeys(data))];
}
