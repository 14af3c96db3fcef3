import * as fc from 'fast-check';
import {
  checkKuratowski,
  count,
  isPlanar,
  kuratowskiOf,
  nonPlanarGraph,
  profileOf,
  sample,
  sampleEdges,
} from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { range } from '../support/brute-force.js';

const hasObstruction = (graph) =>
  !graph.multi && graph.selfLoopCount === 0 && !checkKuratowski(graph, kuratowskiOf(graph));

describeArbitrary('nonPlanarGraph', nonPlanarGraph({ maxNodes: 12 }), hasObstruction);
describeArbitrary(
  'connected nonPlanarGraph',
  nonPlanarGraph({ connectivity: 1, minNodes: 8, maxNodes: 12 }),
  (graph) => hasObstruction(graph) && graph.order >= 8 && profileOf(graph).components === 1,
);

test.each([0, 1])('every size has its obstruction, with connectivity %i', (connectivity) => {
  for (const index of range(100)) {
    const nodes = 5 + (index % 20);
    const graph = sample('non-planar', { nodes, connectivity, seed: 'sizes', index });
    expect([graph.order, hasObstruction(graph)]).toEqual([nodes, true]);
    if (connectivity === 1) expect(profileOf(graph).components).toBe(1);
  }
});

test('both obstructions are common, and counting edges rarely gives the answer away', () => {
  const graphs = fc.sample(nonPlanarGraph(), { numRuns: 300, unbiased: true });
  const share = (holds) => graphs.filter(holds).length / graphs.length;
  expect(share((graph) => kuratowskiOf(graph).kind === 'K5')).toBeGreaterThan(0.25);
  expect(share((graph) => kuratowskiOf(graph).kind === 'K3,3')).toBeGreaterThan(0.25);
  expect(share((graph) => graph.size <= 3 * graph.order - 6)).toBeGreaterThan(0.9);
});

test('“is planar” shrinks to K5, also from a K3,3', () => {
  const startKinds = range(20).map((seed) => {
    let start;
    const property = fc.property(nonPlanarGraph(), (graph) => {
      start ??= kuratowskiOf(graph).kind;
      return isPlanar(graph);
    });
    const [graph] = fc.check(property, { seed, unbiased: true }).counterexample;
    expect([graph.order, graph.size]).toEqual([5, 10]);
    return start;
  });
  expect(startKinds).toContain('K3,3');
});

test('a test that only counts edges is caught on K3,3', () => {
  const property = fc.property(nonPlanarGraph(), (graph) => graph.size > 3 * graph.order - 6);
  const [graph] = fc.check(property, { unbiased: true }).counterexample;
  expect([graph.order, graph.size, kuratowskiOf(graph).kind]).toEqual([6, 9, 'K3,3']);
});

test('what cannot be done is refused, with the reason', () => {
  expect(() => count('non-planar', { nodes: 6 })).toThrow(/no count: .* not a uniform choice/);
  expect(() => nonPlanarGraph({ maxNodes: 4 })).toThrow(/^nonPlanarGraph: .* fewer than 5 nodes is planar/);
  expect(() => nonPlanarGraph({ connectivity: 2 })).toThrow('connectivity must be 0 or 1');
  expect(() => sampleEdges('non-planar', { nodes: 1_000_001, seed: 1 })).toThrow('at most 1000000 nodes');
});
