import type { AnyGraph } from '../../graphology/read-graph.js';
import { show } from '../../input/wording.js';
import { type CutProblem, type MinCutOptions, readCutProblem } from '../cut-problem.js';
import {
  type EdgeName,
  Fault,
  firstFault,
  isBuiltIn,
  isForward,
  itemsOf,
  type Key,
  type List,
  readEdges,
  readNodes,
  showEdge,
  showKeys,
  showNode,
} from './answers.js';
import { findLighterSide } from './lighter-cut.js';
import { areExact, ROUNDING } from './rounding.js';
import { findPath, reachesAllAndBack, showPath } from './search.js';

/**
 * The edges of a cut, or an object with its `edges`, its `side` or both, and optionally its `weight`.
 *
 * @example
 * const cut: CutAnswer = { weight: 1, side: [0] };
 * checkMinCut(graphOf(2, [[0, 1]]), cut); // undefined
 */
export type CutAnswer =
  List<EdgeName> | { readonly weight?: number; readonly edges?: List<EdgeName>; readonly side?: List<Key> };

/**
 * Returns undefined if `cut` is a minimum cut for these options of `minCutOf`, and else a sentence on its
 * first fault. Whole weights are compared exactly, and others to one part in a billion. A pair of nodes
 * stands for all edges from the first to the second. Throws past 20,000 edges, or 5,000 for a global cut;
 * undirected edges that weigh as much as the whole cut do not count.
 *
 * @example
 * checkMinCut(graphOf(3, [[0, 1], [1, 2]]), [[1, 2]], { source: 0, sink: 2 }); // undefined
 */
export function checkMinCut(
  graph: AnyGraph,
  cut: CutAnswer,
  options: MinCutOptions = {},
): string | undefined {
  return firstFault('checkMinCut', graph, (keyed) => {
    const problem = readCutProblem(graph, keyed, options);
    const answer: Partial<Record<'weight' | 'edges' | 'side', unknown>> = isBuiltIn(cut, 'Object')
      ? (cut as object)
      : { edges: cut };
    const weigh = (edges: number[]): number => edges.reduce((sum, edge) => sum + problem.weights[edge], 0);
    const isNoCut = problem.order < 2 || saysThereIsNoCut(answer);
    const weight = isNoCut ? weightOfNoCut(problem, answer) : weigh(edgesOf(problem, answer));
    const slack = weight === Infinity || areExact(weight, problem.weights) ? 0 : ROUNDING * weight;

    const stated = answer.weight === undefined ? weight : answer.weight;
    if (stated !== weight && !(typeof stated === 'number' && Math.abs(stated - weight) <= slack)) {
      throw new Fault(`The cut gives its weight as ${show(stated)}, but weighs ${weight}.`);
    }
    const lighterSide = findLighterSide(problem, weight - slack);
    if (!lighterSide) return;
    const lighter = edgesLeaving(problem, lighterSide);
    if (weigh(lighter) === Infinity) return;
    const keys = showKeys(lighter.map((edge) => problem.edgeKeys[edge]));
    throw new Fault(
      `The cut weighs ${weight}, but cutting ${keys || 'no edge at all'} is enough and weighs ${weigh(lighter)}.`,
    );
  });
}

/** Where every cut is infinite, an algorithm may well name none. */
function saysThereIsNoCut({
  weight,
  edges = [],
  side = [],
}: {
  weight?: unknown;
  edges?: unknown;
  side?: unknown;
}): boolean {
  return weight === Infinity && itemsOf(edges)?.length === 0 && itemsOf(side)?.length === 0;
}

function weightOfNoCut(problem: CutProblem, { edges = [] }: { edges?: unknown }): number {
  const [edge] = readEdges(problem, edges, 'cut');
  if (edge === undefined) return Infinity;
  throw new Fault(`A graph with one node has no cut, but the answer has ${showEdge(problem, edge)}.`);
}

/** The edges of the answer, once they are known to be a cut. */
function edgesOf(problem: CutProblem, answer: { edges?: unknown; side?: unknown }): number[] {
  if (answer.side === undefined) {
    const edges = readEdges(problem, answer.edges, 'cut');
    checkSeparates(problem, new Set(edges));
    return edges;
  }
  const leaving = edgesLeaving(problem, readSide(problem, answer.side));
  if (answer.edges === undefined) return leaving;
  const unmatched = new Set(readEdges(problem, answer.edges, 'cut'));
  const missing = leaving.find((edge) => !unmatched.delete(edge));
  if (missing !== undefined)
    throw new Fault(`The cut lacks ${showEdge(problem, missing)}, which leaves its side.`);
  for (const edge of unmatched)
    throw new Fault(`The cut has ${showEdge(problem, edge)}, which does not leave its side.`);
  return leaving;
}

function readSide(problem: CutProblem, answer: unknown): Set<number> {
  const side = readNodes(problem, answer, 'side');
  if (problem.terminals) {
    const [source, sink] = problem.terminals;
    if (!side.has(source)) throw new Fault(`The side lacks the source, ${showNode(problem, source)}.`);
    if (side.has(sink)) throw new Fault(`The side has the sink, ${showNode(problem, sink)}.`);
  } else if (side.size === 0 || side.size === problem.order) {
    throw new Fault(`The side has ${side.size === 0 ? 'no' : 'every'} node, so it separates nothing.`);
  }
  return side;
}

function edgesLeaving(problem: CutProblem, side: Set<number>): number[] {
  const { ends } = problem;
  return Array.from(ends.keys())
    .filter((dart) => isForward(problem, dart) && side.has(ends[dart]) && !side.has(ends[dart ^ 1]))
    .map((dart) => dart >> 1);
}

function checkSeparates(problem: CutProblem, cut: Set<number>): void {
  const { order, terminals } = problem;
  const isOpen = (dart: number): boolean => !cut.has(dart >> 1) && isForward(problem, dart);
  if (!terminals) {
    if (!reachesAllAndBack(problem, 0, order, isOpen)) return;
    const keys = showKeys([...cut].map((edge) => problem.edgeKeys[edge]));
    throw new Fault(`After cutting ${keys || 'no edge'}, every node still reaches every other.`);
  }
  const path = findPath(problem, terminals, isOpen);
  if (path) throw new Fault(`The cut leaves a path from source to sink, through ${showPath(problem, path)}.`);
}
