import type { Attributes } from 'graphology-types';
import { firstRepeatIn } from '../algorithms/lists.js';
import { ConstraintError, onBehalfOf } from '../input/constraint-error.js';
import { checkOptions, flag, type Option, type Options } from '../input/options.js';
import { show } from '../input/wording.js';
import { firstParallelEdge, graphFrom, type GraphOfOptions } from './graph-data.js';
import { bytesOfGraph, checkHeap } from './heap.js';
import { canHoldKey } from './keys.js';
import type { SampledGraph } from './types.js';
import { isAttributes } from './values.js';

/** Two ends, each a position in the list of nodes or a node key, and the edge's attributes if it has any. */
export type EdgeSpec<EdgeAttributes = Attributes> = readonly [
  source: number | string,
  target: number | string,
  attributes?: EdgeAttributes,
];

/** Graphology needs about 1.3 GB for this many nodes. */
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
    const order = orderOf(nodes);
    if (!Array.isArray(edges)) {
      throw new ConstraintError(`edges must be a list such as [[0, 1], [1, 2]], but is ${show(edges)}.`);
    }
    checkOptions(options, graphOptions);
    const { directed, edgeKeys } = options;
    checkHeap(
      `a graph of ${order} nodes and ${edges.length} edges`,
      bytesOfGraph(order, edges.length, directed),
    );
    const keys = typeof nodes === 'number' ? undefined : nodes;
    const ends = endsOf(edges, order, keys);
    checkLength('nodeAttributes', options.nodeAttributes, order, 'node');
    checkLength('edgeKeys', edgeKeys, edges.length, 'edge');
    checkLength('directed', directed, edges.length, 'edge');
    checkDistinct(edgeKeys ?? [], 'edge');

    const repeat = options.multi === false ? firstParallelEdge({ order, ends }, directed) : -1;
    if (repeat >= 0) {
      throw new ConstraintError(
        `edge ${repeat}, ${show(edges[repeat])}, is parallel to another. Use multi: true.`,
      );
    }
    const loop =
      options.allowSelfLoops === false
        ? edges.findIndex((_, edge) => ends[2 * edge] === ends[2 * edge + 1])
        : -1;
    if (loop >= 0) {
      throw new ConstraintError(`edge ${loop}, ${show(edges[loop])}, is a loop. Use allowSelfLoops: true.`);
    }
    const graph = graphFrom({
      ...options,
      order,
      ends,
      keys,
      edgeAttributes: edges.map((spec) => spec[2]),
    });
    return graph as SampledGraph<NodeAttributes, EdgeAttributes>;
  });
}

function orderOf(nodes: unknown): number {
  if (typeof nodes === 'number' && Number.isInteger(nodes) && nodes >= 0 && nodes <= MOST_NODES) return nodes;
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
  return nodes.length;
}

/** The positions of each edge's ends. */
function endsOf(edges: readonly unknown[], order: number, keys: readonly string[] | undefined): Int32Array {
  const positions = keys && new Map(keys.map((key, node) => [key, node]));
  const positionOf = (key: string): number | undefined =>
    positions ? positions.get(key) : `${Number(key)}` === key ? Number(key) : undefined;
  return new Int32Array(2 * edges.length).map((_, dart) => {
    const [edge, spec] = [dart >> 1, edges[dart >> 1]];
    if (!Array.isArray(spec) || spec.length < 2 || spec.length > 3 || !isAttributes(spec[2] ?? {})) {
      throw new ConstraintError(
        `edge ${edge} must look like [0, 1] or [0, 1, { weight: 5 }], but is ${show(spec)}.`,
      );
    }
    const end = spec[dart & 1];
    const node = typeof end === 'string' ? positionOf(end) : end;
    if (Number.isInteger(node) && node >= 0 && node < order) return node;
    const advice = order > 0 ? `Use a position from 0 to ${order - 1}, or a key.` : 'Add nodes.';
    throw new ConstraintError(
      `edge ${edge}, ${show(spec)}, ends at ${show(end)}, which is no node. ${advice}`,
    );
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
