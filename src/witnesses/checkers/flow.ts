import type { AnyGraph } from '../../graphology/read-graph.js';
import { show } from '../../input/wording.js';
import { type FlowProblem, readFlowProblem, type RouteOptions } from '../cut-problem.js';
import { Fault, firstFault, isForward, showEdge, showNode } from './answers.js';
import { type Flows, hasFlows, readFlows } from './flow-forms.js';
import { areExact, ROUNDING } from './rounding.js';
import { findPath, showPath } from './search.js';

/**
 * The flows, alone or with their `value`. They are a `Map` or an object by edge key, a list of numbers in
 * the order of the edges, a list of `[edge, flow]` or `[from, to, flow]`, or `{ [from]: { [to]: flow } }`.
 *
 * @example
 * const answer: FlowAnswer = { value: 1, flows: [[0, 1, 1]] };
 * checkFlow(graphOf(2, [[0, 1]]), answer, { source: 0, sink: 1 }); // undefined
 */
export type FlowAnswer = Flows | { readonly value?: number; readonly flows: Flows };

/**
 * Returns undefined if `flows` is a maximum flow, and else a sentence on its first fault. It keeps to the
 * capacities, is conserved at each node, and leaves no augmenting path. An edge that is not named carries
 * nothing, and a negative flow goes against an undirected edge's listing. Whole numbers are compared
 * exactly, and others to one part in a billion of the largest flow. Takes linear time.
 *
 * @example
 * checkFlow(graphOf(3, [[0, 1], [2, 1]]), { e0: 1, e1: -1 }, { source: 0, sink: 2 }); // undefined
 */
export function checkFlow(graph: AnyGraph, flows: FlowAnswer, options: RouteOptions): string | undefined {
  return firstFault('checkFlow', graph, (keyed) => {
    const problem = readFlowProblem(graph, keyed, options);
    const { weights, terminals } = problem;
    const answer = hasFlows(problem, flows) ? flows : { flows };
    const carried = readFlows(problem, answer.flows);
    const slack = slackOf(problem, carried);
    const capacity = (dart: number): number => (isForward(problem, dart) ? weights[dart >> 1] : 0);

    const excessive = carried.findIndex((amount, dart) => amount > capacity(dart) + slack);
    if (excessive >= 0) {
      const flaw = isForward(problem, excessive)
        ? `, but its capacity is ${capacity(excessive)}`
        : ', against its direction';
      throw new Fault(
        `The flow sends ${carried[excessive]} along ${showEdge(problem, excessive >> 1)}${flaw}.`,
      );
    }
    const net = checkConserved(problem, carried, slack);
    const isUnbounded = findPath(problem, terminals, (dart) => carried[dart] === Infinity) !== undefined;
    const value = isUnbounded ? Infinity : net;
    if (!isUnbounded && carried.includes(Infinity)) {
      const edge = showEdge(problem, carried.indexOf(Infinity) >> 1);
      throw new Fault(`The flow sends Infinity along ${edge}, but not all the way from source to sink.`);
    }
    const stated = answer.value === undefined ? value : answer.value;
    if (stated !== value && !(typeof stated === 'number' && Math.abs(stated - value) <= slack)) {
      throw new Fault(`The flow gives its value as ${show(stated)}, but ${value} leaves the source.`);
    }

    const room = (dart: number): number => capacity(dart) - carried[dart] + carried[dart ^ 1];
    const path = isUnbounded ? undefined : findPath(problem, terminals, (dart) => room(dart) > slack);
    if (!path) return;
    const more = path.reduce((least, dart) => Math.min(least, room(dart)), Infinity);
    throw new Fault(
      `The flow has the value ${value}, but ${more} more can go through ${showPath(problem, path)}.`,
    );
  });
}

/** The least capacity sets the scale for a flow of nothing, which may be left with crumbs of rounding. */
function slackOf({ weights }: FlowProblem, carried: readonly number[]): number {
  const amounts = carried.filter(Number.isFinite);
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  if (areExact(total, [...weights, ...amounts])) return 0;
  const least = weights.reduce((low, weight) => (weight > 0 && weight < low ? weight : low), 1);
  return ROUNDING * amounts.reduce((high, amount) => Math.max(high, amount), least);
}

/** Returns how much more leaves the source than enters it. */
function checkConserved(problem: FlowProblem, carried: readonly number[], slack: number): number {
  const { order, ends, terminals } = problem;
  const [inflow, outflow] = [new Float64Array(order), new Float64Array(order)];
  carried.forEach((amount, dart) => {
    outflow[ends[dart]] += amount;
    inflow[ends[dart ^ 1]] += amount;
  });
  for (let node = 0; node < order; node++) {
    if (terminals.includes(node) || !(Math.abs(inflow[node] - outflow[node]) > slack)) continue;
    throw new Fault(
      `The flow brings ${inflow[node]} to ${showNode(problem, node)}, but takes ${outflow[node]} away.`,
    );
  }
  return outflow[terminals[0]] - inflow[terminals[0]];
}
