import { count, planarGraph, planarMap, planarMultigraph, sampleEdges } from 'fast-check-planar';
import { range } from '../support/brute-force.js';

const ordersOf = (constraints, draws = 400) => {
  const orders = range(draws).map((index) => sampleEdges('planar', { ...constraints, seed: 1, index }).order);
  return [Math.min(...orders), Math.max(...orders)];
};

test.each([
  [{}, [1, 24]],
  [{ connectivity: 3 }, [4, 27]],
  [{ size: 'xsmall', minNodes: 0 }, [0, 5]],
  [{ size: '-1', terminals: 3 }, [3, 8]],
  [{ size: 'large', maxNodes: 9 }, [1, 9]],
  [{ edges: 9, connectivity: 1 }, [5, 10]],
])('%j draws node counts from %j', (constraints, orders) => {
  expect(ordersOf(constraints)).toEqual(orders);
});

test.each([
  [{ nodes: -1 }, 'nodes must be an integer of 0 or more, but is -1.'],
  [{ nodes: 2.5 }, 'nodes must be an integer of 0 or more, but is 2.5.'],
  [{ nodes: 1e9 }, /nodes: 1000000000 is past the limit\. Use at most 1000000 nodes\.$/],
  [
    { nodes: 1e9, method: 'boltzmann' },
    /past the limit\..*such as \{ minNodes: 900000, maxNodes: 1000000 \}/,
  ],
  [
    { nodes: 500_000, method: 'boltzmann' },
    /too narrow a range\..*such as \{ minNodes: 450000, maxNodes: 500000 \}\. Without method, .* 1000000\.$/,
  ],
  [
    { minNodes: 1, maxNodes: 500_000, terminals: 500_000, method: 'boltzmann' },
    /terminals: 500000.* is too narrow a range\./,
  ],
  [{ nodes: 1001, method: 'boltzmann' }, 'an exact count reaches 1000 nodes'],
  [{ maxNodes: 1_000_001, method: 'recursive' }, /Use at most 1000000 nodes\.$/],
  [{ maxNode: 5 }, 'maxNode: 5 is unknown. Did you mean maxNodes?'],
  [{ minNodes: 9, maxNodes: 3 }, 'minNodes must be at most maxNodes.'],
  [{ nodes: 5, maxNodes: 9 }, 'Give either nodes, or minNodes and maxNodes.'],
  [
    { nodes: 3, connectivity: 3 },
    'no graph has nodes: 3 and connectivity: 3. The other constraints work with nodes: 4.',
  ],
  [{ connectivity: '2' }, "connectivity must be 0, 1, 2 or 3, but is '2'."],
  [{ nodes: 10, edges: 25 }, 'With 10 nodes, the edge count is from 0 to 24.'],
  [{ nodes: 10, maxEdges: 14, connectivity: 3 }, 'With 10 nodes, the edge count is from 15 to 24.'],
  [{ minEdges: 5, maxEdges: 4 }, 'minEdges must be at most maxEdges.'],
  [{ edges: 5, edgesPerNode: 2 }, 'Give either edgesPerNode or edge counts.'],
  [{ edgesPerNode: 3.5 }, 'edgesPerNode must be a number from 1 to 3, but is 3.5.'],
  [{ nodes: 1001, edges: 'any' }, /at most 1000 nodes\..*edgesPerNode from 1.2 to 2.9/],
  [{ nodes: 1001, edgesPerNode: 1.5, connectivity: 3 }, 'edgesPerNode from 2 to 2.9'],
  [{ edges: 5000 }, 'No count up to the limit of 1000 nodes'],
  [{ edges: 5, method: 'boltzmann' }, "method: 'boltzmann' cannot meet edges: 5."],
  [7, 'expected an object'],
])('planarGraph(%j) says what would work', (constraints, message) => {
  expect(() => planarGraph(constraints)).toThrow(message);
  expect(() => planarGraph(constraints)).toThrow(/^planarGraph: /);
});

test.each([
  [{ nodes: 1, edges: 2, loops: false }, 'With 1 node, the edge count is 0.'],
  [{ nodes: 5, edges: 3, connectivity: 1 }, 'the edge count is from 4 to'],
  [{ edges: 1_000_001 }, 'Use at most 1000000 edges.'],
  [{ nodes: 1001 }, 'Use at most 1000 nodes.'],
])('planarMultigraph(%j) says what would work', (constraints, message) => {
  expect(() => planarMultigraph(constraints)).toThrow(message);
});

test.each([
  [{ nodes: 301 }, 'Use at most 300 nodes.'],
  [{ nodes: 61, edges: 100 }, 'Use at most 60 nodes.'],
  [{}, 'nodes is required'],
])("count('planar', %j) says what would work", (constraints, message) => {
  expect(() => count('planar', constraints)).toThrow(message);
});

test('a map says how many edges its terminals need', () => {
  expect(() => planarMap({ edges: 9, terminals: 7 })).toThrow(
    'with edges: 9, too few maps have room for terminals: 7. Allow 11 edges or more.',
  );
  expect(sampleEdges('map', { edges: 11, terminals: 7, seed: 1 }).terminals).toHaveLength(7);
});

test('sampling needs a seed and a known family', () => {
  expect(() => sampleEdges('planar', { nodes: 5 })).toThrow('seed is required');
  expect(() => sampleEdges('constructor', { seed: 1 })).toThrow(
    /'constructor' is not a family. Use .*'planar', /,
  );
});
