import type { CutProblem } from '../cut-problem.js';
import { checkLimit, LIMITS } from '../limits.js';
import { dartsByNode, isForward } from './answers.js';
import { type Network, stuckFlow } from './stuck-flow.js';

/** The graph with the ends of each heavy edge merged. Its nodes are called groups. */
interface Merged extends Network {
  readonly groupOf: Int32Array;
}

/** The source's side of a cut that weighs less than `bound`, or undefined if there is none. */
export function findLighterSide(problem: CutProblem, bound: number): Set<number> | undefined {
  if (bound === 0 || problem.order < 2) return undefined;
  const network = mergeHeavyEdges(problem, bound);
  const { groupOf, darts } = network;
  const { terminals } = problem;
  const limit = terminals ? LIMITS.checkTerminalCutEdges : LIMITS.checkGlobalCutEdges;
  checkLimit(network.ends.length / 2, limit, 'edges');

  // On a round trip through all groups, some step goes from inside any cut to its outside.
  const steps = terminals
    ? [terminals.map((node) => groupOf[node])]
    : darts.map((_, group) => [group, (group + 1) % darts.length]);
  for (const [source, sink] of steps) {
    const reached = source === sink ? undefined : stuckFlow(network, source, sink, bound);
    if (reached) return new Set(Array.from(groupOf.keys()).filter((node) => reached[groupOf[node]] !== -1));
  }
  return undefined;
}

/** No cut lighter than `bound` separates the ends of an undirected edge that weighs as much. */
function mergeHeavyEdges(problem: CutProblem, bound: number): Merged {
  const { order, ends, weights, isDirected } = problem;
  const around = dartsByNode(problem);
  const groupOf = new Int32Array(order).fill(-1);
  let groups = 0;
  for (let first = 0; first < order; first++) {
    if (groupOf[first] >= 0) continue;
    const members = new Set([first]);
    for (const node of members) {
      groupOf[node] = groups;
      for (const dart of around[node]) {
        if (!isDirected[dart >> 1] && weights[dart >> 1] >= bound) members.add(ends[dart ^ 1]);
      }
    }
    groups++;
  }
  const kept = Array.from(ends.keys()).filter((dart) => groupOf[ends[dart]] !== groupOf[ends[dart ^ 1]]);
  const merged = { order: groups, ends: Int32Array.from(kept, (dart) => groupOf[ends[dart]]) };
  const capacities = Float64Array.from(kept, (dart) => (isForward(problem, dart) ? weights[dart >> 1] : 0));
  return { groupOf, ends: merged.ends, darts: dartsByNode(merged), capacities };
}
