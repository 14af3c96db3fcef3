import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { kindOf } from '../../graphology/values.js';
import { listOf, show } from '../../input/wording.js';
import { withGraph } from '../with-graph.js';

/** A key as graphology takes it: a number stands for its string. */
export type Key = string | number;

/** A `Map` or a plain object with a value for each node, or an array if the nodes are 0, 1, 2, … */
export type ByNode<Value> = ReadonlyMap<Key, Value> | Readonly<Record<string, Value>> | readonly Value[];

/** An edge by its key, or as a pair of nodes. */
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
  const darts = Array.from({ length: order }, (): number[] => []);
  ends.forEach((node, dart) => darts[node].push(dart));
  return darts;
}

/** Whether a dart may be followed: it is not the back of a directed edge. */
export function isForward({ isDirected }: KeyedGraph, dart: number): boolean {
  return dart % 2 === 0 || !isDirected[dart >> 1];
}

/**
 * The edges that a list names, each at most once. In a cut, a pair follows direction and stands for all
 * the edges that it could mean. In a subgraph it ignores direction and stands for one of them.
 */
export function readEdges(graph: KeyedGraph, answer: unknown, reading: 'cut' | 'subgraph'): number[] {
  const names = itemsOf(answer);
  if (!names) throw new Fault(`The edges must be a list of keys or pairs, but are ${show(answer)}.`);
  const edgeNamed = new Map(graph.edgeKeys.map((key, edge) => [key as string | undefined, edge]));
  const listed = new Set<number>();
  for (const name of names.filter((name) => !Array.isArray(name))) {
    const edge = edgeNamed.get(keyOf(name));
    if (edge === undefined) throw new Fault(`The graph has no edge with the key ${show(name)}.`);
    if (listed.has(edge)) throw new Fault(`The list has ${showEdge(graph, edge)} twice.`);
    listed.add(edge);
  }

  const pairs = names.filter((name) => Array.isArray(name));
  const unused = new Map<string, number[]>();
  const idOf = (pair: unknown[]): string => pair.map((name) => nodeOf(graph, name)).join();
  for (const pair of pairs) unused.set(idOf(pair), []);
  for (let dart = pairs.length > 0 ? graph.ends.length - 1 : -1; dart >= 0; dart--) {
    if (reading === 'cut' && !isForward(graph, dart)) continue;
    unused.get(`${graph.ends[dart]},${graph.ends[dart ^ 1]}`)?.push(dart >> 1);
  }
  const absent = pairs.find((pair) => unused.get(idOf(pair))?.length === 0);
  if (absent) throw new Fault(`The graph has no edge ${show(absent)}.`);
  for (const pair of pairs) {
    const candidates = unused.get(idOf(pair)) ?? [];
    let edge = candidates.pop();
    while (edge !== undefined && listed.has(edge)) edge = candidates.pop();
    if (edge === undefined) throw new Fault(`The list has the edge ${show(pair)} more often than the graph.`);
    listed.add(edge);
  }
  if (reading === 'cut')
    for (const parallel of unused.values()) for (const edge of parallel) listed.add(edge);
  return [...listed];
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
