import { findObstruction } from '../algorithms/planarity/kuratowski.js';
import { canEmbed } from '../algorithms/planarity/planarity.js';
import type { ReadableFormat } from '../formats/parse.js';
import { type GraphData, keyOf } from '../graphology/graph-data.js';
import { literalOf } from '../graphology/literal.js';
import { LIMITS } from '../witnesses/limits.js';
import type { Command } from './command.js';
import { graphsIn, inputFormat } from './input.js';

export const checkCommand: Command = {
  summary: 'Say of each graph in a file whether it is planar, and if not, why.',
  example: 'check graphs.g6',
  flags: { format: inputFormat },
  async run(invocation) {
    const { operand, given, terminal, output } = invocation;
    let index = 0;
    for await (const graph of graphsIn(
      operand,
      given.format as ReadableFormat | undefined,
      terminal,
      output,
    )) {
      output.progress(`checking graph ${index}`);
      const fault = faultOf(graph);
      if (fault !== undefined) invocation.exitCode = 1;
      await output.write([`graph ${index++}: ${fault === undefined ? 'planar' : `not planar: ${fault}`}\n`]);
    }
  },
};

function faultOf(graph: GraphData): string | undefined {
  if (graph.order > LIMITS.kuratowskiNodes) {
    return canEmbed(graph)
      ? undefined
      : `an obstruction is sought only up to ${LIMITS.kuratowskiNodes} nodes`;
  }
  const obstruction = findObstruction(graph);
  if (obstruction === undefined) return undefined;
  const nameAt = (dart: number): string => {
    const key = keyOf(graph, graph.ends[dart]);
    return /^[\p{L}\p{N}_.]+$/u.test(key) ? key : literalOf(key);
  };
  const edges = Array.from(obstruction.edges, (edge) => `${nameAt(2 * edge)}-${nameAt(2 * edge + 1)}`);
  return `a subdivision of ${obstruction.kind} has the edges ${edges.join(' ')}`;
}
