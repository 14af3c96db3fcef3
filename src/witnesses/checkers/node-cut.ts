import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { type NodeCutOptions, readNodeCutProblem } from '../cut-problem.js';
import { checkLimit, LIMITS } from '../limits.js';
import type { Terminals } from '../question.js';
import {
  dartsByNode,
  Fault,
  firstFault,
  isForward,
  type Key,
  type List,
  readNodes,
  showCount,
  showNode,
  showNodes,
} from './answers.js';
import { findPath, reachesAllAndBack, showPath } from './search.js';
import { type Network, stuckFlow } from './stuck-flow.js';

/**
 * Returns undefined if `nodes` is a smallest set whose removal leaves no path from `source` to `sink` or,
 * without them, from some node to some other. Otherwise it returns a sentence on the first fault. Paths
 * follow arcs. Where no set does that, the answer is `null` or `undefined`. Throws past 20,000 edges, or
 * 5,000 for a global cut.
 *
 * @example
 * checkNodeCut(graphOf(4, [[0, 1], [1, 2], [2, 3]]), [2], { source: 0, sink: 3 }); // undefined
 */
export function checkNodeCut(
  graph: AnyGraph,
  nodes: List<Key> | null | undefined,
  options: NodeCutOptions = {},
): string | undefined {
  return firstFault('checkNodeCut', graph, (keyed) => {
    const terminals = readNodeCutProblem(keyed, options);
    const cut = nodes === null || nodes === undefined ? undefined : readNodes(keyed, nodes, 'cut');
    if (cut) checkSeparates(keyed, cut, terminals);
    const smaller = findSmallerCut(keyed, cut?.size ?? keyed.order, terminals);
    if (!smaller) return;
    const claim = cut ? `The cut has ${showCount(cut.size, 'node')}` : 'The answer is that there is no cut';
    throw new Fault(`${claim}, but removing ${showNodes(keyed, smaller) || 'no node at all'} is enough.`);
  });
}

function checkSeparates(graph: KeyedGraph, cut: Set<number>, terminals: Terminals | undefined): void {
  const { order, ends, nodeKeys } = graph;
  const isOpen = (dart: number): boolean =>
    isForward(graph, dart) && !cut.has(ends[dart]) && !cut.has(ends[dart ^ 1]);
  if (!terminals) {
    const left = order - cut.size;
    if (left < 2) throw new Fault(`The cut leaves ${showCount(left, 'node')}, so it separates nothing.`);
    const origin = nodeKeys.findIndex((_, node) => !cut.has(node));
    if (!reachesAllAndBack(graph, origin, left, isOpen)) return;
    throw new Fault(
      `After removing ${showNodes(graph, cut) || 'no node'}, every node still reaches every other.`,
    );
  }
  terminals.forEach((node, at) => {
    if (cut.has(node))
      throw new Fault(`The cut has the ${at === 0 ? 'source' : 'sink'}, ${showNode(graph, node)}.`);
  });
  const path = findPath(graph, terminals, isOpen);
  if (path) throw new Fault(`The cut leaves a path from source to sink, through ${showPath(graph, path)}.`);
}

/** By Menger's theorem, `size` paths that share no inner node prove that no fewer nodes part their ends. */
function findSmallerCut(
  graph: KeyedGraph,
  size: number,
  terminals: Terminals | undefined,
): number[] | undefined {
  if (size === 0) return undefined;
  const { ends, nodeKeys } = graph;
  checkLimit(ends.length / 2, terminals ? LIMITS.checkTerminalCutEdges : LIMITS.checkGlobalCutEdges, 'edges');
  const next = nodeKeys.map((_, node) => new Set([node]));
  ends.forEach((node, dart) => isForward(graph, dart) && next[node].add(ends[dart ^ 1]));
  const network = splitNodes(next);
  for (const [source, sink] of terminals ? [terminals] : pairsToTry(next)) {
    const arrival = next[source].has(sink) ? undefined : stuckFlow(network, 2 * source + 1, 2 * sink, size);
    if (arrival)
      return [...nodeKeys.keys()].filter((node) => arrival[2 * node] >= 0 && arrival[2 * node + 1] < 0);
  }
  return undefined;
}

/** Node v becomes an arc from 2v to 2v + 1 that carries one path. Other arcs carry any number. */
function splitNodes(next: readonly Set<number>[]): Network {
  const arcs = next.flatMap((targets, node) =>
    Array.from(targets, (target) =>
      target === node ? [2 * node, 2 * node + 1] : [2 * node + 1, 2 * target],
    ),
  );
  const ends = Int32Array.from(arcs.flat());
  const capacities = Float64Array.from(ends, (from, dart) => (dart % 2 ? 0 : from % 2 ? Infinity : 1));
  return { ends, capacities, darts: dartsByNode({ order: 2 * next.length, ends }) };
}

/**
 * A smallest cut either parts a given node from some other, or holds it, and then parts two of its
 * neighbors (Esfahanian and Hakimi, 1984). `next` has each node's successors, and the node itself.
 */
function* pairsToTry(next: readonly Set<number>[]): Generator<Terminals> {
  const isSymmetric = next.every((targets, node) => [...targets].every((target) => next[target].has(node)));
  const pivot = next.reduce((best, targets, node) => (targets.size < next[best].size ? node : best), 0);
  for (const node of next.keys()) {
    yield [pivot, node];
    if (!isSymmetric) yield [node, pivot];
    if (!next[node].has(pivot)) continue;
    for (const target of next[pivot]) if (!isSymmetric || node < target) yield [node, target];
  }
}
