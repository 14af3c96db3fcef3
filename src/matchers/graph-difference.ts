import { appendTo } from '../algorithms/lists.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { show } from '../input/wording.js';

/** The test runner's own ways to compare and to print values. */
export interface Comparer {
  equals(a: unknown, b: unknown): boolean;
  print(value: unknown): string;
}

/** A sentence on the first difference in nodes, edges, directions or attributes. Order and edge keys are free. */
export function graphDifference(
  received: AnyGraph,
  expected: AnyGraph,
  comparer: Comparer,
): string | undefined {
  const { equals, print } = comparer;
  const contrast = (has: unknown, wanted: unknown): string =>
    `has the attributes ${print(has)}, but should have ${print(wanted)}.`;

  const missingNode = expected.findNode((node) => !received.hasNode(node));
  if (missingNode !== undefined) return `Node ${show(missingNode)} is missing.`;
  for (const { node, attributes } of received.nodeEntries()) {
    if (!expected.hasNode(node)) return `Node ${show(node)} should not be there.`;
    const wanted = expected.getNodeAttributes(node);
    if (!equals(attributes, wanted)) return `Node ${show(node)} ${contrast(attributes, wanted)}`;
  }

  const unmatched = new Map<string, string[]>();
  for (const edge of expected.edges().reverse()) appendTo(unmatched, placeOf(expected, edge), edge);
  for (const { edge, attributes } of received.edgeEntries()) {
    const parallel = unmatched.get(placeOf(received, edge)) ?? [];
    if (parallel.length === 0) return `${describeEdge(received, edge)} should not be there.`;
    const match = parallel.findLastIndex((other) => equals(attributes, expected.getEdgeAttributes(other)));
    if (match < 0) {
      return `${describeEdge(received, edge)} ${contrast(attributes, expected.getEdgeAttributes(parallel.at(-1)))}`;
    }
    parallel.splice(match, 1);
  }
  for (const [edge] of unmatched.values())
    if (edge !== undefined) return `${describeEdge(expected, edge)} is missing.`;

  const [has, wanted] = [received.getAttributes(), expected.getAttributes()];
  return equals(has, wanted) ? undefined : `The graph ${contrast(has, wanted)}`;
}

/** The same text for edges with the same ends and direction. */
function placeOf(graph: AnyGraph, edge: string): string {
  const ends = graph.extremities(edge);
  return JSON.stringify(graph.isDirected(edge) ? ends : [ends.sort()]);
}

function describeEdge(graph: AnyGraph, edge: string): string {
  const [source, target] = graph.extremities(edge).map(show);
  return graph.isDirected(edge)
    ? `The directed edge ${show(edge)} from ${source} to ${target}`
    : `The undirected edge ${show(edge)} between ${source} and ${target}`;
}
