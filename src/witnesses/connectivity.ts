import { findComponents, findStrongComponents } from '../algorithms/components.js';
import { isForward } from '../algorithms/edge-list.js';
import { groupsOf } from '../algorithms/lists.js';
import { lightestSideOf } from '../algorithms/network.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { checkOptions, flag } from '../input/options.js';
import { checkLimit, LIMITS } from './limits.js';
import { smallestNodeCutOf } from './min-node-cut.js';
import { withGraph } from './with-graph.js';

/**
 * What `componentsOf` and `connectivityOf` take.
 *
 * @example
 * const options: ComponentOptions = { strong: true };
 * componentsOf(graphOf(2, [[0, 1]], { directed: true }), options); // [['0'], ['1']]
 */
export interface ComponentOptions {
  /**
   * Whether paths follow arcs, so that nodes are connected only if each reaches the other.
   * @defaultValue false
   */
  strong?: boolean;
}

/**
 * What `connectivityOf` returns.
 *
 * @example
 * const { nodes, edges }: Connectivity = connectivityOf(graphOf(2, [[0, 1], [0, 1]])); // 1 and 2
 */
export interface Connectivity {
  /** The fewest nodes whose removal disconnects the graph, or n − 1 if it is complete. */
  nodes: number;
  /** The fewest edges whose removal disconnects it. Parallel edges each count, and weights do not. */
  edges: number;
}

/**
 * The nodes of each component. Components and their nodes follow the graph's order. Takes linear time.
 *
 * @example
 * componentsOf(graphOf(3, [[0, 2]])); // [['0', '2'], ['1']]
 */
export function componentsOf(graph: AnyGraph, options: ComponentOptions = {}): string[][] {
  return withGraph('componentsOf', graph, (keyed) => {
    checkOptions(options, { strong: flag });
    const { count, componentOf } = options.strong ? findStrongComponents(keyed) : findComponents(keyed);
    return groupsOf(componentOf, count).map((nodes) => nodes.map((node) => keyed.nodeKeys[node]));
  });
}

/**
 * The node and edge connectivity. Both are 0 for a graph that is disconnected or has fewer than two nodes.
 * Has the limits of `minNodeCutOf`.
 *
 * @example
 * connectivityOf(graphOf(3, [[0, 1], [1, 2], [2, 0]])); // { nodes: 2, edges: 2 }
 */
export function connectivityOf(graph: AnyGraph, options: ComponentOptions = {}): Connectivity {
  return withGraph('connectivityOf', graph, ({ order, ends, isDirected, edgeKeys }) => {
    checkOptions(options, { strong: flag });
    checkLimit(edgeKeys.length, LIMITS.minCutEdges, 'edges');
    if (order < 2) return { nodes: 0, edges: 0 };
    const network = {
      order,
      ends,
      isDirected: options.strong ? isDirected : new Uint8Array(edgeKeys.length),
      weights: edgeKeys.map(() => 1),
    };
    const nodes = smallestNodeCutOf(network)?.length ?? order - 1;
    const isInside = lightestSideOf(network);
    const leaving = ends.filter(
      (node, dart) => isInside[node] > isInside[ends[dart ^ 1]] && isForward(network, dart),
    );
    return { nodes, edges: leaving.length };
  });
}
