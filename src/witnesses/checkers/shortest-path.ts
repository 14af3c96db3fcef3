import { NodeHeap } from '../../algorithms/node-heap.js';
import { findCycleAmong, roundingOf } from '../../algorithms/shortest-paths.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { checkOptions } from '../../input/options.js';
import { show } from '../../input/wording.js';
import type { RouteOptions } from '../cut-problem.js';
import { checkNegativeLimit, refuseNegativeCycle } from '../negative-cycle.js';
import { readNode, readWeights, terminalOptions, type Terminals, weightOption } from '../question.js';
import {
  dartsByNode,
  type EdgeName,
  edgesByKey,
  Fault,
  firstFault,
  isForward,
  itemsOf,
  type List,
  nodeOf,
  readNodes,
  readNodesOrEdges,
  showEdge,
  showNode,
} from './answers.js';
import { areExact, ROUNDING } from './rounding.js';
import { search, showPath } from './search.js';

interface PathProblem {
  readonly graph: KeyedGraph;
  readonly weights: readonly number[];
  readonly terminals: Terminals;
  readonly darts: number[][];
}

/**
 * Returns undefined if `path` is a shortest path from `source` to `sink`, and else a sentence on its first
 * fault. It lists nodes or edges, follows arcs, and repeats no node. Where there is none, the answer is
 * `null` or `undefined`. Whole weights are compared exactly, and others to one part in a billion. Throws on
 * a negative cycle between the terminals, and past 50,000 edges if a weight is negative.
 *
 * @example
 * const graph = graphOf(3, [[0, 1], [1, 2], [0, 2, { weight: 5 }]]);
 * checkShortestPath(graph, [0, 1, 2], { source: 0, sink: 2 }); // undefined
 */
export function checkShortestPath(
  graph: AnyGraph,
  path: List<EdgeName> | null | undefined,
  options: RouteOptions,
): string | undefined {
  return firstFault('checkShortestPath', graph, (keyed) => {
    checkOptions(options, terminalOptions(keyed), { weight: weightOption });
    const terminals = [readNode(keyed, options, 'source'), readNode(keyed, options, 'sink')] as const;
    const weights = readWeights(graph, options, 'length');
    checkNegativeLimit(weights);
    const problem = { graph: keyed, weights, terminals, darts: dartsByNode(keyed) };
    const best = findShortestPath(problem);
    const weigh = (darts: number[]): number => darts.reduce((sum, dart) => sum + weights[dart >> 1], 0);
    const describe = (darts: number[]): string =>
      darts.length > 0
        ? `the one through ${showPath(keyed, darts)} weighs ${weigh(darts)}`
        : 'the source is the sink';

    if (path === null || path === undefined) {
      if (best) throw new Fault(`The answer is that there is no path, but ${describe(best)}.`);
      return;
    }
    const names = itemsOf(path);
    if (!names) throw new Fault(`The path must be a list of nodes or edges, but is ${show(path)}.`);
    if (names.length === 0 && terminals[0] !== terminals[1]) {
      throw new Fault(
        `The path is empty${best ? `, but ${describe(best)}` : '. Where there is none, answer null or undefined'}.`,
      );
    }
    function judge(darts: number[]): void {
      checkRoute(problem, darts);
      if (!best) return;
      const used = [...darts, ...best].map((dart) => weights[dart >> 1]).filter(Number.isFinite);
      const size = used.reduce((sum, weight) => sum + Math.abs(weight), 0);
      // Term by term, since `size` overflows where the largest number stands in for Infinity.
      const slack = used.reduce((sum, weight) => sum + ROUNDING * Math.abs(weight), 0);
      if (weigh(darts) - weigh(best) <= (areExact(size, used) ? 0 : slack)) return;
      throw new Fault(`The path weighs ${weigh(darts)}, but ${describe(best)}.`);
    }
    readNodesOrEdges(keyed, names, {
      asNodes: () => judge(dartsThrough(problem, names)),
      asEdges: () => judge(dartsAlong(problem, names)),
    });
  });
}

function dartsThrough(problem: PathProblem, names: unknown[]): number[] {
  const { graph, terminals } = problem;
  const [first = terminals[0], ...rest] = readNodes(graph, names, 'path');
  if (first !== terminals[0])
    throw new Fault(`The path starts at ${showNode(graph, first)}, not at the source.`);
  return rest.map((node, at) => lightestDart(problem, at > 0 ? rest[at - 1] : first, node));
}

function dartsAlong(problem: PathProblem, names: unknown[]): number[] {
  const { graph, terminals } = problem;
  const { ends } = graph;
  const edgeNamed = edgesByKey(graph);
  const visited = new Set([terminals[0]]);
  let node = terminals[0];

  function dartNamed(name: unknown): number {
    const stray = (edge: string): Fault =>
      new Fault(`The path is at ${showNode(graph, node)}, but ${edge} does not leave it.`);
    if (!Array.isArray(name)) {
      const edge = edgeNamed(name);
      const dart = ends[2 * edge] === node ? 2 * edge : 2 * edge + 1;
      if (ends[dart] === node && isForward(graph, dart)) return dart;
      throw stray(showEdge(graph, edge));
    }
    const [from, to] = name.map((end) => nodeOf(graph, end));
    if (name.length !== 2 || from === undefined || to === undefined)
      throw new Fault(`The graph has no edge ${show(name)}.`);
    if (from === node) return lightestDart(problem, from, to);
    if (to === node) return lightestDart(problem, to, from, 'undirected');
    throw stray(`the edge ${show(name)}`);
  }

  return names.map((name) => {
    const dart = dartNamed(name);
    node = ends[dart ^ 1];
    if (visited.has(node)) throw new Fault(`The path has ${showNode(graph, node)} twice.`);
    visited.add(node);
    return dart;
  });
}

/** Only an undirected edge may be named from its far end. */
function lightestDart(
  { graph, weights, darts }: PathProblem,
  from: number,
  to: number,
  only?: 'undirected',
): number {
  const fits = (dart: number): boolean => (only ? !graph.isDirected[dart >> 1] : isForward(graph, dart));
  const parallel = darts[from].filter((dart) => graph.ends[dart ^ 1] === to && fits(dart));
  if (parallel.length > 0) return parallel.reduce((a, b) => (weights[b >> 1] < weights[a >> 1] ? b : a));
  throw new Fault(
    `The path goes from ${showNode(graph, from)} to ${showNode(graph, to)}, but no ${only ? 'undirected ' : ''}edge does.`,
  );
}

function checkRoute({ graph, terminals: [source, sink] }: PathProblem, darts: number[]): void {
  const last = darts.length > 0 ? graph.ends[darts[darts.length - 1] ^ 1] : source;
  if (last !== sink) throw new Fault(`The path ends at ${showNode(graph, last)}, not at the sink.`);
}

/**
 * The darts of a shortest path of finite weight, if there is one. It corrects the distances to the sink in
 * rounds, until no edge offers a shortcut. That proves them, whatever the order of the work. Taking near nodes
 * first only saves time: without negative weights, one round is enough.
 */
function findShortestPath({
  graph,
  weights,
  terminals: [source, sink],
  darts,
}: PathProblem): number[] | undefined {
  const { order, ends } = graph;
  const isOpen = (dart: number): boolean => isForward(graph, dart) && weights[dart >> 1] < Infinity;
  const reached = search(graph, source, isOpen);
  if (!reached.has(sink)) return undefined;
  const remaining = new Float64Array(order).fill(Infinity);
  /** Bounds on the rounding, lest a cycle that weighs 0 pass for a negative one. */
  const errors = new Float64Array(order);
  const onward = new Int32Array(order).fill(-1);
  const scannedIn = new Int32Array(order);
  remaining[sink] = 0;
  const heap = new NodeHeap(remaining);
  for (let changed = new Set([sink]), round = 1; changed.size > 0; round++) {
    for (const node of changed) heap.lower(node, remaining[node]);
    changed = new Set();
    for (let node = heap.pop(); node >= 0; node = heap.pop()) {
      scannedIn[node] = round;
      for (const dart of darts[node]) {
        const [before, weight] = [ends[dart ^ 1], weights[dart >> 1]];
        const length = remaining[node] + weight;
        const error = errors[node] + roundingOf(length, weight);
        if (!(remaining[before] - length > error) || !isOpen(dart ^ 1) || !reached.has(before)) continue;
        [remaining[before], errors[before], onward[before]] = [length, error, dart ^ 1];
        if (scannedIn[before] === round) changed.add(before);
        else heap.lower(before, length);
      }
    }
    const cycle =
      (round & (round - 1)) === 0 || changed.size === 0 ? findCycleAmong(graph, onward) : undefined;
    if (cycle) refuseNegativeCycle(graph, weights, cycle);
  }
  if (remaining[source] === Infinity) return undefined;
  const path: number[] = [];
  for (let node = source; node !== sink; node = ends[onward[node] ^ 1]) path.push(onward[node]);
  return path;
}
