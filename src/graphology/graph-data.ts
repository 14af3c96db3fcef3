import { MultiGraph } from 'graphology';
import type { AbstractGraph, Attributes } from 'graphology-types';
import { edgeCountOf, type EdgeList } from '../algorithms/edge-list.js';
import { addIfNew } from '../algorithms/lists.js';
import { emptyGraph } from './build-graph.js';
import { defaultEdgeKey } from './keys.js';
import { printable } from './print.js';
import { readGraph } from './read-graph.js';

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

/**
 * A whole graph in lists, with the defaults of `graphOf`. Formats and pictures work on this, since graphology
 * takes far more time and memory for a large graph than they do.
 */
export interface GraphData extends EdgeList, GraphOfOptions {
  readonly keys?: readonly string[];
  readonly edgeAttributes?: readonly (Attributes | undefined)[];
}

export function keyOf(data: GraphData, node: number): string {
  return data.keys?.[node] ?? `${node}`;
}

export function edgeKeyOf(data: GraphData, edge: number): string {
  return data.edgeKeys?.[edge] ?? defaultEdgeKey(edge);
}

export function isArc({ directed = false }: GraphData, edge: number): boolean {
  return typeof directed === 'boolean' ? directed : directed[edge];
}

export function hasArcs({ directed = false }: GraphData): boolean {
  return typeof directed === 'boolean' ? directed : directed.includes(true);
}

/** The nodes that a graph attribute names, such as `terminals` or `root`. */
export function nodesNamedBy(data: GraphData, attribute: string): number[] {
  const named: unknown[] = [data.attributes?.[attribute] ?? []].flat();
  if (named.length === 0) return [];
  const nodes = new Map(Array.from({ length: data.order }, (_, node) => [keyOf(data, node), node]));
  return named.flatMap((key) => (typeof key === 'object' ? [] : (nodes.get(String(key)) ?? [])));
}

export function dataOf(graph: AbstractGraph, caller: string): GraphData {
  const { order, ends, nodeKeys, edgeKeys, isDirected } = readGraph(graph, caller);
  return {
    order,
    ends,
    keys: nodeKeys,
    edgeKeys,
    directed: graph.type === 'mixed' ? Array.from(isDirected, Boolean) : graph.type === 'directed',
    multi: graph.multi,
    allowSelfLoops: graph.allowSelfLoops,
    attributes: graph.getAttributes(),
    nodeAttributes: graph.mapNodes((_node, attributes) => attributes),
    edgeAttributes: graph.mapEdges((_edge, attributes) => attributes),
  };
}

/** Builds a graph from lists that are known to fit together. */
export function graphFrom(data: GraphData): AbstractGraph {
  const {
    order,
    ends,
    directed = false,
    allowSelfLoops = true,
    edgeKeys,
    nodeAttributes,
    edgeAttributes,
  } = data;
  const multi = data.multi ?? firstParallelEdge(data, directed) >= 0;
  const graph: AbstractGraph =
    typeof directed === 'boolean'
      ? emptyGraph({ directed, multi }, { allowSelfLoops })
      : new MultiGraph().nullCopy({ multi, allowSelfLoops });
  const keys = data.keys ?? Array.from({ length: order }, (_, node) => `${node}`);
  keys.forEach((key, node) => graph.addNode(key, { ...nodeAttributes?.[node] }));
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const isArc = typeof directed === 'boolean' ? directed : directed[edge];
    graph[isArc ? 'addDirectedEdgeWithKey' : 'addUndirectedEdgeWithKey'](
      edgeKeys?.[edge] ?? defaultEdgeKey(edge),
      keys[ends[2 * edge]],
      keys[ends[2 * edge + 1]],
      { ...edgeAttributes?.[edge] },
    );
  }
  graph.replaceAttributes({ ...data.attributes });
  return printable(graph);
}

/** The first edge that graphology takes to be parallel to an earlier one, or −1. */
export function firstParallelEdge(
  { order, ends }: EdgeList,
  directed: GraphOfOptions['directed'] = false,
): number {
  const seen = new Set<number>();
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const [source, target] = [ends[2 * edge], ends[2 * edge + 1]];
    const isArc = typeof directed === 'boolean' ? directed : directed[edge];
    const code = isArc
      ? ~source * order + target
      : Math.min(source, target) * order + Math.max(source, target);
    if (!addIfNew(seen, code)) return edge;
  }
  return -1;
}
