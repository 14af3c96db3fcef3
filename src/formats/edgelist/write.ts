import { edgeCountOf } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { show } from '../../input/wording.js';
import { FormatError } from '../format-error.js';
import { edgeKeyOf, type GraphData, hasArcs, keyOf } from '../graph-data.js';
import { namesBothEnds } from './header.js';

/** Quotes as CSV does, unless every reader takes the key as one field. */
function fieldOf(key: string): string {
  return /^[\p{L}\p{N}_.+-]+$/u.test(key) ? key : `"${key.replaceAll('"', '""')}"`;
}

/** A comment that declares the graph, then a line per edge, then a line per node that has none. */
export function* writeEdgeList(data: GraphData): Generator<string> {
  const { order, ends, directed } = data;
  if (Array.isArray(directed) && directed.includes(true) && directed.includes(false)) {
    throw new FormatError('edgelist cannot hold both directed and undirected edges. Use json.');
  }
  yield `# ${hasArcs(data) ? 'directed' : 'undirected'} graph\n`;
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const [source, target] = [keyOf(data, ends[2 * edge]), keyOf(data, ends[2 * edge + 1])];
    // A first edge that reads as a header gets a real one above it.
    if (edge === 0 && namesBothEnds([source, target])) yield 'source target weight\n';
    yield `${fieldOf(source)} ${fieldOf(target)}${weightField(data, edge)}\n`;
  }
  const degrees = degreesOf(data);
  for (let node = 0; node < order; node++) if (degrees[node] === 0) yield `${fieldOf(keyOf(data, node))}\n`;
}

function weightField(data: GraphData, edge: number): string {
  const weight: unknown = data.edgeAttributes?.[edge]?.weight;
  if (weight === undefined) return '';
  if (typeof weight === 'number') return Object.is(weight, -0) ? ' -0' : ` ${weight}`;
  const key = show(edgeKeyOf(data, edge));
  throw new FormatError(
    `edgelist holds only numbers as weights, but edge ${key} has ${show(weight)}. Use json.`,
  );
}
