import { DisjointSets } from '../../algorithms/union-find.js';
import type { AnyGraph } from '../../graphology/read-graph.js';
import { checkOptions } from '../../input/options.js';
import { readWeights, weightOption, type WeightOptions } from '../question.js';
import { type EdgeName, Fault, firstFault, type List, readEdges, showEdge } from './answers.js';
import { findPath } from './search.js';

/**
 * Returns undefined if `edges` are a minimum spanning tree of each component, and else a sentence on their
 * first fault. It ignores direction, and a pair of nodes is the lightest edge between them. Weights may be
 * negative, and are never added up, so nothing is rounded. Takes m log m time.
 *
 * @example
 * const graph = graphOf(3, [[1, 0, { weight: 10 }], [2, 1], [2, 0]]);
 * checkSpanningTree(graph, [[1, 2], [0, 2]]); // undefined
 */
export function checkSpanningTree(
  graph: AnyGraph,
  edges: List<EdgeName>,
  options: WeightOptions = {},
): string | undefined {
  return firstFault('checkSpanningTree', graph, (keyed) => {
    checkOptions(options, { weight: weightOption });
    const { order, ends } = keyed;
    const weights = readWeights(graph, options, 'length');
    const chosen = new Set(readEdges(keyed, edges, 'subgraph', weights));
    const endsOf = (edge: number): [number, number] => [ends[2 * edge], ends[2 * edge + 1]];
    const others = [...weights.keys()].filter((edge) => !chosen.has(edge));

    const trees = new DisjointSets(order);
    const closing = [...chosen].find((edge) => !trees.join(...endsOf(edge)));
    if (closing !== undefined)
      throw new Fault(`The tree has a cycle, which ${showEdge(keyed, closing)} closes.`);
    const joining = others.find((edge) => trees.join(...endsOf(edge)));
    if (joining !== undefined)
      throw new Fault(`The tree does not connect the ends of ${showEdge(keyed, joining)}.`);

    // A tree is minimal just if it joins the ends of every other edge by edges that are no heavier.
    const lighter = new DisjointSets(order);
    const shortcut = [...chosen, ...others]
      .sort((a, b) => weights[a] - weights[b] || 0)
      .find((edge) => lighter.join(...endsOf(edge)) && !chosen.has(edge));
    if (shortcut === undefined) return;
    const path = findPath(keyed, endsOf(shortcut), (dart) => chosen.has(dart >> 1)) as number[];
    const heaviest = path.reduce((a, b) => (weights[b >> 1] > weights[a >> 1] ? b : a)) >> 1;
    const [out, instead] = [heaviest, shortcut].map(
      (edge) => `${showEdge(keyed, edge)} of weight ${weights[edge]}`,
    );
    throw new Fault(`The tree has ${out}, but ${instead} could take its place.`);
  });
}
