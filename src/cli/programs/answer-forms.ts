import type { AbstractGraph } from 'graphology-types';
import { isAttributes } from '../../graphology/values.js';
import type { Check } from './checks.js';

// A program that reads plain knows nodes and edges only by number, from `first`. Checkers know them by key.
// An adapter leaves any other form as it is, for the checker to judge.

export type Adapter = (answer: unknown, graph: AbstractGraph, first: number) => unknown;

/** An array with an item for each node. */
export const byNode: Adapter = (answer, _graph, first) =>
  Array.isArray(answer) ? Object.fromEntries(answer.map((item, place) => [place + first, item])) : answer;

/** A color for each node, unless it is a list of nodes for each color. */
export const colors: Adapter = (answer, ...context) =>
  Array.isArray(answer) && answer.some(Array.isArray) ? answer : byNode(answer, ...context);

/** A list in which a number is the place of an edge in the input. */
export const edgeList: Adapter = (answer, graph, first) => {
  if (!Array.isArray(answer)) return answer;
  const keys = graph.edges();
  return answer.map((item) => (typeof item === 'number' ? (keys[item - first] ?? item) : item));
};

/** Adapts an answer that stands alone, or as a member of an object. */
export function inMember(name: string, adapt: Adapter): Adapter {
  return (answer, ...context) =>
    isAttributes(answer) && Object.hasOwn(answer, name)
      ? { ...answer, [name]: adapt(answer[name], ...context) }
      : adapt(answer, ...context);
}

/** Lets an answer bring the option `bends` along, as in `{ "positions": …, "bends": … }`. */
export function withBends(name: string, judge: Check['judge']): Check['judge'] {
  return (graph, answer: unknown, options: object) =>
    isAttributes(answer) && Object.hasOwn(answer, name) && !graph.hasNode(name)
      ? judge(graph, answer[name] as never, { ...options, bends: answer.bends } as never)
      : judge(graph, answer as never, options as never);
}

/** JSON has no infinity, so this also takes Python's `Infinity`. Throws a `SyntaxError` on anything else. */
export function parseAnswer(text: string): unknown {
  return JSON.parse(
    text.replace(/^\ufeff/, '').replace(/(?<=(?:^|[[,:])\s{0,80}-?)Infinity(?=\s*(?:$|[\]},]))/g, '1e999'),
  );
}
