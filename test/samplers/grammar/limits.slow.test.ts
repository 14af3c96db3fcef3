import { sampleEdges } from 'fast-check-planar';
import { familyNamed } from '../../../src/families/registry.js';

const variants = [
  ['tree', { labeled: false }],
  ['tree', { labeled: false, plane: true }],
  ['tree', { labeled: false, degrees: [1, 4] }],
  ['tree', { degrees: [1, 2] }],
  ['cactus', { connectivity: 0 }],
  ['outerplanar', { labeled: false }],
  ['outerplanar', { connectivity: 2 }],
];

describe.each(variants)('%s with %j', (family, own) => {
  const { contains } = familyNamed(family).variant({ ...own, plane: false });

  test.each([
    { minNodes: 20_000, maxNodes: 20_000 },
    { minNodes: 950_000, maxNodes: 1_000_000 },
  ])('reaches %j', (range) => {
    const graph = sampleEdges(family, { ...own, ...range, seed: 'limit' });
    expect(graph.order).toBeGreaterThanOrEqual(range.minNodes);
    expect(graph.order).toBeLessThanOrEqual(range.maxNodes);
    expect(contains(graph)).toBe(true);
  });
});

test('series-parallel graphs reach 20,000 nodes', () => {
  const graph = sampleEdges('series-parallel', { nodes: 20_000, seed: 'limit' });
  expect(graph.order).toBe(20_000);
  expect(familyNamed('series-parallel').variant({}).contains(graph)).toBe(true);
});

describe.each([
  { labeled: true, plane: false },
  { labeled: false, plane: false },
  { labeled: false, plane: true },
])('trees with %j and the largest degree', (kind) => {
  test.each([
    { degrees: [1, 32], minNodes: 950_000, maxNodes: 1_000_000 },
    // The smallest trees of this size have 14 nodes of degree 32, which makes them very rare.
    { degrees: [1, 16, 32], nodes: 436, method: 'boltzmann' },
  ])('come with %j', (own) => {
    const graph = sampleEdges('tree', { ...kind, ...own, seed: 'limit' });
    expect(graph.order).toBeGreaterThanOrEqual(own.nodes ?? own.minNodes);
    expect(familyNamed('tree').variant({ degrees: own.degrees }).contains(graph)).toBe(true);
  });
});
