import { edgeCountOf } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { type GraphData, hasArcs, keyOf } from '../../graphology/graph-data.js';
import { checkOneDirection, weightsOf } from '../fitting.js';
import type { WriteOptions } from '../options.js';
import { namesBothEnds } from './column-names.js';
import { GUARD_REMARK, guarded } from './formulas.js';

/** Quotes as CSV does, unless every reader takes the key as one field. */
export function fieldOf(key: string): string {
  return /^[\p{L}\p{N}_.+-]+$/u.test(key) ? key : `"${key.replaceAll('"', '""')}"`;
}

/** A comment that declares the graph, then a line per edge, then a line per node that has none. */
export function* writeEdgeList(
  data: GraphData,
  { spreadsheet = false }: WriteOptions = {},
): Generator<string> {
  const { order, ends } = data;
  checkOneDirection(data, 'edgelist');
  const weightOf = weightsOf(data, 'edgelist');
  const separator = spreadsheet ? ',' : ' ';
  const nameOf = (node: number): string =>
    fieldOf(spreadsheet ? guarded(keyOf(data, node)) : keyOf(data, node));
  yield `# ${hasArcs(data) ? 'directed' : 'undirected'} graph${spreadsheet ? ` ${GUARD_REMARK}` : ''}\n`;
  // A first edge that reads as a header gets a real one above it.
  if (spreadsheet || (ends.length > 0 && namesBothEnds([keyOf(data, ends[0]), keyOf(data, ends[1])]))) {
    yield `source${separator}target${separator}weight\n`;
  }
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const weight = weightOf?.(edge);
    yield `${nameOf(ends[2 * edge])}${separator}${nameOf(ends[2 * edge + 1])}${weight ? separator + weight : ''}\n`;
  }
  const degrees = degreesOf(data);
  for (let node = 0; node < order; node++) if (degrees[node] === 0) yield `${nameOf(node)}\n`;
}
