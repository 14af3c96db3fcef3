import type { Digraph } from '../algorithms/edge-list.js';
import { globalMinNodeCut, minNodeCutBetween } from '../algorithms/node-cuts.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { withCommas } from '../input/wording.js';
import { type NodeCutOptions, readNodeCutProblem } from './cut-problem.js';
import { checkLimit, LIMITS } from './limits.js';
import { withGraph } from './with-graph.js';

/**
 * A smallest list of nodes whose removal leaves no path from `source` to `sink` or, without them, from some
 * node to some other. Paths follow arcs. It is empty if there is no such path to begin with, and undefined if
 * no nodes will do: between neighbors, or in a complete graph. Throws past 300,000 edges, and on dense
 * graphs of several hundred nodes.
 *
 * @example
 * minNodeCutOf(graphOf(4, [[0, 1], [1, 2], [2, 3], [3, 0]]), { source: 0, sink: 2 }); // ['1', '3']
 */
export function minNodeCutOf(graph: AnyGraph, options: NodeCutOptions = {}): string[] | undefined {
  return withGraph('minNodeCutOf', graph, (keyed) => {
    checkLimit(graph.size, LIMITS.minCutEdges, 'edges');
    const terminals = readNodeCutProblem(keyed, options);
    const cut = terminals ? minNodeCutBetween(keyed, ...terminals) : smallestNodeCutOf(keyed);
    return cut?.map((node) => keyed.nodeKeys[node]);
  });
}

/** The global cut, within the limit on steps. */
export function smallestNodeCutOf(graph: Digraph): number[] | undefined {
  let stepsLeft: number = LIMITS.nodeCutSteps;
  return globalMinNodeCut(graph, (steps) => {
    if ((stepsLeft -= steps) >= 0) return;
    const limit = withCommas(LIMITS.nodeCutSteps);
    throw new ConstraintError(
      `the search for a node cut is past its limit of ${limit} steps. Use a smaller or sparser graph.`,
    );
  });
}
