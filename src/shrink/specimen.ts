import { edgeCountOf, type Shape } from '../algorithms/edge-list.js';

const Int32s = Int32Array;

/** A node key or an object of attributes, which knows its own simpler forms. */
export interface Label<Value = unknown> {
  readonly value: Value;
  shrinks(): Iterable<Label<Value>>;
}

/** What the user's own arbitraries add to a graph. */
export interface Labels {
  /** One for each node. Without them, a node's key is its number. */
  readonly keys?: readonly Label<string>[];
  readonly nodeAttributes?: readonly Label<object>[];
  /** One for each arc. */
  readonly edgeAttributes?: readonly Label<object>[];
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

export function hasLabels({ keys, nodeAttributes, edgeAttributes }: Labels): boolean {
  return (keys ?? nodeAttributes ?? edgeAttributes) !== undefined;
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

/** The labels of the given nodes and arcs. */
export function labelsAt(labels: Labels, nodes: ArrayLike<number>, arcs: ArrayLike<number>): Labels {
  const pick = <Item>(items: readonly Item[] | undefined, places: ArrayLike<number>): Item[] | undefined =>
    items && Array.from(places, (place) => items[place]);
  return {
    keys: pick(labels.keys, nodes),
    nodeAttributes: pick(labels.nodeAttributes, nodes),
    edgeAttributes: pick(labels.edgeAttributes, arcs),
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
