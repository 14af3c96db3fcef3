import { edgeCountOf, type EdgeList } from '../../algorithms/edge-list.js';
import { incidenceOf } from '../../algorithms/incidence.js';
import { IntStack } from '../../algorithms/int-stack.js';
import { checkSize, FormatError } from '../format-error.js';
import { BitReader, BitWriter } from './six-bits.js';

// After the node count come pairs of one bit and a node. A set bit advances the current node. Then a
// higher node becomes the current one, and any other is joined to it.

/** The bits that the highest node takes. */
function widthFor(order: number): number {
  return order < 2 ? 0 : 32 - Math.clz32(order - 1);
}

/** Edges are sorted by their higher end, then their lower, so equal graphs give equal lines. */
export function writeSparse6(graph: EdgeList): string {
  const { order } = graph;
  const width = widthFor(order);
  const sorted = sortedEnds(graph);
  const bits = new BitWriter(order, (width + 1) * (edgeCountOf(graph) + order) + 6);
  let current = 0;
  for (let dart = 0; dart < sorted.length; dart += 2) {
    const high = sorted[dart + 1];
    if (high > current + 1) bits.write((1 << width) | high, width + 1);
    bits.write((high === current + 1 ? 1 << width : 0) | sorted[dart], width + 1);
    current = high;
  }
  // Padding with ones alone would read as a loop at the last node.
  if (order === 1 << width && current === order - 2 && sorted.length > 0 && bits.missing > width)
    bits.write(0, 1);
  bits.write(-1, bits.missing);
  return `:${bits.finish()}\n`;
}

/** Each edge's lower end, then its higher, by a counting sort. */
function sortedEnds(graph: EdgeList): Int32Array {
  const { order, ends } = graph;
  const next = new Int32Array(order + 1);
  for (let dart = 0; dart < ends.length; dart += 2) next[Math.max(ends[dart], ends[dart + 1]) + 1] += 2;
  for (let node = 0; node < order; node++) next[node + 1] += next[node];
  const sorted = new Int32Array(ends.length);
  for (const dart of incidenceOf(graph).darts) {
    const [low, high] = [ends[dart], ends[dart ^ 1]];
    if (low > high || (low === high && dart & 1)) continue;
    sorted[next[high]++] = low;
    sorted[next[high]++] = high;
  }
  return sorted;
}

export function readSparse6(text: string, line: number): EdgeList {
  if (!text.startsWith(':')) throw new FormatError("sparse6 starts with ':'.", line);
  const bits = new BitReader(text.slice(1), 'sparse6', line);
  const { order } = bits;
  const width = widthFor(order);
  const ends = new IntStack();
  for (let current = 0; bits.remaining > width;) {
    const isLastCharacter = bits.remaining <= 6;
    current += bits.read(1);
    const node = bits.read(width);
    if (current >= order || node >= order) {
      if (isLastCharacter) break;
      throw new FormatError(`this sparse6 declares ${order} nodes, but goes on past them.`, line);
    }
    if (node > current) current = node;
    else ends.pushPair(node, current);
    checkSize('this sparse6 has', order, ends.length / 2, line);
  }
  if (bits.remaining >= 6) throw new FormatError('this sparse6 ends inside an edge.', line);
  return { order, ends: ends.toArray() };
}
