import type { EdgeList } from '../../algorithms/edge-list.js';
import { IntStack } from '../../algorithms/int-stack.js';
import { checkSize, FormatError } from '../format-error.js';
import { BitReader, BitWriter } from './six-bits.js';

/** graph6 takes a bit for every pair of nodes: 33 MB at this size. */
const GRAPH6_LIMIT = 20_000;

/** The pairs among the first nodes. The bits run 01, 02, 12, 03, 13, 23, … */
function pairsAmong(nodes: number): number {
  return (nodes * (nodes - 1)) / 2;
}

/** The graph must be simple. */
export function writeGraph6({ order, ends }: EdgeList): string {
  if (order > GRAPH6_LIMIT) {
    throw new FormatError(
      `graph6 is limited to ${GRAPH6_LIMIT} nodes, and this graph has ${order}. Use sparse6.`,
    );
  }
  const bits = new BitWriter(order, pairsAmong(order));
  for (let dart = 0; dart < ends.length; dart += 2) {
    const [one, other] = [ends[dart], ends[dart + 1]];
    bits.setAhead(one < other ? pairsAmong(other) + one : pairsAmong(one) + other);
  }
  bits.skip(pairsAmong(order));
  return `${bits.finish()}\n`;
}

/** False for a line that starts with a small node count, and has the wrong length for it. */
export function couldBeGraph6(text: string): boolean {
  const order = text.charCodeAt(0) - 63;
  return order < 0 || order > 62 || text.length === 1 + Math.ceil(pairsAmong(order) / 6);
}

export function readGraph6(text: string, line: number): EdgeList {
  const bits = new BitReader(text, 'graph6', line);
  const { order } = bits;
  const expected = text.length - bits.remaining / 6 + Math.ceil(pairsAmong(order) / 6);
  if (text.length !== expected) {
    throw new FormatError(
      `graph6 on ${order} nodes has ${expected} characters, but this has ${text.length}.`,
      line,
    );
  }
  const ends = new IntStack();
  for (let high = 1; high < order; high++) {
    for (let low = 0; low < high; low++) if (bits.read(1)) ends.pushPair(low, high);
    checkSize('this graph6 has', order, ends.length / 2, line);
  }
  return { order, ends: ends.toArray() };
}
