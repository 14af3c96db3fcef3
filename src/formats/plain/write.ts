import { edgeCountOf } from '../../algorithms/edge-list.js';
import { type GraphData, nodesNamedBy } from '../../graphology/graph-data.js';
import { checkOneDirection, numbersOf, weightsOf } from '../fitting.js';
import type { WriteOptions } from '../options.js';

/** `n m`, a line `u v` or `u v weight` per edge, and a line of terminals if there are any. */
export function* writePlain(data: GraphData, { oneBased = false }: WriteOptions = {}): Generator<string> {
  const { order, ends } = data;
  checkOneDirection(data, 'plain');
  const numbers = numbersOf(data, oneBased ? 1 : 0);
  const weightOf = weightsOf(data, 'plain');
  yield `${order} ${edgeCountOf(data)}\n`;
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    // A program reads the same fields from every line, so an edge that alone has no weight gets 1.
    const weight = weightOf ? ` ${weightOf(edge) ?? 1}` : '';
    yield `${numbers[ends[2 * edge]]} ${numbers[ends[2 * edge + 1]]}${weight}\n`;
  }
  const terminals = nodesNamedBy(data, 'terminals');
  if (terminals.length > 0) yield `${terminals.map((node) => numbers[node]).join(' ')}\n`;
}
