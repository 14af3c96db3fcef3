import { embeddingOf } from 'fast-check-planar';

function frozen(value) {
  if (Array.isArray(value)) value.forEach(frozen);
  return Object.freeze(value);
}

/** A graph as the algorithms take it: edges with weights, `[neighbor, edge]` round each node, and an embedding. */
export function inputOf(graph) {
  const edges = graph.mapEdges((_edge, { weight }, source, target) => [
    Number(source),
    Number(target),
    weight,
  ]);
  const around = graph.mapNodes(() => []);
  edges.forEach(([u, v], edge) => {
    around[u].push([v, edge]);
    around[v].push([u, edge]);
  });
  const embedding = embeddingOf(graph);
  const rings = graph.mapNodes((node) => embedding.get(node).map(Number));
  return { n: graph.order, edges: frozen(edges), around: frozen(around), rings: frozen(rings) };
}
