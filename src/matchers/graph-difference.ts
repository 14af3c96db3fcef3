import { appendTo } from '../algorithms/lists.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { show } from '../input/wording.js';
import { Pairing } from './pairing.js';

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

  const parallels = new Map<string, string[]>();
  for (const edge of expected.edges()) appendTo(parallels, placeOf(expected, edge), edge);
  const fits = (edge: string, other: string): boolean =>
    equals(received.getEdgeAttributes(edge), expected.getEdgeAttributes(other));
  const pairings = new Map(Array.from(parallels, ([place, edges]) => [place, new Pairing(edges, fits)]));
  for (const { edge, attributes } of received.edgeEntries()) {
    const pairing = pairings.get(placeOf(received, edge));
    if (!pairing?.free.size) return `${describeEdge(received, edge)} should not be there.`;
    if (pairing.add(edge)) continue;
    const [other] = pairing.free;
    return `${describeEdge(received, edge)} ${contrast(attributes, expected.getEdgeAttributes(other))}`;
  }
  for (const { free } of pairings.values()) {
    for (const edge of free) return `${describeEdge(expected, edge)} is missing.`;
  }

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
