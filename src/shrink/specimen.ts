import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';
import type { Point } from '../algorithms/plane-drawing.js';
import { Int32s } from '../runtime/typed-arrays.js';

/** A key, a weight or an object of attributes, which knows its own simpler forms. */
export interface Label<Value = unknown> {
  readonly value: Value;
  shrinks(): Iterable<Label<Value>>;
}

/** Without a value, the key is plain: it comes from the number of its node or edge. */
export type Key = Label<string | undefined>;

/** Lists with one item for each node. */
export interface NodeLabels {
  /** Without them, every key is plain. */
  readonly keys?: readonly Key[];
  readonly nodeAttributes?: readonly Label<object>[];
  readonly positions?: readonly Point[];
}

/** Lists with one item for each arc. */
export interface ArcLabels {
  readonly edgeKeys?: readonly Key[];
  readonly edgeAttributes?: readonly Label<object>[];
  readonly weights?: readonly Label<number>[];
  /** In a mixed graph: whether the edge has a direction. */
  readonly isDirected?: readonly boolean[];
}

/** The data on a graph. */
export interface Labels extends NodeLabels, ArcLabels {
  /** One item, for the graph itself. */
  readonly graphAttributes?: readonly Label<object>[];
}

/** One graph as the user gets it, in a form that nobody changes. */
export interface Specimen extends Labels {
  /** The undirected graph, which is what belongs to a family. */
  readonly shape: Shape;
  /** The user's edges in order, each a dart of the shape. Only a two-way edge has both darts listed. */
  readonly arcs: Int32Array;
  readonly terminals?: readonly number[];
}

/** Nodes and edges together. */
export function elementsOf({ shape, arcs }: Specimen): number {
  return shape.order + arcs.length;
}

export function hasLabels(labels: Labels): boolean {
  const { keys, nodeAttributes, positions, edgeKeys, edgeAttributes, weights, isDirected } = labels;
  const lists = [keys, nodeAttributes, positions, edgeKeys, edgeAttributes, weights, isDirected];
  return lists.some(Boolean) || labels.graphAttributes !== undefined;
}

/** Whether two values are equal, or are objects with the very same entries. */
export function looksSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const names = Reflect.ownKeys(a);
  return (
    names.length === Reflect.ownKeys(b).length &&
    names.every((name) => name in b && Object.is(Reflect.get(a, name), Reflect.get(b, name)))
  );
}

function itemsAt<Item>(items: readonly Item[] | undefined, places: ArrayLike<number>): Item[] | undefined {
  return items && Array.from(places, (place) => items[place]);
}

export function nodeLabelsAt(labels: NodeLabels, nodes: ArrayLike<number>): NodeLabels {
  return {
    keys: itemsAt(labels.keys, nodes),
    nodeAttributes: itemsAt(labels.nodeAttributes, nodes),
    positions: itemsAt(labels.positions, nodes),
  };
}

export function arcLabelsAt(labels: ArcLabels, arcs: ArrayLike<number>): ArcLabels {
  return {
    edgeKeys: itemsAt(labels.edgeKeys, arcs),
    edgeAttributes: itemsAt(labels.edgeAttributes, arcs),
    weights: itemsAt(labels.weights, arcs),
    isDirected: itemsAt(labels.isDirected, arcs),
  };
}

/** The specimen with just these of its arcs, in this order. Every edge must keep one. */
export function withArcsAt(specimen: Specimen, arcs: readonly number[]): Specimen {
  return {
    ...specimen,
    ...arcLabelsAt(specimen, arcs),
    arcs: Int32s.from(arcs, (arc) => specimen.arcs[arc]),
  };
}

function evenDarts(count: number): Int32Array {
  const darts = new Int32s(count);
  for (let edge = 0; edge < count; edge++) darts[edge] = 2 * edge;
  return darts;
}

/** Small graphs share these, since a new typed array costs as much as several edges. */
const SHARED_DARTS = evenDarts(512);

/** One arc for each edge, from its first end to its second. */
export function forwardArcs(shape: Shape): Int32Array {
  const count = edgeCountOf(shape);
  return count <= SHARED_DARTS.length ? SHARED_DARTS.subarray(0, count) : evenDarts(count);
}

/** The ends of the arcs, as in an edge list. */
export function arcEndsOf({ shape, arcs }: Specimen): Int32Array {
  const ends = new Int32s(2 * arcs.length);
  for (let dart = 0; dart < ends.length; dart++) ends[dart] = shape.ends[arcs[dart >> 1] ^ (dart & 1)];
  return ends;
}
