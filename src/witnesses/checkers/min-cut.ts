import type { AnyGraph } from '../../graphology/read-graph.js';
import { show } from '../../input/wording.js';
import { type CutProblem, type MinCutOptions, readCutProblem } from '../cut-problem.js';
import {
  dartsByNode,
  type EdgeName,
  Fault,
  firstFault,
  isBuiltIn,
  isForward,
  itemsOf,
  type Key,
  type List,
  nodeOf,
  readEdges,
  showEdge,
  showKeys,
  showNode,
} from './answers.js';
import { findLighterSide } from './lighter-cut.js';

/** The edges of a cut, or an object with its `edges`, its `side` or both, and optionally its `weight`. */
export type CutAnswer =
  List<EdgeName> | { readonly weight?: number; readonly edges?: List<EdgeName>; readonly side?: List<Key> };

/** How far apart, relatively, two sums of fractional weights may be and still count as equal. */
const ROUNDING = 1e-9;

/**
 * Returns undefined if `cut` is a minimum cut for these options of `minCutOf`, and else a sentence on its
 * first fault. Whole weights are compared exactly, and others to one part in a billion. A pair of nodes
 * stands for all edges from the first to the second. Throws past 20,000 edges, or 5,000 for a global cut;
 * undirected edges that weigh as much as the whole cut do not count.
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
    const weight = problem.order < 2 ? weightOfNoCut(problem, answer) : weigh(edgesOf(problem, answer));
    const isExact = Number.isSafeInteger(weight) && problem.weights.every(Number.isInteger);
    const slack = isExact || weight === Infinity ? 0 : ROUNDING * weight;

    const stated = answer.weight === undefined ? weight : answer.weight;
    if (stated !== weight && !(typeof stated === 'number' && Math.abs(stated - weight) <= slack)) {
      throw new Fault(`The cut gives its weight as ${show(stated)}, but weighs ${weight}.`);
    }
    const lighterSide = findLighterSide(problem, weight - slack);
    if (!lighterSide) return;
    const lighter = edgesLeaving(problem, lighterSide);
    const keys = showKeys(lighter.map((edge) => problem.edgeKeys[edge]));
    throw new Fault(
      `The cut weighs ${weight}, but cutting ${keys || 'no edge at all'} is enough and weighs ${weigh(lighter)}.`,
    );
  });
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
  const names = itemsOf(answer);
  if (!names) throw new Fault(`The side must be a list of nodes, but is ${show(answer)}.`);
  const side = new Set<number>();
  for (const name of names) {
    const node = nodeOf(problem, name);
    if (node === undefined) throw new Fault(`The side has ${show(name)}, which is not a node.`);
    if (side.has(node)) throw new Fault(`The side has ${showNode(problem, node)} twice.`);
    side.add(node);
  }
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
  const { ends, order, nodeKeys, terminals } = problem;
  const darts = dartsByNode(problem);
  /** Each node that can be reached, with the node before it. */
  function search(origin: number, backwards: 0 | 1): Map<number, number> {
    const previous = new Map([[origin, -1]]);
    for (const node of previous.keys()) {
      for (const dart of darts[node]) {
        const isOpen = !cut.has(dart >> 1) && isForward(problem, dart ^ backwards);
        if (isOpen && !previous.has(ends[dart ^ 1])) previous.set(ends[dart ^ 1], node);
      }
    }
    return previous;
  }

  if (!terminals) {
    if (search(0, 0).size < order || search(0, 1).size < order) return;
    const keys = showKeys([...cut].map((edge) => problem.edgeKeys[edge]));
    throw new Fault(`After cutting ${keys || 'no edge'}, every node still reaches every other.`);
  }
  const [source, sink] = terminals;
  const onward = search(sink, 1);
  if (!onward.has(source)) return;
  const path: string[] = [];
  for (let node = source; node >= 0; node = onward.get(node) as number) path.push(nodeKeys[node]);
  throw new Fault(`The cut leaves a path from source to sink, through the nodes ${showKeys(path)}.`);
}
