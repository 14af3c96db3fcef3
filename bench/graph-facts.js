// Plain, slow answers about graphology graphs, for the claims of the shrink benchmark.

export const degreesOf = (graph) => graph.mapNodes((node) => graph.degree(node));

/** A map from each node to the set of its neighbors, to take apart. */
export function adjacencyOf(graph) {
  return new Map(graph.mapNodes((node) => [node, new Set(graph.neighbors(node))]));
}

function removeNode(adjacency, node) {
  for (const neighbor of adjacency.get(node)) adjacency.get(neighbor).delete(node);
  adjacency.delete(node);
}

/** The distance from `start` to each node that it reaches without passing a node of `avoided`. */
export function distancesFrom(graph, start, avoided = []) {
  const distances = new Map([[start, 0]]);
  for (const [node, distance] of distances) {
    for (const neighbor of graph.neighbors(node)) {
      if (!distances.has(neighbor) && !avoided.includes(neighbor)) distances.set(neighbor, distance + 1);
    }
  }
  return distances;
}

export function isBipartite(graph) {
  const depths = new Map();
  for (const start of graph.nodes()) {
    if (!depths.has(start)) distancesFrom(graph, start).forEach((depth, node) => depths.set(node, depth));
  }
  return graph.everyEdge((_edge, _attributes, source, target) => depths.get(source) !== depths.get(target));
}

export function hasTriangle(graph) {
  return graph.someEdge((_edge, _attributes, source, target) =>
    graph.someNeighbor(source, (other) => graph.areNeighbors(other, target)),
  );
}

/** Backtracks on what is left once nodes of degree 2 or less are peeled off, most constrained node first. */
export function isThreeColorable(graph) {
  const adjacency = adjacencyOf(graph);
  for (let before = Infinity; adjacency.size < before;) {
    before = adjacency.size;
    for (const [node, neighbors] of adjacency) if (neighbors.size < 3) removeNode(adjacency, node);
  }
  const colors = new Map();
  const freeColors = (node) =>
    [0, 1, 2].filter((color) => ![...adjacency.get(node)].some((other) => colors.get(other) === color));
  function extend() {
    const open = [...adjacency.keys()].filter((node) => !colors.has(node));
    if (open.length === 0) return true;
    const urgency = (node) => adjacency.get(node).size - 1000 * freeColors(node).length;
    const node = open.reduce((best, other) => (urgency(other) > urgency(best) ? other : best));
    return freeColors(node).some((color) => (colors.set(node, color) && extend()) || !colors.delete(node));
  }
  const hasK4 = [...adjacency].some(([, around]) =>
    [...around].some((a) =>
      [...around].some(
        (b) =>
          adjacency.get(a).has(b) &&
          [...around].some((c) => adjacency.get(a).has(c) && adjacency.get(b).has(c)),
      ),
    ),
  );
  return !hasK4 && extend();
}

/** A graph has no K4 minor just if smoothing and deleting nodes of degree 2 or less leaves nothing. */
export function hasK4Minor(graph) {
  const adjacency = adjacencyOf(graph);
  for (let before = Infinity; adjacency.size < before;) {
    before = adjacency.size;
    for (const [node, neighbors] of adjacency) {
      if (neighbors.size > 2) continue;
      const [first, second] = neighbors;
      if (second !== undefined) {
        adjacency.get(first).add(second);
        adjacency.get(second).add(first);
      }
      removeNode(adjacency, node);
    }
  }
  return adjacency.size > 0;
}
