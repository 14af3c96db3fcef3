import { edgeCountOf } from '../../algorithms/edge-list.js';
import { type GraphData, hasArcs, nodesNamedBy } from '../../graphology/graph-data.js';
import { checkOneDirection, numbersOf, weightsOf } from '../fitting.js';

/**
 * The problem `edge` for an undirected graph, `max` for a directed one with two terminals, and `sp` for
 * any other. Comments keep what these have no place for.
 */
export function* writeDimacs(data: GraphData): Generator<string> {
  checkOneDirection(data, 'dimacs');
  const numbers = numbersOf(data, 1);
  const weightOf = weightsOf(data, 'dimacs');
  const terminals = nodesNamedBy(data, 'terminals').map((node) => numbers[node]);
  const isDirected = hasArcs(data);
  const problem = !isDirected ? 'edge' : terminals.length === 2 ? 'max' : 'sp';
  yield `p ${problem} ${data.order} ${edgeCountOf(data)}\n`;
  if (problem === 'max') yield `n ${terminals[0]} s\nn ${terminals[1]} t\n`;
  else if (terminals.length > 0) yield `c terminals ${terminals.join(' ')}\n`;
  if (isDirected && !weightOf) yield 'c unweighted\n';
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const [source, target] = [numbers[data.ends[2 * edge]], numbers[data.ends[2 * edge + 1]]];
    const weight = weightOf || isDirected ? ` ${weightOf?.(edge) ?? 1}` : '';
    // Lower end first, or two parallel edges could pass for one that is listed at both ends.
    yield isDirected
      ? `a ${source} ${target}${weight}\n`
      : `e ${Math.min(source, target)} ${Math.max(source, target)}${weight}\n`;
  }
}
