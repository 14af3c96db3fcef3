import * as fc from 'fast-check';
import { checkEmbedding, embeddingOf, facesOf, graphOf, sample, tree } from 'fast-check-planar';
import { UndirectedGraph } from 'graphology';
import { countComponents, countFaces, multigraphs, permutations, range } from '../../support/brute-force.js';
import { graphFrom, K4, written } from '../../support/keyed-graphs.js';

/** A multigraph with the ends of its edges in any order round each node. */
const rotations = (maxNodes) =>
  multigraphs(maxNodes, 2).chain((graph) => {
    const ends = graph.pairs.flat();
    const rings = range(graph.order).map((node) => range(ends.length).filter((end) => ends[end] === node));
    const shuffled = rings.map((ring) => fc.shuffledSubarray(ring, { minLength: ring.length }));
    return fc.tuple(...shuffled).map((rings) => ({ graph, ends, rings }));
  });

const meetsEuler = (graph, rings) =>
  graph.order - graph.pairs.length + countFaces(rings) === 2 * countComponents(graph);

test('edge keys in any order are accepted exactly when Euler’s formula holds', () => {
  fc.assert(
    fc.property(rotations(7), ({ graph, rings }) => {
      const fault = checkEmbedding(
        graphFrom(graph),
        rings.map((ring) => ring.map((end) => `e${end >> 1}`)),
      );
      expect(fault ?? 'none').toMatch(
        meetsEuler(graph, rings) ? /^none$/ : /makes edge 'e\d+' .* cross edge/,
      );
    }),
    { numRuns: 1000 },
  );
});

test('neighbors in any order are accepted exactly when some choice of parallel edges and loops is planar', () => {
  fc.assert(
    fc.property(rotations(5), ({ graph, ends, rings }) => {
      const bundles = range(graph.order).flatMap((node) =>
        range(node + 1).map((other) => rings[node].filter((end) => ends[end ^ 1] === other)),
      );
      fc.pre(bundles.every((bundle) => bundle.length < 5));
      let choices = [rings];
      for (const bundle of bundles) {
        const rename = (images) => (end) => images[bundle.indexOf(end)] ?? end;
        choices = choices.flatMap((choice) =>
          permutations(bundle).map((images) => choice.map((ring) => ring.map(rename(images)))),
        );
      }
      const fault = checkEmbedding(
        graphFrom(graph),
        rings.map((ring) => ring.map((end) => ends[end ^ 1])),
      );
      expect(fault === undefined).toBe(choices.some((choice) => meetsEuler(graph, choice)));
    }),
    { numRuns: 1000 },
  );
});

test('the embedding of a random map is accepted by neighbors too, wherever its lists start', () => {
  for (const index of range(150)) {
    const map = sample('map', { edges: 30, seed: 'neighbors', index });
    const byEdge = map.getAttribute('embedding');
    const byNeighbor = Object.fromEntries(
      map.mapNodes((node) => {
        const list = byEdge[node].map((edge) => map.opposite(node, edge));
        return [node, [...list.slice(index % list.length), ...list.slice(0, index % list.length)]];
      }),
    );
    for (const embedding of [byEdge, byNeighbor]) {
      expect(checkEmbedding(map, embedding)).toBeUndefined();
      expect(facesOf(map, { embedding })).toHaveLength(2 - map.order + map.size);
    }
  }
});

test('the embedding of a directed plane tree is accepted, with one face more for each two-way edge', () => {
  const trees = tree({ plane: true, directed: true, nodeKeys: fc.string() });
  fc.assert(
    fc.property(trees, (graph) => {
      const embedding = graph.getAttribute('embedding');
      expect(checkEmbedding(graph, embedding)).toBeUndefined();
      expect(facesOf(graph, { embedding })).toHaveLength(graph.size - graph.order + 2);
    }),
  );
});

test('opposite arcs share a mention everywhere or nowhere, and parallel edges never do', () => {
  const ends = [
    [0, 1],
    [1, 0],
  ];
  const twoWay = graphOf(2, ends, { directed: true });
  expect(checkEmbedding(twoWay, { 0: [1, 1], 1: [0, 0] })).toBeUndefined();
  expect(checkEmbedding(twoWay, { 0: [1, 1], 1: [0] })).toContain("The list of node '1' lacks");
  expect(checkEmbedding(graphOf(2, ends), { 0: [1], 1: [0] })).toContain("The list of node '0' lacks");
});

test('swapping two neighbors anywhere in a polyhedron is rejected', () => {
  const graph = sample('planar', { nodes: 15, connectivity: 3, seed: 'swap' });
  const embedding = embeddingOf(graph);
  for (const [node, list] of embedding) {
    for (const at of range(list.length - 1)) {
      const spoiled = new Map(embedding).set(node, list.toSpliced(at, 2, list[at + 1], list[at]));
      expect(checkEmbedding(graph, spoiled)).toMatch(/not planar/);
    }
  }
});

const right = { 0: [1, 2, 3], 1: [2, 0, 3], 2: [3, 0, 1], 3: [1, 0, 2] };

test('lists may be sets or typed arrays, and edges may be pairs', () => {
  const mixed = {
    ...right,
    0: new Set([1, 2, 3]),
    1: Int32Array.of(2, 0, 3),
    2: [
      [2, 3],
      [0, 2],
      ['2', '1'],
    ],
  };
  expect(checkEmbedding(written(K4), mixed)).toBeUndefined();
});

test('edge keys that look like node keys are read either way', () => {
  const graph = new UndirectedGraph();
  for (const node of range(3)) graph.addNode(node);
  for (const edge of range(3)) graph.addEdgeWithKey(edge, edge, (edge + 1) % 3);
  expect(checkEmbedding(graph, embeddingOf(graph))).toBeUndefined();
  expect(checkEmbedding(graph, embeddingOf(graph, { by: 'edge' }))).toBeUndefined();
});

test.each([
  [null, 'The embedding must be a Map or a plain object by node, but is null.'],
  [{ ...right, 3: undefined }, "The embedding lacks node '3'."],
  [{ ...right, 4: [] }, "The embedding has '4', which is not a node."],
  [new Map([...Object.entries(right), [2, []]]), 'The embedding has node 2 twice.'],
  [{ ...right, 1: '203' }, "The entry of node '1' must be a list, but is '203'."],
  [{ ...right, 1: [2, 0] }, "The list of node '1' lacks edge 'e4' ('1' to '3')."],
  [{ ...right, 1: [2, 0, 3, 0] }, "The list of node '1' has 0 too often."],
  [{ ...right, 1: [2, 0, NaN] }, "The list of node '1' has NaN, which is not one of its neighbors."],
  [{ ...right, 1: [2, 0, [2, 3]] }, "The list of node '1' has [2, 3], which is not one of its neighbors."],
])('a malformed answer is a fault: %#', (answer, fault) => {
  expect(checkEmbedding(written(K4), answer)).toBe(fault);
});

test('a parallel edge or the second end of a loop cannot be left out', () => {
  expect(checkEmbedding(written('01 01'), { 0: [1], 1: [0] })).toMatch(/lacks edge 'e1'/);
  expect(checkEmbedding(written('00'), { 0: ['e0'] })).toMatch(/A loop is listed twice/);
});
