import { minCutOf } from 'fast-check-planar';

/** The weight from each node to each of its neighbors. */
function weightsOf(graph) {
  const weights = new Map(graph.mapNodes((node) => [node, new Map()]));
  graph.forEachEdge((_edge, { weight }, source, target) => {
    weights.get(source).set(target, weight);
    weights.get(target).set(source, weight);
  });
  return weights;
}

const add = (map, key, amount) => map.set(key, (map.get(key) ?? 0) + amount);

/** Shortest augmenting paths (Edmonds and Karp, 1972). */
function maxFlow(graph, source, sink, fault) {
  const room = weightsOf(graph);
  for (let flow = 0; ;) {
    const paths = new Map([[source, []]]);
    for (const [node, path] of paths) {
      for (const [next, left] of room.get(node)) {
        if (left > 0 && !paths.has(next)) paths.set(next, [...path, [node, next]]);
      }
    }
    if (!paths.has(sink)) return flow;
    const amount = Math.min(...paths.get(sink).map(([from, to]) => room.get(from).get(to)));
    for (const [from, to] of paths.get(sink)) {
      add(room.get(from), to, -amount);
      if (fault !== 'no way back') add(room.get(to), from, amount);
    }
    flow += amount;
  }
}

/** Maximum adjacency search (Stoer and Wagner, 1997). */
function globalMinCut(graph, fault) {
  const weights = weightsOf(graph);
  let best = Infinity;
  while (weights.size > 1) {
    const pull = new Map([...weights.keys()].map((node) => [node, 0]));
    let previous, last;
    while (pull.size > 0) {
      [previous, last] = [last, [...pull].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0]];
      pull.delete(last);
      for (const [next, weight] of weights.get(last)) {
        if (pull.has(next)) pull.set(next, weight + (fault === 'overwrites' ? 0 : pull.get(next)));
      }
    }
    best = Math.min(
      best,
      [...weights.get(last).values()].reduce((sum, weight) => sum + weight, 0),
    );
    for (const [next, weight] of weights.get(last)) {
      weights.get(next).delete(last);
      if (next === previous) continue;
      add(weights.get(previous), next, weight);
      add(weights.get(next), previous, weight);
    }
    weights.delete(last);
  }
  return best;
}

export default [
  {
    name: 'cuts: flow is never sent back',
    fault: 'no way back',
    weights: true,
    terminals: true,
    holds(graph, fault) {
      const [source, sink] = graph.getAttribute('terminals');
      return maxFlow(graph, source, sink, fault) === minCutOf(graph, { source, sink }).weight;
    },
  },
  {
    name: 'cuts: Stoer-Wagner overwrites a sum',
    fault: 'overwrites',
    weights: true,
    holds: (graph, fault) => globalMinCut(graph, fault) === minCutOf(graph).weight,
  },
];
