import type { Rotation } from '../../algorithms/edge-list.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { show } from '../../input/wording.js';
import {
  type ByNode,
  dartsByNode,
  type EdgeName,
  Fault,
  firstFault,
  itemsOf,
  keyOf,
  type List,
  showEdge,
  showNode,
  valuesByNode,
} from './answers.js';
import { Contour } from './contour.js';

/**
 * For each node, its neighbors or its edges in their order round it. A neighbor is listed once for each
 * edge to it, and a loop twice. Opposite arcs may share one mention, if they do so everywhere.
 *
 * @example
 * const rotation: Embedding = { 0: [1], 1: [0] };
 * checkEmbedding(graphOf(2, [[0, 1]]), rotation); // undefined
 */
export type Embedding = ByNode<List<EdgeName>>;

/**
 * Returns undefined if `rotation` is a planar embedding of the graph, and else a sentence on its first
 * fault. Where neighbors leave open which parallel edge or loop is which, any choice that is planar
 * counts. Takes linear time.
 *
 * @example
 * checkEmbedding(graphOf(3, [[0, 1], [1, 2]]), [[1], [0, 2], [1]]); // undefined
 */
export function checkEmbedding(graph: AnyGraph, rotation: Embedding): string | undefined {
  return firstFault('checkEmbedding', graph, (keyed) => readEmbedding(keyed, rotation));
}

/** An embedding as a rotation of darts. Throws a `Fault` unless it is a planar one of this graph. */
export function readEmbedding(graph: KeyedGraph, embedding: unknown): Rotation {
  const lists = valuesByNode(graph, embedding, 'embedding').map((value, node) => {
    const items = itemsOf(value);
    if (items) return items;
    throw new Fault(`The entry of ${showNode(graph, node)} must be a list, but is ${show(value)}.`);
  });
  // Edge keys may look like node keys. The likelier reading goes first, and its fault is the one told.
  const edgeKeys = new Set<unknown>(graph.edgeKeys);
  const names = lists.flat().map(keyOf);
  const edgeVotes = names.filter((name) => edgeKeys.has(name)).length;
  const nodeVotes = names.filter((name) => name === undefined || graph.nodeNamed.has(name)).length;
  const byEdge = edgeVotes > nodeVotes;
  try {
    return rotationFrom(graph, lists, byEdge);
  } catch (fault) {
    if (edgeVotes !== nodeVotes || !(fault instanceof Fault)) throw fault;
    try {
      return rotationFrom(graph, lists, true);
    } catch {
      throw fault;
    }
  }
}

function rotationFrom(graph: KeyedGraph, lists: unknown[][], byEdge: boolean): Rotation {
  const whole = byEdge ? lists : withBothArcs(graph, lists);
  const rings = dartsByNode(graph).map((darts, node) => orderDarts(graph, node, darts, whole[node], byEdge));
  const contour = new Contour(graph.ends, rings, byEdge);
  const crossing = contour.findCrossing();
  if (!crossing) return contour.rotation();
  const [first, second] = crossing.map((edge) => showEdge(graph, edge));
  throw new Fault(`The order round the nodes is not planar: it makes ${first} cross ${second}.`);
}

/**
 * A directed plane tree, like `graph.neighbors`, names a neighbor once for two opposite arcs. Unless some
 * list names such a neighbor twice, this repeats each of them, so that the arcs lie side by side.
 */
function withBothArcs({ order, ends, isDirected, nodeNamed }: KeyedGraph, lists: unknown[][]): unknown[][] {
  if (!isDirected.includes(1)) return lists;
  const arcs = new Set<number>();
  isDirected.forEach((flag, edge) => flag && arcs.add(ends[2 * edge] * order + ends[2 * edge + 1]));
  const isTwoWay = (node: number, item: unknown): boolean => {
    const other = nodeNamed.get(keyOf(item) as string) ?? node;
    return other !== node && arcs.has(node * order + other) && arcs.has(other * order + node);
  };
  const repeats = lists.some((list, node) => {
    const names = list.filter((item) => isTwoWay(node, item)).map(keyOf);
    return new Set(names).size < names.length;
  });
  if (repeats) return lists;
  return lists.map((list, node) => list.flatMap((item) => (isTwoWay(node, item) ? [item, item] : [item])));
}

/** Puts the darts of a node in the order of its list. Darts of the same name are taken as they come. */
function orderDarts(
  graph: KeyedGraph,
  node: number,
  darts: number[],
  list: unknown[],
  byEdge: boolean,
): number[] {
  const { ends, nodeKeys, edgeKeys } = graph;
  const unlisted = new Map<string | undefined, number[]>();
  for (const dart of darts.toReversed()) {
    const name = byEdge ? edgeKeys[dart >> 1] : nodeKeys[ends[dart ^ 1]];
    if (!unlisted.get(name)?.push(dart)) unlisted.set(name, [dart]);
  }
  const ring = list.map((item) => {
    const candidates = unlisted.get(Array.isArray(item) ? otherEnd(item, nodeKeys[node]) : keyOf(item));
    const dart = candidates?.pop();
    if (dart !== undefined) return dart;
    const flaw = candidates ? ' too often' : `, which is not one of its ${byEdge ? 'edges' : 'neighbors'}`;
    throw new Fault(`The list of ${showNode(graph, node)} has ${show(item)}${flaw}.`);
  });
  for (const [dart] of unlisted.values()) {
    if (dart === undefined) continue;
    const hint = ends[dart ^ 1] === node ? ' A loop is listed twice.' : '';
    throw new Fault(`The list of ${showNode(graph, node)} lacks ${showEdge(graph, dart >> 1)}.${hint}`);
  }
  return ring;
}

function otherEnd(pair: unknown[], key: string): string | undefined {
  const position = pair.length === 2 ? pair.map(keyOf).indexOf(key) : -1;
  return position < 0 ? undefined : keyOf(pair[1 - position]);
}
