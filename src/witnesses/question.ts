import type { AnyGraph, KeyedGraph } from '../graphology/read-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import type { Option } from '../input/options.js';
import { show } from '../input/wording.js';

const { hasOwn } = Object;

/**
 * The two nodes that a question is about.
 *
 * @example
 * const ends: TerminalOptions = { source: 0, sink: 1 };
 * checkStNumbering(graphOf(2, [[0, 1]]), [0, 1], ends); // undefined
 */
export interface TerminalOptions {
  /** The node to start from. */
  source: string | number;
  /** The node to arrive at. */
  sink: string | number;
}

/**
 * Where to find the weights.
 *
 * @example
 * const byCost: WeightOptions = { weight: 'cost' };
 * checkSpanningTree(graphOf(2, [[0, 1, { cost: 3 }]]), ['e0'], byCost); // undefined
 */
export interface WeightOptions {
  /**
   * The edge attribute that holds the weight. An edge without it weighs 1.
   * @defaultValue 'weight'
   */
  weight?: string;
}

export type Terminals = readonly [source: number, sink: number];

export const weightOption: Option = {
  expected: 'the name of an edge attribute',
  accepts: (key) => typeof key === 'string',
};

export function nodeOption(graph: KeyedGraph): Option {
  return {
    expected: 'a node of the graph',
    accepts: (key) => ['string', 'number'].includes(typeof key) && graph.nodeKeys.includes(String(key)),
  };
}

export function terminalOptions(graph: KeyedGraph): Record<keyof TerminalOptions, Option> {
  return { source: nodeOption(graph), sink: nodeOption(graph) };
}

/** The node that an option names, once `checkOptions` has passed it. */
export function readNode(
  graph: KeyedGraph,
  options: Partial<TerminalOptions>,
  name: keyof TerminalOptions,
): number {
  if (options[name] === undefined) throw new ConstraintError(`${name} is missing. Give a node of the graph.`);
  return graph.nodeKeys.indexOf(String(options[name]));
}

export function readTerminals(graph: KeyedGraph, options: Partial<TerminalOptions>): Terminals {
  const [source, sink] = [readNode(graph, options, 'source'), readNode(graph, options, 'sink')];
  if (source !== sink) return [source, sink];
  throw new ConstraintError(`source and sink are both ${show(options.sink)}. Use two different nodes.`);
}

/** The terminals of a cut, or undefined for a global one. */
export function readCutTerminals(
  graph: KeyedGraph,
  options: Partial<TerminalOptions>,
): Terminals | undefined {
  const missing = (['source', 'sink'] as const).filter((name) => options[name] === undefined);
  if (missing.length === 0) return readTerminals(graph, options);
  if (missing.length === 2) return undefined;
  throw new ConstraintError(
    `${missing[0]} is missing. Give both source and sink, or neither for a global cut.`,
  );
}

/** The weight of each edge. It may be `Infinity`, and a length may be negative. */
export function readWeights(graph: AnyGraph, options: WeightOptions, role: 'capacity' | 'length'): number[] {
  const name = options.weight ?? 'weight';
  const least = role === 'capacity' ? 0 : -Number.MAX_VALUE;
  return graph.mapEdges((edge, attributes) => {
    const weight: unknown = hasOwn(attributes, name) ? attributes[name] : undefined;
    if (weight === undefined) return 1;
    if (typeof weight === 'number' && weight >= least) return weight;
    const expected = role === 'capacity' ? 'a number of 0 or more' : 'a finite number';
    throw new ConstraintError(
      `edge ${show(edge)} has ${name}: ${show(weight)}. A weight must be ${expected}, or Infinity.`,
    );
  });
}
