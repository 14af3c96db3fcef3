import type { AnyGraph, KeyedGraph } from '../graphology/read-graph.js';
import { checkOptions } from '../input/options.js';
import {
  readCutTerminals,
  readTerminals,
  readWeights,
  type TerminalOptions,
  terminalOptions,
  type Terminals,
  weightOption,
  type WeightOptions,
} from './question.js';

/**
 * Give both terminals, or neither for a global cut.
 *
 * @example
 * const options: NodeCutOptions = { source: 0, sink: 2 };
 * minNodeCutOf(graphOf(3, [[0, 1], [1, 2]]), options); // ['1']
 */
export interface NodeCutOptions {
  /**
   * The node that the cut leads away from.
   * @defaultValue none, for a global cut
   */
  source?: string | number;
  /**
   * The node that the cut keeps the source from.
   * @defaultValue none, for a global cut
   */
  sink?: string | number;
}

/**
 * Give both terminals, or neither for a global cut.
 *
 * @example
 * const options: MinCutOptions = { source: 0, sink: 1, weight: 'capacity' };
 * minCutOf(graphOf(2, [[0, 1, { capacity: 3 }]]), options).weight; // 3
 */
export interface MinCutOptions extends NodeCutOptions, WeightOptions {}

/**
 * The two ends of a flow or a path, and where to find the weights.
 *
 * @example
 * const options: RouteOptions = { source: 0, sink: 1, weight: 'capacity' };
 * maxFlowOf(graphOf(2, [[0, 1, { capacity: 3 }]]), options).value; // 3
 */
export interface RouteOptions extends TerminalOptions, WeightOptions {}

/** The question that `minCutOf` answers and `checkMinCut` judges an answer to. */
export interface CutProblem extends KeyedGraph {
  readonly weights: readonly number[];
  readonly terminals?: Terminals;
}

/** The question that `maxFlowOf` answers and `checkFlow` judges an answer to. */
export type FlowProblem = Required<CutProblem>;

export function readCutProblem(graph: AnyGraph, keyed: KeyedGraph, options: MinCutOptions): CutProblem {
  return Object.assign(withCapacities(graph, keyed, options), {
    terminals: readCutTerminals(keyed, options),
  });
}

export function readFlowProblem(graph: AnyGraph, keyed: KeyedGraph, options: RouteOptions): FlowProblem {
  return Object.assign(withCapacities(graph, keyed, options), { terminals: readTerminals(keyed, options) });
}

/** The terminals of `minNodeCutOf` and `checkNodeCut`. */
export function readNodeCutProblem(keyed: KeyedGraph, options: NodeCutOptions): Terminals | undefined {
  checkOptions(options, terminalOptions(keyed));
  return readCutTerminals(keyed, options);
}

/** Adds to `keyed` itself, since a copy would build its index of node keys, which is seldom needed. */
function withCapacities(graph: AnyGraph, keyed: KeyedGraph, options: MinCutOptions): CutProblem {
  checkOptions(options, terminalOptions(keyed), { weight: weightOption });
  return Object.assign(keyed, { weights: readWeights(graph, options, 'capacity') });
}
