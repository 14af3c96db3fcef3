import { isForward } from '../../algorithms/edge-list.js';
import { groupsOf } from '../../algorithms/lists.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { kindOf } from '../../graphology/values.js';
import { listOf, show } from '../../input/wording.js';
import { withGraph } from '../with-graph.js';

export { isForward };

/** A key as graphology takes it: a number stands for its string. */
export type Key = string | number;

/**
 * A `Map` or a plain object with a value for each node, or an array if the nodes are 0, 1, 2, …
 *
 * @example
 * const colors: ByNode<string> = { 0: 'red', 1: 'blue' };
 * checkColoring(graphOf(2, [[0, 1]]), colors); // undefined
 */
export type ByNode<Value> = ReadonlyMap<Key, Value> | Readonly<Record<string, Value>> | readonly Value[];

/**
 * An edge by its key, or as a pair of nodes.
 *
 * @example
 * const edges: EdgeName[] = ['e0', [2, 1]];
 * checkSpanningTree(graphOf(3, [[0, 1], [1, 2]]), edges); // undefined
 */
export type EdgeName = Key | readonly Key[];

export type List<Item> = readonly Item[] | ReadonlySet<Item>;

/** What is wrong with an answer, as a sentence. */
export class Fault extends Error {}

/** Runs a check, and returns the sentence of the `Fault` that it throws, if any. */
export function firstFault(
  caller: string,
  graph: AnyGraph,
  check: (keyed: KeyedGraph) => void,
): string | undefined {
  try {
    withGraph(caller, graph, check);
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error.message;
    throw error;
  }
}

/** Unlike `instanceof`, this also knows objects from outside a test runner's sandbox. */
export function isBuiltIn(value: unknown, name: 'Map' | 'Set' | 'Object'): boolean {
  return kindOf(value) === name;
}

export function keyOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** The items of an array, a typed array or a `Set`. */
export function itemsOf(value: unknown): unknown[] | undefined {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value) || isBuiltIn(value, 'Set');
  return isList ? Array.from(value as Iterable<unknown>) : undefined;
}

export function nodeOf({ nodeNamed }: KeyedGraph, name: unknown): number | undefined {
  const key = keyOf(name);
  return key === undefined ? undefined : nodeNamed.get(key);
}

/** The value that an answer gives each node. `answerName` is what the sentences call it. */
export function valuesByNode(graph: KeyedGraph, answer: unknown, answerName: string): unknown[] {
  const isMap = isBuiltIn(answer, 'Map');
  if (!isMap && !isBuiltIn(answer, 'Object') && !Array.isArray(answer)) {
    throw new Fault(`The ${answerName} must be a Map or a plain object by node, but is ${show(answer)}.`);
  }
  const values = new Array<unknown>(graph.order).fill(undefined);
  for (const [name, value] of isMap ? (answer as Map<unknown, unknown>) : Object.entries(answer as object)) {
    const node = nodeOf(graph, name);
    if (node === undefined) throw new Fault(`The ${answerName} has ${show(name)}, which is not a node.`);
    if (values[node] !== undefined) throw new Fault(`The ${answerName} has node ${show(name)} twice.`);
    values[node] = value;
  }
  const missing = values.indexOf(undefined);
  if (missing >= 0) throw new Fault(`The ${answerName} lacks ${showNode(graph, missing)}.`);
  return values;
}

/** The darts that leave each node. Checkers keep their own, so that they rest on none of the algorithms. */
export function dartsByNode({ order, ends }: Pick<KeyedGraph, 'order' | 'ends'>): number[][] {
  const darts = groupsOf(ends, order);
  return darts;
}

/** The nodes that a list names, in its order and each at most once. `listName` is what the sentences call it. */
export function readNodes(graph: KeyedGraph, answer: unknown, listName: string): Set<number> {
  const names = itemsOf(answer);
  if (!names) throw new Fault(`The ${listName} must be a list of nodes, but is ${show(answer)}.`);
  const nodes = new Set<number>();
  for (const name of names) {
    const node = nodeOf(graph, name);
    if (node === undefined) throw new Fault(`The ${listName} has ${show(name)}, which is not a node.`);
    if (nodes.has(node)) throw new Fault(`The ${listName} has ${showNode(graph, node)} twice.`);
    nodes.add(node);
  }
  return nodes;
}

/**
 * The edges that a list names, in its order and each at most once. In a cut, a pair follows direction and
 * stands for all the edges that it could mean. In a subgraph it ignores direction and stands for one of
 * them: the first that is left, or with `weights` the lightest.
 */
export function readEdges(
  graph: KeyedGraph,
  answer: unknown,
  reading: 'cut' | 'subgraph',
  weights?: readonly number[],
): number[] {
  const names = itemsOf(answer);
  if (!names) throw new Fault(`The edges must be a list of keys or pairs, but are ${show(answer)}.`);
  const edgeNamed = edgesByKey(graph);
  const listed = new Set<number>();
  for (const name of names.filter((name) => !Array.isArray(name))) {
    const edge = edgeNamed(name);
    if (listed.has(edge)) throw new Fault(`The list has ${showEdge(graph, edge)} twice.`);
    listed.add(edge);
  }

  const pairs = names.filter((name) => Array.isArray(name));
  const dartsOf = dartsByPair(graph, pairs, reading === 'cut');
  const unused = new Set(pairs.map(dartsOf));
  for (const darts of unused) {
    if (weights) darts.sort((a, b) => weights[a >> 1] - weights[b >> 1]);
    darts.reverse();
  }
  const edges = names.map((name) => {
    if (!Array.isArray(name)) return edgeNamed(name);
    const candidates = dartsOf(name);
    let dart = candidates.pop();
    while (dart !== undefined && listed.has(dart >> 1)) dart = candidates.pop();
    if (dart === undefined) throw new Fault(`The list has the edge ${show(name)} more often than the graph.`);
    listed.add(dart >> 1);
    return dart >> 1;
  });
  return reading === 'cut' ? [...new Set([...edges, ...[...unused].flat().map((dart) => dart >> 1)])] : edges;
}

/** Looks edges up by key, and throws a `Fault` for an unknown one. */
export function edgesByKey({ edgeKeys }: KeyedGraph): (name: unknown) => number {
  const edgeNamed = new Map<unknown, number>(edgeKeys.map((key, edge) => [key, edge]));
  return (name) => {
    const edge = edgeNamed.get(keyOf(name));
    if (edge === undefined) throw new Fault(`The graph has no edge with the key ${show(name)}.`);
    return edge;
  };
}

/** Looks up the darts from the first node of one of `pairs` to its second. Throws a `Fault` if one has none. */
export function dartsByPair(
  graph: KeyedGraph,
  pairs: readonly unknown[][],
  isForwardOnly: boolean,
): (pair: unknown[]) => number[] {
  const idOf = (pair: unknown[]): string => pair.map((name) => nodeOf(graph, name)).join();
  const darts = new Map(pairs.map((pair): [string, number[]] => [idOf(pair), []]));
  for (let dart = 0; pairs.length > 0 && dart < graph.ends.length; dart++) {
    if (isForwardOnly && !isForward(graph, dart)) continue;
    darts.get(`${graph.ends[dart]},${graph.ends[dart ^ 1]}`)?.push(dart);
  }
  const dartsOf = (pair: unknown[]): number[] => darts.get(idOf(pair)) ?? [];
  const absent = pairs.find((pair) => dartsOf(pair).length === 0);
  if (absent) throw new Fault(`The graph has no edge ${show(absent)}.`);
  return dartsOf;
}

/** The items of each list in a list. `itemName` is what the sentences call one of the inner lists. */
export function readLists(answer: unknown, itemName: string): unknown[][] {
  const lists = itemsOf(answer);
  if (!lists) throw new Fault(`The ${itemName}s must be a list of lists, but are ${show(answer)}.`);
  return lists.map((list) => {
    const items = itemsOf(list);
    if (!items) throw new Fault(`Each ${itemName} must be a list, but one is ${show(list)}.`);
    if (items.length === 0) throw new Fault(`One ${itemName} is empty.`);
    return items;
  });
}

/**
 * Judges an answer whose `names` are all nodes or all edges. Edge keys may look like node keys. Then either
 * reading may pass, and the fault told is that of the nodes.
 */
export function readNodesOrEdges(
  graph: KeyedGraph,
  names: readonly unknown[],
  check: { asNodes(): void; asEdges(): void },
): void {
  const edgeKeys = new Set<unknown>(graph.edgeKeys);
  const edgeVotes = names.filter((name) => Array.isArray(name) || edgeKeys.has(keyOf(name))).length;
  const nodeVotes = names.filter((name) => nodeOf(graph, name) !== undefined).length;
  if (edgeVotes > nodeVotes) return check.asEdges();
  try {
    check.asNodes();
  } catch (fault) {
    if (edgeVotes < nodeVotes || names.length === 0 || !(fault instanceof Fault)) throw fault;
    try {
      check.asEdges();
    } catch (other) {
      throw other instanceof Fault ? fault : other;
    }
  }
}

export function showNode({ nodeKeys }: KeyedGraph, node: number): string {
  return `node ${show(nodeKeys[node])}`;
}

export function showEdge({ nodeKeys, edgeKeys, ends }: KeyedGraph, edge: number): string {
  const [source, target] = [ends[2 * edge], ends[2 * edge + 1]].map((node) => show(nodeKeys[node]));
  return `edge ${show(edgeKeys[edge])} (${source} to ${target})`;
}

/** The first few of some keys, as in "'a', 'b' and 7 more". */
export function showKeys(keys: readonly string[], most = 12): string {
  const shown = keys.slice(0, most).map(show);
  return listOf(keys.length > most ? [...shown, `${keys.length - most} more`] : shown, 'and');
}

export function showNodes({ nodeKeys }: KeyedGraph, nodes: Iterable<number>): string {
  return showKeys(Array.from(nodes, (node) => nodeKeys[node]));
}

/** "1 edge" or "2 edges". */
export function showCount(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? '' : 's'}`;
}
