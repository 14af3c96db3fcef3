import type { AbstractGraph } from 'graphology-types';
import { dataOf, type GraphData } from '../graphology/graph-data.js';
import { onBehalfOf } from '../input/constraint-error.js';
import { checkOptions } from '../input/options.js';
import { checkFormat, FormatError } from './format-error.js';
import { PLANAR_CODE_HEADER } from './nauty/planar-code.js';
import { type WriteOptions, writeOptions } from './options.js';
import { entryOf, type Format, FORMATS } from './table.js';

export { type Format, FORMATS };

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
  for (const other of FORMATS) {
    const { option } = entryOf(other);
    if (option && options[option] && other !== format)
      throw new FormatError(`${option} goes with ${other}, not ${format}.`);
  }
  return entryOf(format).write?.(data, options) ?? [];
}
