import { allGraphs, areIsomorphic, sample, serialize } from 'fast-check-planar';
import { LISTABLE_NAMES, listables } from '../../src/families/listable.js';
import { range } from '../support/brute-force.js';

const sizesOf = (graphs) => [...graphs].map((graph) => [graph.order, graph.size]);

test('yields undirected simple graphs, by nodes and then by edges', () => {
  const graphs = [...allGraphs('planar', { maxNodes: 3 })];
  expect(sizesOf(graphs).join(' ')).toBe('1,0 2,0 2,1 3,0 3,1 3,2 3,3');
  expect(graphs[6].nodes()).toEqual(['0', '1', '2']);
  expect([graphs[6].type, graphs[6].multi]).toEqual(['undirected', false]);
});

test('the empty graph comes only when it is asked for', () => {
  expect(sizesOf(allGraphs('planar', { minNodes: 0, maxNodes: 1 })).join(' ')).toBe('0,0 1,0');
  expect(sizesOf(allGraphs('outerplanar', { nodes: 0 }))).toEqual([[0, 0]]);
  expect(sizesOf(allGraphs('tree', { minNodes: 0, maxNodes: 1 }))).toEqual([[1, 0]]);
});

test('bounds on edges hold in families whose sampler has none', () => {
  const graphs = allGraphs('cactus', { maxNodes: 9, minEdges: 3, maxEdges: 3 });
  expect(sizesOf(graphs).join(' ')).toBe('3,3 4,3 4,3');
});

test('every run gives the same list, whatever happens to the graphs or the constraints', () => {
  const constraints = { nodes: 5, shard: [1, 2] };
  const expected = [...allGraphs('planar', constraints)].map((graph) => serialize(graph, 'graph6'));
  const graphs = allGraphs('planar', constraints);
  [constraints.nodes, constraints.shard[0]] = [4, 0];
  for (const graph of graphs) {
    expect(serialize(graph, 'graph6')).toBe(expected.shift());
    graph.clear();
  }
  expect(expected).toEqual([]);
});

describe.each(LISTABLE_NAMES)('%s', (family) => {
  const { limit } = listables[family];

  test('holds whatever sample gives, once', () => {
    const graphs = [...allGraphs(family, { nodes: 6 })];
    for (const index of range(10)) {
      const drawn = sample(family, { nodes: 6, seed: 'listed', index });
      expect(graphs.filter((graph) => areIsomorphic(graph, drawn))).toHaveLength(1);
    }
  });

  test('starts at once up to its limit, and throws at once past it', () => {
    expect(allGraphs(family, { maxNodes: limit }).next().value.order).toBeLessThanOrEqual(5);
    for (const maxNodes of [limit + 1, 1e9]) {
      expect(() => allGraphs(family, { maxNodes })).toThrow(`past the limit. Use at most ${limit} nodes.`);
    }
  });
});

test.each([
  ['planar', { nodes: 12 }, 'There are 333,312,451 such graphs with 12 nodes.'],
  ['planar', { maxNodes: 13, connectivity: 1 }, 'There are 5,942,258,308 such graphs with 13 nodes.'],
  ['polyhedral', { nodes: 12 }, 'There are 6,384,634 such'],
  ['triangulation', { nodes: 16 }, 'There are 17,490,241 such'],
  ['cubic', { nodes: 26 }, 'There are 9,034,509 such'],
  ['tree', { nodes: 21 }, 'There are 2,144,505 such'],
  ['planar', { nodes: 20 }, /There are at least [\d,]{20,} such graphs with 20 nodes\.$/],
  ['series-parallel', { nodes: 13 }, 'There are at least'],
  ['planar', { nodes: 12, edges: 11 }, /Use at most 11 nodes\.$/],
  ['cubic', { nodes: 25 }, /Use at most 24 nodes\.$/],
  ['non-planar', { nodes: 20 }, /Use at most 10 nodes\.$/],
  ['map', { nodes: 3 }, "allGraphs('map'): 'map' cannot be listed. Use 'planar', 'polyhedral', "],
  ['constructor', { nodes: 3 }, "'constructor' is not a family. Use 'planar', "],
  ['planar', undefined, 'nodes or maxNodes is required'],
  ['planar', { minNodes: 3 }, 'nodes or maxNodes is required'],
  ['planar', 5, 'expected an object'],
  ['planar', { nodes: 3, maxNodes: 4 }, 'is ambiguous'],
  ['planar', { nodes: 3, minEdges: 2, maxEdges: 1 }, 'is an empty range'],
  ['planar', { nodes: 3, edgesPerNode: 1 }, 'edgesPerNode: 1 is unknown'],
  [
    'planar',
    { nodes: 5, edges: 10 },
    'the edge count is from 0 to 9. The other constraints work with nodes: 6.',
  ],
  [
    'cubic',
    { nodes: 7 },
    'an even number of nodes, and at least 4. The other constraints work with nodes: 6 or',
  ],
  ['tree', { nodes: 4, labeled: true }, 'labeled must be false'],
  ['tree', { nodes: 4, rooted: true }, 'rooted: true is unknown'],
  ['outerplanar', { nodes: 4, connectivity: 3 }, 'connectivity must be 0, 1 or 2'],
  ...[[2, 2], [-1, 2], [0, 0], [0.5, 2], [0], [0, 1, 2], '0/2'].map((shard) => [
    'planar',
    { nodes: 3, shard },
    'shard must be [i, k]',
  ]),
])('%s with %j is refused by the call itself', (family, constraints, message) => {
  expect(() => allGraphs(family, constraints)).toThrow(message);
});
