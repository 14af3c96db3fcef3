import { anyPlanarGraph, graphOf, isPlanar, sampleEdges } from 'fast-check-planar';
import { range } from './brute-force.js';

export const pairsOf = ({ ends }) =>
  range(ends.length / 2).map((edge) => [ends[2 * edge], ends[2 * edge + 1]]);

export function degreesIn({ order, ends }) {
  const degrees = range(order).map(() => 0);
  for (const node of ends) degrees[node]++;
  return degrees;
}

/** The sides of a search from one node that avoids some others. */
function sidesFrom(neighbors, start, avoided = []) {
  const sides = new Map([[start, 0]]);
  for (const [node, side] of sides) {
    for (const next of neighbors[node])
      if (!sides.has(next) && !avoided.includes(next)) sides.set(next, 1 - side);
  }
  return sides;
}

/** The first constraint of `anyPlanarGraph` that an edge list breaks, by the definitions. */
export function faultIn(graph, { connectivity = 0, maxDegree = Infinity, ...traits }) {
  const [nodes, pairs, degrees] = [range(graph.order), pairsOf(graph), degreesIn(graph)];
  const neighbors = nodes.map(() => []);
  graph.ends.forEach((node, dart) => neighbors[node].push(graph.ends[dart ^ 1]));
  const separates = (cut) => {
    const rest = nodes.filter((node) => !cut.includes(node));
    return rest.length === 0 || sidesFrom(neighbors, rest[0], cut).size < rest.length;
  };
  const hasOddCycleAt = (start) => {
    const sides = sidesFrom(neighbors, start);
    return pairs.some(([u, v]) => sides.has(u) && sides.get(u) === sides.get(v));
  };
  const faults = {
    planar: () => !isPlanar(graphOf(graph.order, pairs)),
    loops: () => !traits.loops && pairs.some(([u, v]) => u === v),
    multi: () => !traits.multi && new Set(pairs.map((pair) => `${pair.toSorted()}`)).size < pairs.length,
    maxDegree: () => degrees.some((degree) => degree > maxDegree),
    eulerian: () => traits.eulerian && degrees.some((degree) => degree % 2 === 1),
    bipartite: () => traits.bipartite && nodes.some(hasOddCycleAt),
    connected: () => connectivity > 0 && separates([]),
    order: () => connectivity > 1 && graph.order <= connectivity,
    cutNode: () => connectivity > 1 && nodes.some((node) => separates([node])),
    cutPair: () => connectivity > 2 && nodes.some((u) => range(u).some((v) => separates([u, v]))),
  };
  return Object.keys(faults).find((name) => faults[name]());
}

const flagSets = range(16).map((bits) =>
  Object.fromEntries(
    ['bipartite', 'eulerian', 'multi', 'loops']
      .filter((_, bit) => (bits >> bit) & 1)
      .map((name) => [name, true]),
  ),
);

/** Every combination of constraints that can be served, with a few degree bounds. */
export const TRAIT_SETS = range(4)
  .flatMap((connectivity) =>
    [undefined, 1, 2, 3, 4].flatMap((maxDegree) =>
      flagSets.map((flags) => ({ connectivity, maxDegree, ...flags })),
    ),
  )
  .filter(({ connectivity, maxDegree = Infinity, bipartite, eulerian, loops }) => {
    const isRefused = (bipartite && loops) || (connectivity === 3 && (bipartite || eulerian));
    return !isRefused && (connectivity < 2 || maxDegree >= connectivity);
  });

export const draws = (constraints, runs) =>
  range(runs).map((index) => sampleEdges('any', { ...constraints, seed: 'any', index }));

export const servedOrders = (traits, most) =>
  range(most + 1).filter((nodes) => {
    try {
      return Boolean(anyPlanarGraph({ ...traits, nodes }));
    } catch {
      return false;
    }
  });

export function expectTraits(traits) {
  const orders = servedOrders(traits, 30).filter((nodes) => nodes < 12 || nodes > 28);
  expect(orders).not.toEqual([]);
  for (const nodes of orders) {
    for (const graph of draws({ ...traits, nodes }, nodes > 28 ? 6 : 2)) {
      expect([graph.order, faultIn(graph, traits)]).toEqual([nodes, undefined]);
    }
  }
}
