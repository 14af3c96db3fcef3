import { type AnyGraph, type KeyedGraph, readGraph } from '../graphology/read-graph.js';
import { ConstraintError, onBehalfOf } from '../input/constraint-error.js';

/** Runs `work` on the graph as an edge list. Errors name `caller`. */
export function withGraph<Result>(
  caller: string,
  graph: AnyGraph,
  work: (keyed: KeyedGraph) => Result,
): Result {
  return onBehalfOf(caller, () => work(readGraph(graph, caller)));
}

export function refuseNonPlanar(): never {
  throw new ConstraintError('the graph is not planar. Ask isPlanar first; kuratowskiOf shows the reason.');
}
