import * as fc from 'fast-check';
import { count, graphOf, isOuterplanar, sampleEdges, tree } from 'fast-check-planar';
import { createHash } from 'node:crypto';
import { familyNamed } from '../../src/families/registry.js';
import { connectivityOf, edgeListOf, multigraphs, pairsOf, range } from '../support/brute-force.js';
import { graphVariants, methodsOf, oracles, treeKinds } from '../support/thin-graphs.js';

const simplified = ({ order, pairs }) => ({
  order,
  pairs: [...new Map(pairs.filter(([u, v]) => u !== v).map((pair) => [`${pair.toSorted()}`, pair])).values()],
});

test.each(graphVariants.filter(([, own]) => own.labeled !== false))(
  '%s with %j holds just the graphs that it should',
  (family, own) => {
    const { contains } = familyNamed(family).variant(own);
    const property = fc.property(multigraphs(7), (multigraph) => {
      const graph = simplified(multigraph);
      const belongs = connectivityOf(graph) >= own.connectivity && oracles[family](graph);
      expect(contains(edgeListOf(graph))).toBe(belongs);
      expect(contains(edgeListOf(multigraph))).toBe(
        belongs && graph.pairs.length === multigraph.pairs.length,
      );
    });
    fc.assert(property, { numRuns: 150 });
  },
);

test('isOuterplanar agrees with a search for an order on a circle, and ignores loops and parallel edges', () => {
  const property = fc.property(multigraphs(7), (graph) => {
    const built = graphOf(graph.order, graph.pairs, { multi: true });
    expect(isOuterplanar(built)).toBe(oracles.outerplanar(simplified(graph)));
  });
  fc.assert(property, { numRuns: 300 });
  expect(isOuterplanar(graphOf(0, []))).toBe(true);
  expect(() => isOuterplanar([[0, 1]])).toThrow('isOuterplanar: expected a graphology graph');
});

describe('degrees', () => {
  test('skip just the sizes that have no tree, and both methods serve the others', () => {
    const lists = fc.array(fc.nat(9), { maxLength: 3 }).map((others) => [...others, 1]);
    const kinds = fc.constantFrom(...treeKinds);
    const methods = fc.constantFrom(...methodsOf('tree'));
    const property = fc.property(lists, fc.nat(30), kinds, methods, (degrees, nodes, kind, method) => {
      const draw = () => sampleEdges('tree', { ...kind, ...method, degrees, nodes, seed: 1 });
      if (count('tree', { ...kind, degrees, nodes }) === 0n) return expect(draw).toThrow('no graph has');
      const { order, pairs } = pairsOf(draw());
      expect([order, pairs.length, connectivityOf({ order, pairs })]).toEqual([nodes, nodes - 1, 1]);
      for (const node of range(order))
        expect(degrees).toContain(pairs.filter((pair) => pair.includes(node)).length);
    });
    fc.assert(property, { numRuns: 80 });
  });

  test.each([
    [[0], [1]],
    [[1], [2]],
    [
      [0, 1],
      [1, 2],
    ],
    [[0, 2], [1]],
    [
      [1, 12],
      [2, 13, 24],
    ],
  ])('%j give the node counts %j by default', (degrees, sizes) => {
    const seen = fc.sample(tree({ degrees }), 60).map((graph) => graph.order);
    expect(new Set(seen)).toEqual(new Set(sizes));
  });

  test('serve a size that the Boltzmann method almost never hits', () => {
    const star = sampleEdges('tree', { degrees: [1, 3, 30], nodes: 31, method: 'boltzmann', seed: 1 });
    expect(range(31).map((node) => star.ends.filter((end) => end === node).length)).toContain(30);
  });

  test.each([
    [{ degrees: [2, 3] }, 'tree: no tree has degrees: [2, 3], because trees have leaves. Use [1, 2, 3].'],
    [{ degrees: [] }, 'Use [1].'],
    [{ degrees: [1, 33] }, 'degrees must be a list of integers from 0 to 32'],
    [{ degrees: [1, -1] }, 'but is [1, -1]'],
    [{ degrees: 3 }, 'but is 3'],
    [{ degrees: [1, 3], nodes: 7 }, 'work with nodes: 6 or nodes: 8'],
    [{ degrees: [1, 3], nodes: 1 }, 'A single node has degree 0.'],
    [{ degrees: [1], minNodes: 3 }, 'work with nodes: 2'],
  ])('%j are refused', (constraints, message) => {
    expect(() => tree(constraints)).toThrow(message);
  });

  test('are read once, in any order', () => {
    const degrees = [3, 1, 3];
    const trees = tree({ degrees, nodes: 12 });
    degrees.push(2);
    expect(fc.sample(trees, 3).map(fc.stringify)).toEqual(
      fc.sample(tree({ degrees: [1, 3], nodes: 12 }), 3).map(fc.stringify),
    );
  });
});

test.each(['tree', 'cactus', 'outerplanar', 'series-parallel'])('%s refuses one node too many', (family) => {
  expect(() => sampleEdges(family, { nodes: 1_000_001, seed: 1 })).toThrow('at most 1000000 nodes');
  expect(() => sampleEdges(family, { maxNodes: 1_000_001, seed: 1 })).toThrow('past the limit');
});

test.each(['outerplanar', 'cactus', 'series-parallel'])('%s has the empty graph', (family) => {
  expect(sampleEdges(family, { nodes: 0, connectivity: 0, seed: 1 }).order).toBe(0);
});

test('a seed keeps its graph, whatever was sampled before', () => {
  const variants = [
    ...graphVariants.filter(([family]) => family !== 'series-parallel'),
    ...treeKinds.flatMap((kind) => [undefined, [1, 3, 4]].map((degrees) => ['tree', { ...kind, degrees }])),
  ];
  const digest = ([family, own]) => {
    const hash = createHash('sha256');
    for (const size of [{ nodes: 40 }, { minNodes: 3000, maxNodes: 4000 }, { nodes: 300 }]) {
      hash.update(sampleEdges(family, { ...own, ...size, seed: 'pinned' }).ends.join());
    }
    return `${family} ${JSON.stringify(own)} ${hash.digest('hex').slice(0, 12)}`;
  };
  const first = variants.map(digest);
  expect(variants.map(digest)).toEqual(first);
});
