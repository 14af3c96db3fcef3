import type { AbstractGraph } from 'graphology-types';
import { edgeCountOf } from '../algorithms/edge-list.js';
import { type GraphData, graphFrom } from '../graphology/graph-data.js';
import { bytesOfGraph, checkHeap } from '../graphology/heap.js';
import { kindOf } from '../graphology/values.js';
import { onBehalfOf } from '../input/constraint-error.js';
import { checkOptions } from '../input/options.js';
import { show } from '../input/wording.js';
import { countLineBreaks, decodeText, linesOf, withoutMarks } from './decode.js';
import { detectFormat } from './detection/detect.js';
import { checkFormat, checkSize, FormatError } from './format-error.js';
import { readLines } from './nauty/lines.js';
import { planarCodeHeaderAt, readPlanarCode } from './nauty/planar-code.js';
import { type Reading, type ReadOptions, readOptions } from './options.js';
import { entryOf, READABLE_FORMATS, type ReadableFormat } from './table.js';

export { READABLE_FORMATS, type ReadableFormat };

/** An empty graphology graph takes several kilobytes. */
const GRAPH_LIMIT = 200_000;
/** The heap that a format with an edge per line takes to read one, in bytes. */
const LINE_BYTES = 260;

/**
 * Reads every graph in a file. Throws, with the line and the cause, where the data is broken or ambiguous,
 * or holds more than 200,000 graphs, 2,000,000 nodes or 6,000,000 edges in all, or more than the heap can.
 *
 * @param data - Text, or bytes in UTF-8, UTF-16 or Windows-1252. planar_code must be bytes.
 * @param format - Detected by default.
 * @example
 * const [triangle] = parse('Bw');
 * const [path] = parse('3 2\n1 2\n2 3\n', 'plain', { directed: true });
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
    if (format !== undefined) checkFormat(format, READABLE_FORMATS);
    checkOptions(options, readOptions);
    const all: GraphData[] = [];
    let [nodes, edges, bytes] = [0, 0, (input as string | Uint8Array).length];
    for (const graph of readGraphs(input as string | Uint8Array, format, options)) {
      checkSize('the graphs together have at least', (nodes += graph.order), (edges += edgeCountOf(graph)));
      if (all.push(graph) > GRAPH_LIMIT) {
        throw new FormatError(`the data has more than the limit of ${GRAPH_LIMIT} graphs. Read it in parts.`);
      }
      // The graph as it was read is held until it is built.
      const described = (graph.nodeAttributes?.length ?? 0) + (graph.edgeAttributes?.length ?? 0);
      bytes += bytesOfGraph(graph.order, edgeCountOf(graph), graph.directed) + 90 * described;
    }
    checkHeap(`building ${nodes} nodes and ${edges} edges`, bytes);
    return all.map(graphFrom);
  });
}

export function readGraphs(
  data: string | Uint8Array,
  format?: ReadableFormat,
  reading: Reading = {},
): Iterable<GraphData> {
  if (typeof data !== 'string') {
    const isPlanarCode = format ? format === 'planar_code' : planarCodeHeaderAt(data, 0) !== undefined;
    if (isPlanarCode) return readPlanarCode(data);
    checkHeap('this text', data.length);
  }
  const whole = withoutMarks(typeof data === 'string' ? data : decodeText(data));
  const { format: chosen, text } = format ? { format, text: whole } : detectFormat(whole, reading);
  if (chosen === 'graph6' && !format) return readLines(linesOf(text));
  const { read, heapPerCharacter } = entryOf(chosen);
  const bytes =
    heapPerCharacter === undefined ? LINE_BYTES * countLineBreaks(text) : heapPerCharacter * text.length;
  checkHeap(`reading this ${chosen}`, text.length + bytes);
  return read?.(text, reading) ?? [];
}
