import type { KeyedGraph } from '../graphology/read-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { showEdge, showKeys, showNodes } from './checkers/answers.js';
import { checkLimit, LIMITS } from './limits.js';

/** With a negative weight, finding distances can take nodes × edges steps. */
export function checkNegativeLimit(weights: readonly number[]): void {
  if (weights.every((weight) => weight >= 0)) return;
  checkLimit(weights.length, LIMITS.negativeWeightEdges, 'edges in a graph with a negative weight');
}

/** Names a cycle, given as its darts in order, that makes distances meaningless. */
export function refuseNegativeCycle(
  graph: KeyedGraph,
  weights: readonly number[],
  darts: readonly number[],
): never {
  const edges = darts.map((dart) => dart >> 1);
  const undirected = edges.find((edge) => weights[edge] < 0 && !graph.isDirected[edge]);
  if (undirected !== undefined) {
    throw new ConstraintError(
      `${showEdge(graph, undirected)} is undirected and weighs ${weights[undirected]}, so going back and forth is a negative cycle. Give negative weights to arcs only.`,
    );
  }
  const nodes = showNodes(
    graph,
    darts.map((dart) => graph.ends[dart]),
  );
  const keys = showKeys(edges.map((edge) => graph.edgeKeys[edge]));
  const weight = edges.reduce((sum, edge) => sum + weights[edge], 0);
  throw new ConstraintError(
    `the negative cycle through ${nodes}, along ${keys}, weighs ${weight}. Use weights that give no cycle less than 0.`,
  );
}
