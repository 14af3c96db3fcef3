import { MultiGraph } from 'graphology';
import type { AbstractGraph, Attributes } from 'graphology-types';
import { firstRepeatIn } from '../algorithms/lists.js';
import { ConstraintError, onBehalfOf } from '../input/constraint-error.js';
import { checkOptions, flag, type Option, type Options } from '../input/options.js';
import { show } from '../input/wording.js';
import { emptyGraph } from './build-graph.js';
import { canHoldKey, defaultEdgeKey, pairKey } from './keys.js';
import { printable } from './print.js';
import type { SampledGraph } from './types.js';
import { isAttributes } from './values.js';

/** Two ends, each a position in the list of nodes or a node key, and the edge's attributes if it has any. */
export type EdgeSpec<EdgeAttributes = Attributes> = readonly [
  source: number | string,
  target: number | string,
  attributes?: EdgeAttributes,
];

/** What `graphOf` needs, beyond nodes and edges, to rebuild a graph exactly. */
export interface GraphOfOptions<NodeAttributes = Attributes> {
  /**
   * Whether each edge is an arc from its first end to its second. One flag per edge gives a mixed graph.
   * @defaultValue false
   */
  directed?: boolean | readonly boolean[];
  /**
   * Whether to make a multigraph.
   * @defaultValue whether any edges are parallel
   */
  multi?: boolean;
  /**
   * Graphology's option of the same name.
   * @defaultValue true
   */
  allowSelfLoops?: boolean;
  /**
   * One key per edge.
   * @defaultValue `'e0'`, `'e1'`, …
   */
  edgeKeys?: readonly string[];
  /**
   * One object per node.
   * @defaultValue none
   */
  nodeAttributes?: readonly NodeAttributes[];
  /**
   * The graph's own attributes, such as `terminals`.
   * @defaultValue none
   */
  attributes?: Attributes;
}

/** Graphology needs about 1 GB for this many nodes. */
const MOST_NODES = 5_000_000;

function listOption(expected: string, accepts: (item: unknown) => boolean): Option {
  return { expected, accepts: (value) => Array.isArray(value) && [...value].every(accepts) };
}

const flags = listOption('true, false or a list of them', flag.accepts);

const graphOptions: Options<GraphOfOptions> = {
  directed: { ...flags, accepts: (value) => flag.accepts(value) || flags.accepts(value) },
  multi: flag,
  allowSelfLoops: flag,
  edgeKeys: listOption('a list of strings', (key) => typeof key === 'string'),
  nodeAttributes: listOption('a list of objects', isAttributes),
  attributes: { expected: 'an object', accepts: isAttributes },
};

/**
 * Builds a graphology graph. A failure prints as a call of this function, ready to paste into a test.
 *
 * @param nodes - A node count, which gives the keys `'0'`, `'1'`, …, or a list of node keys.
 * @param edges - Their ends are positions (numbers) or keys (strings). None by default.
 * @example
 * graphOf(4, [[0, 1], [2, 0], [2, 3, { weight: 5 }]]);
 * graphOf(['s', 't'], [['s', 't']], { directed: true, attributes: { terminals: ['s', 't'] } });
 */
export function graphOf<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
>(
  nodes: number | readonly string[],
  edges: readonly EdgeSpec<EdgeAttributes>[] = [],
  options: GraphOfOptions<NodeAttributes> = {},
): SampledGraph<NodeAttributes, EdgeAttributes> {
  return onBehalfOf('graphOf', () => {
    const keys = keysOf(nodes);
    const ends = endsOf(edges, keys);
    checkOptions(options, graphOptions);
    const { directed = false, allowSelfLoops = true, edgeKeys, nodeAttributes } = options;
    checkLength('nodeAttributes', nodeAttributes, keys.length, 'node');
    checkLength('edgeKeys', edgeKeys, edges.length, 'edge');
    checkLength('directed', directed, edges.length, 'edge');
    checkDistinct(edgeKeys ?? [], 'edge');

    const isArc = (edge: number): boolean => (typeof directed === 'boolean' ? directed : directed[edge]);
    const pairKeyOf = ([source, target]: number[], edge: number): string =>
      pairKey(source, target, isArc(edge));
    const repeat = options.multi ? -1 : firstRepeatIn(ends.map(pairKeyOf));
    if (repeat >= 0 && options.multi === false) {
      throw new ConstraintError(
        `edge ${repeat}, ${show(edges[repeat])}, is parallel to another. Use multi: true.`,
      );
    }
    const multi = options.multi ?? repeat >= 0;
    const graph: AbstractGraph =
      typeof directed === 'boolean'
        ? emptyGraph({ directed, multi }, { allowSelfLoops })
        : new MultiGraph().nullCopy({ multi, allowSelfLoops });

    keys.forEach((key, node) => graph.addNode(key, { ...nodeAttributes?.[node] }));
    ends.forEach(([source, target], edge) => {
      if (source === target && !allowSelfLoops) {
        throw new ConstraintError(`edge ${edge}, ${show(edges[edge])}, is a loop. Use allowSelfLoops: true.`);
      }
      const add = isArc(edge) ? 'addDirectedEdgeWithKey' : 'addUndirectedEdgeWithKey';
      graph[add](edgeKeys?.[edge] ?? defaultEdgeKey(edge), keys[source], keys[target], { ...edges[edge][2] });
    });
    graph.replaceAttributes({ ...options.attributes });
    return printable(graph) as SampledGraph<NodeAttributes, EdgeAttributes>;
  });
}

function keysOf(nodes: unknown): readonly string[] {
  if (typeof nodes === 'number' && Number.isInteger(nodes) && nodes >= 0 && nodes <= MOST_NODES) {
    return Array.from({ length: nodes }, (_, node) => `${node}`);
  }
  if (!Array.isArray(nodes) || [...nodes].some((key) => typeof key !== 'string')) {
    throw new ConstraintError(
      `nodes must be a count from 0 to ${MOST_NODES} or a list of strings, but is ${show(nodes)}.`,
    );
  }
  const refused = nodes.find((key) => !canHoldKey(key));
  if (refused !== undefined) {
    throw new ConstraintError(
      `graphology cannot hold a node named ${show(refused)}, like a member of Object.prototype. Rename it.`,
    );
  }
  checkDistinct(nodes, 'node');
  return nodes;
}

/** The positions of each edge's ends. */
function endsOf(edges: unknown, keys: readonly string[]): number[][] {
  if (!Array.isArray(edges)) {
    throw new ConstraintError(`edges must be a list such as [[0, 1], [1, 2]], but is ${show(edges)}.`);
  }
  const positions = new Map(keys.map((key, node) => [key, node]));
  return Array.from(edges, (spec, edge) => {
    if (!Array.isArray(spec) || spec.length < 2 || spec.length > 3 || !isAttributes(spec[2] ?? {})) {
      throw new ConstraintError(
        `edge ${edge} must look like [0, 1] or [0, 1, { weight: 5 }], but is ${show(spec)}.`,
      );
    }
    return [spec[0], spec[1]].map((end) => {
      const node = typeof end === 'string' ? positions.get(end) : end;
      if (Number.isInteger(node) && node >= 0 && node < keys.length) return node;
      const advice =
        keys.length > 0 ? `Use a position from 0 to ${keys.length - 1}, or a key.` : 'Add nodes.';
      throw new ConstraintError(
        `edge ${edge}, ${show(spec)}, ends at ${show(end)}, which is no node. ${advice}`,
      );
    });
  });
}

function checkLength(name: string, list: unknown, length: number, unit: string): void {
  if (Array.isArray(list) && list.length !== length) {
    throw new ConstraintError(
      `${name} has length ${list.length}. Give one entry per ${unit}, ${length} in all.`,
    );
  }
}

function checkDistinct(keys: readonly string[], unit: string): void {
  const repeat = firstRepeatIn(keys);
  if (repeat >= 0) {
    throw new ConstraintError(
      `the ${unit} key ${show(keys[repeat])} is given twice. Give each ${unit} its own.`,
    );
  }
}
