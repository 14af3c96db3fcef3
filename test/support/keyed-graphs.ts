import * as fc from 'fast-check';
import { MultiGraph } from 'graphology';
import { multigraphs, type Pairs, range } from './brute-force.js';

/** Nodes '0', '1', … and edges 'e0', 'e1', …, undirected and without a weight unless the lists say so. */
export function graphFrom({ order, pairs, directed = [], weights = [] }: Pairs & { directed?; weights? }) {
  const graph = new MultiGraph();
  for (const node of range(order)) graph.addNode(node);
  pairs.forEach(([source, target], edge) => {
    const attributes = weights[edge] === undefined ? {} : { weight: weights[edge] };
    if (directed[edge]) graph.addDirectedEdgeWithKey(`e${edge}`, source, target, attributes);
    else graph.addUndirectedEdgeWithKey(`e${edge}`, source, target, attributes);
  });
  return graph;
}

/** A graph from text such as '01 12', with the nodes that the text names. */
export function written(text: string, extras = {}) {
  const pairs = text.split(' ').map((pair) => [...pair].map(Number));
  const graph = graphFrom({ order: 10, pairs, ...extras });
  for (const node of graph.nodes()) if (!text.includes(node)) graph.dropNode(node);
  return graph;
}

export const K4 = '01 02 03 12 13 23';
export const K5 = '01 02 03 04 12 13 14 23 24 34';
export const K33 = '03 04 05 13 14 15 23 24 25';

/** Undirected, directed and mixed multigraphs, with zero, tied and fractional weights. */
export const networks = (maxNodes: number, edgesPerNode = 3) =>
  multigraphs(maxNodes, edgesPerNode).chain((graph) => {
    const perEdge = (item) => fc.tuple(...graph.pairs.map(() => item));
    return fc
      .record({
        directed: fc.oneof(...[fc.constant(false), fc.constant(true), fc.boolean()].map(perEdge)),
        weights: fc.oneof(
          perEdge(fc.nat(3)),
          perEdge(fc.constantFrom(undefined, 0, 0.1, 0.2, 0.3, 1 / 3, 2.5)),
        ),
      })
      .map((extras) => ({ ...graph, ...extras }));
  });

/** Every set of nodes that could be the source's side, with the edges that leave it and their weight. */
export function allCuts({ order, pairs, directed, weights }, { source, sink }: { source?; sink? } = {}) {
  return range(2 ** order)
    .map((mask) => range(order).filter((node) => (mask >> node) & 1))
    .filter((side) => side.length > 0 && side.length < order)
    .filter((side) => source === undefined || (side.includes(source) && !side.includes(sink)))
    .map((side) => {
      const leaves = (from, to) => side.includes(from) && !side.includes(to);
      const edges = range(pairs.length).filter((edge) => {
        const [from, to] = pairs[edge];
        return leaves(from, to) || (!directed[edge] && leaves(to, from));
      });
      const weight = edges.reduce((sum, edge) => sum + (weights[edge] ?? 1), 0);
      return { weight, edges: edges.map((edge) => `e${edge}`), side: side.map(String) };
    });
}
