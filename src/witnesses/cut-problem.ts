import type { AnyGraph, KeyedGraph } from '../graphology/read-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { checkOptions, type Option } from '../input/options.js';
import { show } from '../input/wording.js';

/** Give both terminals, or neither for a global cut. */
export interface MinCutOptions {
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
  /**
   * The edge attribute that holds the weight. An edge without it weighs 1.
   * @defaultValue 'weight'
   */
  weight?: string;
}

/** The question that `minCutOf` answers and `checkMinCut` judges an answer to. */
export interface CutProblem extends KeyedGraph {
  readonly weights: readonly number[];
  readonly terminals?: readonly [source: number, sink: number];
}

export function readCutProblem(graph: AnyGraph, keyed: KeyedGraph, options: MinCutOptions): CutProblem {
  const node: Option = {
    expected: 'a node of the graph',
    accepts: (key) => ['string', 'number'].includes(typeof key) && keyed.nodeNamed.has(String(key)),
  };
  const name: Option = {
    expected: 'the name of an edge attribute',
    accepts: (key) => typeof key === 'string',
  };
  checkOptions(options, { source: node, sink: node, weight: name });
  const weights = keyed.edgeKeys.map((key) => weightOf(graph, key, options.weight ?? 'weight'));

  const [source, sink] = [options.source, options.sink].map((key) =>
    key === undefined ? undefined : keyed.nodeNamed.get(String(key)),
  );
  if (source === undefined && sink === undefined) return { ...keyed, weights };
  if (source === undefined || sink === undefined) {
    const missing = source === undefined ? 'source' : 'sink';
    throw new ConstraintError(
      `${missing} is missing. Give both source and sink, or neither for a global cut.`,
    );
  }
  if (source === sink) {
    throw new ConstraintError(`source and sink are both ${show(options.sink)}. Use two different nodes.`);
  }
  return { ...keyed, weights, terminals: [source, sink] };
}

function weightOf(graph: AnyGraph, edge: string, name: string): number {
  const attributes = graph.getEdgeAttributes(edge);
  const weight: unknown = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  if (weight === undefined) return 1;
  if (typeof weight === 'number' && weight >= 0 && weight < Infinity) return weight;
  throw new ConstraintError(
    `edge ${show(edge)} has ${name}: ${show(weight)}. A weight must be a finite number of 0 or more.`,
  );
}
