import { count, isPlanar, sample, sampleEdges } from 'fast-check-planar';
import { pairsOf, range } from '../support/brute-force.js';
import { isFace, shapeOf } from '../support/polyhedra.js';
import { expectDistribution } from '../support/uniformity.js';

test.each([
  ['polyhedral', { labeled: false }, 500],
  ['c-net', {}, 1_000_000],
  ['c-net', { edges: 'any' }, 1000],
  ['c-net', { outerFace: 3 }, 200],
  ['c-net', { outerFace: 199 }, 200],
  ['triangulation', {}, 1_000_000],
  ['triangulation', { labeled: false }, 500],
  ['near-triangulation', {}, 100],
  ['near-triangulation', { rootDegree: 99 }, 100],
  ['map', {}, 1_000_000],
  ['map', { rooted: false }, 1000],
  ['map', { connectivity: 2 }, 1_000_000],
  ['map', { connectivity: 2, rooted: false }, 100],
])('%s with %j reaches size %i, and refuses one more', (family, constraints, limit) => {
  const unit = family === 'map' ? 'edges' : 'nodes';
  const draw = (size) => sampleEdges(family, { ...constraints, [unit]: size, seed: 'limit' });
  const { order, ends } = draw(limit);
  expect(unit === 'nodes' ? order : ends.length / 2).toBe(limit);
  expect(() => draw(limit + 1)).toThrow(`at most ${limit} ${unit}`);
});

test.each(['c-net', 'near-triangulation'])('a large %s has the outer face that was asked for', (family) => {
  for (let outerFace = 3; outerFace < 100; outerFace += 4) {
    const graph = sample(family, { nodes: 100, outerFace, seed: outerFace });
    const net = shapeOf(graph);
    expect([graph.order, net.outerFace.length]).toEqual([100, outerFace]);
    expect(isPlanar(graph) && isFace(pairsOf(net), net.outerFace)).toBe(true);
  }
});

// Here the counts are past 2^53, where the sampler no longer unranks. Mixing the outer faces in
// proportion to their counts must give the edge counts of all c-nets, which come from other equations.
test('c-nets on 28 nodes with a given outer face have the right edge counts', () => {
  const nodes = 28;
  const total = Number(count('c-net', { nodes }));
  const lengths = range(nodes - 3).flatMap((excess) => {
    const share = Number(count('c-net', { nodes, outerFace: excess + 3 })) / total;
    return range(Math.round(60_000 * share)).map(() => excess + 3);
  });
  const weights = new Map(range(3 * nodes).map((edges) => [edges, Number(count('c-net', { nodes, edges }))]));
  const draw = (index) => sampleEdges('c-net', { nodes, outerFace: lengths[index], seed: 'edges', index });
  expectDistribution(weights, lengths.length, (index) => draw(index).ends.length / 2);
});
