import { sampleEdges } from 'fast-check-planar';
import { execFileSync } from 'node:child_process';
import { connectivityOf, pairsOf, range } from '../../support/brute-force.js';
import { edgeCountsAt } from '../../support/planar-uniformity.js';

/** The number of graphs that nauty finds planar. */
function planarCount(graphs) {
  const input = graphs
    .map(
      (graph) =>
        `n=${graph.order} g ${pairsOf(graph)
          .pairs.map(([u, v]) => `${u}:${v}`)
          .join(' ')}.\n`,
    )
    .join('');
  const settings = { maxBuffer: 1e9, encoding: 'utf8' } as const;
  const graph6 = execFileSync('nauty-dretog', ['-q'], { ...settings, input });
  return execFileSync('nauty-planarg', ['-q'], { ...settings, input: graph6 }).split('\n').length - 1;
}

test('the judge refuses K5', () => {
  const ends = range(5).flatMap((v) => range(v).flatMap((u) => [u, v]));
  expect(
    planarCount([
      { order: 5, ends },
      { order: 5, ends: ends.slice(2) },
    ]),
  ).toBe(1);
});

describe.each([0, 1, 2, 3] as const)('at connectivity %i', (connectivity) => {
  test.each(['recursive', 'boltzmann'] as const)(
    'nauty finds the graphs of the %s method planar',
    (method) => {
      const graphs = range(100).map((index) =>
        sampleEdges('planar', { maxNodes: 1000, connectivity, method, seed: 'nauty', index }),
      );
      expect(planarCount(graphs)).toBe(graphs.length);
    },
  );

  test('every feasible pair of counts up to 30 nodes has its graph, and no other pair is taken', () => {
    const graphs = [];
    for (const nodes of range(31)) {
      const feasible = nodes === 0 ? range(+(connectivity === 0)) : edgeCountsAt(nodes, connectivity);
      for (const edges of range(3 * nodes + 1)) {
        const draw = () => sampleEdges('planar', { nodes, edges, connectivity, seed: 'sweep' });
        if (!feasible.includes(edges)) {
          expect(draw).toThrow('no graph has');
          continue;
        }
        const graph = draw();
        const pairs = pairsOf(graph).pairs.filter(([u, v]) => u !== v);
        expect([graph.order, graph.ends.length / 2]).toEqual([nodes, edges]);
        expect(new Set(pairs.map((pair) => `${pair.toSorted()}`)).size).toBe(edges);
        if (connectivity > 0)
          expect(connectivityOf({ order: nodes, pairs })).toBeGreaterThanOrEqual(connectivity);
        if (nodes > 0) graphs.push(graph);
      }
    }
    expect(planarCount(graphs)).toBe(graphs.length);
  });
});
