import type { AbstractGraph } from 'graphology-types';
import type { EdgeList } from '../algorithms/edge-list.js';
import { show } from '../input/wording.js';
import { Bytes, Int32s } from '../runtime/typed-arrays.js';

/** Any graphology graph: directed, undirected or mixed, with or without loops and parallel edges. */
export type AnyGraph = AbstractGraph;

/** A graphology graph as an edge list, in its own order of nodes and edges. Even darts leave a source. */
export interface KeyedGraph extends EdgeList {
  readonly nodeKeys: readonly string[];
  readonly edgeKeys: readonly string[];
  /** The position of each node key. */
  readonly nodeNamed: ReadonlyMap<string, number>;
  /** For each edge, 1 if it has a direction. */
  readonly isDirected: Uint8Array;
}

/** Goes by methods, since the ES module and CommonJS builds of graphology fail each other's `instanceof`. */
export function isGraph(value: unknown): value is AnyGraph {
  const graph = value as Partial<AnyGraph> | null | undefined;
  return (
    typeof graph?.nodes === 'function' &&
    typeof graph.forEachEdge === 'function' &&
    typeof graph.order === 'number' &&
    typeof graph.size === 'number'
  );
}

/** Throws a `TypeError` in the name of `caller` unless it is given a graphology graph. */
export function readGraph(graph: AnyGraph, caller: string): KeyedGraph {
  if (!isGraph(graph)) {
    throw new TypeError(
      `${caller}: expected a graphology graph, but got ${show(graph)}. Build one with graphOf(3, [[0, 1], [1, 2]]).`,
    );
  }
  const nodeKeys = graph.nodes();
  let positions: Map<string, number> | undefined;
  const nodeNamed = (): Map<string, number> => (positions ??= positionsOf(nodeKeys));
  // The usual keys '0', '1', … are their own positions, which saves half of the time on a large graph.
  const isNumbered = nodeKeys.every((key, node) => +key === node);
  const positionOf = (key: string): number => (isNumbered ? +key : (nodeNamed().get(key) as number));
  const ends = new Int32s(2 * graph.size);
  const isDirected = new Bytes(graph.size);
  const edgeKeys = new Array<string>(graph.size);
  const endKeys = new Array<string>(ends.length);
  let edge = 0;
  // This loop only copies, so that its cache misses overlap. Looking the ends up in it takes twice as long.
  graph.forEachEdge((key, _attributes, source, target, _ofSource, _ofTarget, undirected) => {
    edgeKeys[edge] = key;
    endKeys[2 * edge] = source;
    endKeys[2 * edge + 1] = target;
    isDirected[edge++] = undirected ? 0 : 1;
  });
  for (let dart = 0; dart < ends.length; dart++) ends[dart] = positionOf(endKeys[dart]);
  return {
    order: nodeKeys.length,
    ends,
    nodeKeys,
    edgeKeys,
    isDirected,
    get nodeNamed() {
      return nodeNamed();
    },
  };
}

function positionsOf(keys: readonly string[]): Map<string, number> {
  const positions = new Map<string, number>();
  keys.forEach((key, position) => positions.set(key, position));
  return positions;
}
