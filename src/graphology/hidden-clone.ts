import { AS_MADE_METHOD, CLONE_METHOD } from './values.js';

const { defineProperty } = Object;

/**
 * Gives a graph a clone method that only `cloneIfNeeded` sees. fast-check calls that on the neighbors of
 * an item that shrinks, so they are new each time. Nothing round the graph becomes cloneable.
 */
export function withHiddenClone<Graph extends object>(graph: Graph, clone: () => unknown): Graph {
  defineProperty(graph, AS_MADE_METHOD, { value: clone });
  return defineProperty(graph, CLONE_METHOD, { get: () => (isCloneIfNeededAsking() ? clone : undefined) });
}

/**
 * Only the stack tells: a heading, this function, the getter, `hasCloneMethod`, and its caller. If a
 * minifier has taken the name away, the answer is no, which loses no item.
 */
function isCloneIfNeededAsking(): boolean {
  const frames = String(new Error().stack).split('\n', 5);
  return frames.some((frame) => /\bcloneIfNeeded/.test(frame));
}
