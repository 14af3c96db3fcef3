// Cubic graphs and multigraphs, and areIsomorphic.
import { areIsomorphic, count, sample, sampleEdges } from 'fast-check-planar';
import { coldRow, describe, floorRow, meanTime, printTable } from './measure.js';

printTable(
  'Labeled cubic graphs beside the floor',
  [100, 5000].flatMap((nodes) =>
    [0, 1, 2, 3].map((connectivity) => floorRow('cubic', { nodes, connectivity })),
  ),
);

/** The time for one unlabeled graph varies as widely as its mean, so this takes many. */
function meanRow(family, constraints) {
  const draw = (index) => sampleEdges(family, { ...constraints, seed: 'bench', index });
  draw(0);
  return {
    graphs: describe(family, constraints),
    'sampleEdges, ms': meanTime(draw, { duration: 1000, calls: 40 }),
  };
}

printTable(
  'Unlabeled cubic graphs and multigraphs',
  [24, 50, 200].flatMap((nodes) => [
    ...[1, 2, 3].map((connectivity) => meanRow('cubic', { nodes, labeled: false, connectivity })),
    meanRow('cubic-multigraph', { nodes }),
  ]),
);

printTable('The first cubic graph in a new process', [
  coldRow('cubic', { nodes: 100 }),
  coldRow('cubic', { nodes: 20_000 }),
  coldRow('cubic', { nodes: 20_000, connectivity: 0 }),
  coldRow('cubic', { nodes: 50, labeled: false }),
  coldRow('cubic', { nodes: 200, labeled: false }),
  coldRow('cubic-multigraph', { nodes: 50 }),
  coldRow('cubic-multigraph', { nodes: 200 }),
]);

printTable(
  'Counting cubic graphs',
  [{ nodes: 100 }, { nodes: 1000 }, { nodes: 1000, labeled: false, rooted: true }].map((constraints) => ({
    graphs: describe('cubic', constraints),
    'count, ms': meanTime(() => count('cubic', constraints)),
  })),
);

printTable(
  'areIsomorphic on cubic graphs',
  [100, 5000].map((nodes) => {
    const [graph, other] = [0, 1].map((index) => sample('cubic', { nodes, seed: 'bench', index }));
    const reversed = graph.nullCopy();
    for (const edge of graph.edges().reverse()) reversed.mergeEdge(...graph.extremities(edge));
    return {
      nodes,
      'isomorphic, ms': meanTime(() => areIsomorphic(graph, reversed)),
      'different, ms': meanTime(() => areIsomorphic(graph, other)),
    };
  }),
);
