import { count } from 'fast-check-planar';
import { familyNamed } from '../../src/families/registry.js';
import { factorial, range } from '../support/brute-force.js';
import { canonicalForm } from '../support/canonical.js';
import { list, listableVariants } from '../support/listable.js';

function tally(graphs, keyOf, weightOf: (graph) => number = () => 1) {
  const sums = new Map();
  for (const graph of graphs) sums.set(keyOf(graph), (sums.get(keyOf(graph)) ?? 0) + weightOf(graph));
  return sums;
}

test.each([
  ['planar', { maxNodes: 8 }, [1, 2, 4, 11, 33, 142, 822, 6966]],
  ['planar', { maxNodes: 8, connectivity: 1 }, [1, 1, 2, 6, 20, 99, 646, 5974]],
  ['polyhedral', { maxNodes: 9 }, [1, 2, 7, 34, 257, 2606]],
  ['triangulation', { maxNodes: 12 }, [1, 1, 2, 5, 14, 50, 233, 1249, 7595]],
  ['cubic', { maxNodes: 16 }, [1, 1, 3, 9, 32, 133, 681]],
  ['outerplanar', { maxNodes: 9 }, [1, 2, 4, 10, 25, 80, 277, 1150, 5291]],
  ['series-parallel', { maxNodes: 8 }, [1, 2, 4, 10, 27, 92, 360, 1715]],
  ['cactus', { maxNodes: 9 }, [1, 1, 2, 4, 9, 23, 63, 188, 596]],
  ['tree', { maxNodes: 12 }, [1, 1, 1, 2, 3, 6, 11, 23, 47, 106, 235, 551]],
  ['non-planar', { maxNodes: 7 }, [1, 14, 222]],
])('%s graphs with %j have the published numbers', (family, constraints, numbers) => {
  expect([...tally(list(family, constraints), (graph) => graph.order).values()]).toEqual(numbers);
});

const labelingsOf = (graph) => factorial(graph.order) / canonicalForm(graph).automorphisms;
const SIZES = { triangulation: 9, cubic: 12, tree: 9, cactus: 8 };

describe.each(listableVariants)('%s with %j', (family, own) => {
  const maxNodes = SIZES[family] ?? 7;
  let graphs;
  beforeAll(() => {
    graphs = list(family, { ...own, maxNodes });
  });

  test('lists members only, no two alike, by nodes and then by edges', () => {
    const variant = familyNamed(family).variant(own);
    expect(graphs.filter((graph) => !variant.contains(graph))).toEqual([]);
    expect(new Set(graphs.map((graph) => canonicalForm(graph).key)).size).toBe(graphs.length);
    const sizes = graphs.map(({ order, ends }) => 1000 * order + ends.length);
    expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
  });

  test('the sum of n!/|Aut| is the number of labeled graphs', () => {
    const sums = tally(graphs, (graph) => graph.order, labelingsOf);
    for (const nodes of range(maxNodes + 1).slice(1)) {
      const labeled =
        family === 'non-planar'
          ? [ALL, CONNECTED][own.connectivity][nodes - 1] - Number(count('planar', { ...own, nodes }))
          : Number(count(family, { ...own, nodes }));
      expect([nodes, sums.get(nodes) ?? 0]).toEqual([nodes, labeled]);
    }
  });

  test('each pair of counts gives its part of the list, or is refused if that is empty', () => {
    for (const nodes of range(7).slice(1)) {
      for (const edges of range(17)) {
        const part = graphs.filter(({ order, ends }) => order === nodes && ends.length === 2 * edges);
        const ask = () => list(family, { ...own, nodes, edges });
        if (part.length === 0) expect(ask).toThrow('no graph has');
        else expect(ask().map(({ ends }) => `${ends}`)).toEqual(part.map(({ ends }) => `${ends}`));
      }
    }
  });
});

/** Labeled graphs from 1 node: all of them, and the connected ones (OEIS A001187). */
const ALL = [1, 2, 8, 64, 1024, 32768, 2097152];
const CONNECTED = [1, 1, 4, 38, 728, 26704, 1866256];

test('the labeled numbers agree edge count by edge count', () => {
  const sums = tally(list('planar', { nodes: 7 }), (graph) => graph.ends.length / 2, labelingsOf);
  expect([...sums.values()]).toEqual(range(16).map((edges) => Number(count('planar', { nodes: 7, edges }))));
});

test.each([
  ['outerplanar', { nodes: 10, connectivity: 2 }],
  ['outerplanar', { nodes: 9, connectivity: 1 }],
  ['cactus', { nodes: 10, connectivity: 0 }],
  ['tree', { nodes: 14 }],
  ['tree', { nodes: 14, degrees: [1, 3, 4] }],
])('%s graphs with %j are as many as count says there are classes', (family, constraints) => {
  expect(BigInt(list(family, constraints).length)).toBe(count(family, { ...constraints, labeled: false }));
});
