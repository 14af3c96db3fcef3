import * as fc from 'fast-check';
import { graphOf } from 'fast-check-planar';
import { allPairs } from './brute-force.js';

export const HOSTILE_KEYS = [
  '<script>',
  '"]; x',
  'a\nb',
  'a\\nb',
  '\\',
  '&lt;',
  '# x',
  '',
  ' ',
  'a,b',
  "'",
  '\r',
  '\0',
];

export const anyKey = fc
  .oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.string({ maxLength: 4 }),
    fc.constantFrom(
      ...HOSTILE_KEYS,
      'source',
      'target',
      'from',
      'to',
      'u',
      'v',
      '1',
      '2',
      'sep=,',
      ';#',
      ',from,to,',
      'a\tb',
      'x {}',
    ),
  )
  .filter((key) => !(key in {}));

/** A node count and any edges on it, loops and repeats included. */
export function anyEdges(maxNodes: number) {
  return fc.nat(maxNodes).chain((order) => {
    const node = fc.nat(Math.max(0, order - 1));
    return fc.tuple(
      fc.constant(order),
      fc.array(fc.tuple(node, node), { maxLength: 3 * order, size: 'max' }),
    );
  });
}

export function withoutRepeats(edges: number[][]) {
  const pairs = new Map(edges.map((edge) => [edge.toSorted().join(), edge]));
  return [...pairs.values()].filter(([source, target]) => source !== target);
}

/** The nodes and edges of a graph, in an order of their own. */
export function contentsOf(graph) {
  const edges = graph.mapEdges((_edge, { weight }, source, target, _one, _other, isUndirected) =>
    JSON.stringify([isUndirected ? [source, target].sort() : { source, target }, String(weight)]),
  );
  return { nodes: graph.nodes().sort(), edges: edges.sort() };
}

export function completeGraph(order: number) {
  return graphOf(order, allPairs(order));
}

/** A cyclic list as text that does not depend on where it starts. */
export function cyclic(list: string[]) {
  return list.map((_, start) => [...list.slice(start), ...list.slice(0, start)].join()).sort()[0];
}

/** A graph in short: `a-b b>c:2.5 d` has an edge, an arc with a weight, and a node without edges. */
export function summaryOf(graph) {
  const edges = graph.mapEdges(
    (_edge, { weight }, source, target, _one, _other, isUndirected) =>
      (isUndirected ? [source, target].sort().join('-') : `${source}>${target}`) +
      (weight === undefined ? '' : `:${weight}`),
  );
  return [...edges.sort(), ...graph.filterNodes((node) => graph.degree(node) === 0).sort()].join(' ');
}
