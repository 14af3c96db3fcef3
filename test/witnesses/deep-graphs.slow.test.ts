import * as planar from 'fast-check-planar';
import { range } from '../support/brute-force.js';
import { graphFrom } from '../support/keyed-graphs.js';

const { blocksOf, bridgesOf, cutNodesOf, drawingOf, dualOf, embeddingOf, facesOf, isPlanar } = planar;
const { classify, isOuterplanar, kuratowskiOf, minCutOf, profileOf } = planar;
const { checkDrawing, checkEmbedding, checkKuratowski, checkMinCut } = planar;

test('every witness returns on a path of 100,000 nodes', () => {
  const order = 100_000;
  const path = graphFrom({ order, pairs: range(order - 1).map((node) => [node, node + 1]) });
  const embedding = embeddingOf(path);
  expect([isPlanar(path), isOuterplanar(path)]).toEqual([true, true]);
  expect(checkEmbedding(path, embedding)).toBeUndefined();
  expect(facesOf(path).map((face) => face.length)).toEqual([2 * order - 2]);
  expect(dualOf(path).selfLoopCount).toBe(order - 1);
  expect(checkDrawing(path, drawingOf(path))).toBeUndefined();
  expect(kuratowskiOf(path)).toBeUndefined();
  expect(checkKuratowski(path, path.edges())).toMatch(/dead end at node '0'/);
  const lists = [blocksOf(path), bridgesOf(path), cutNodesOf(path)];
  expect(lists.map((list) => list.length)).toEqual([order - 1, order - 1, order - 2]);
  for (const options of [{}, { source: 0, sink: order - 1 }]) {
    const cut = minCutOf(path, options);
    expect([cut.weight, checkMinCut(path, cut, options)]).toEqual([1, undefined]);
  }
  expect(profileOf(path)).toMatchObject({ order, diameter: undefined, components: 1 });
  expect(classify(path)).toContain('highest degree: 2 to 3');
});

test('the Kuratowski subgraph of a Möbius ladder runs through all of its 20,000 nodes', () => {
  const order = 20_000;
  const rim = range(order).map((node) => [node, (node + 1) % order]);
  const rungs = range(order / 2).map((node) => [node, node + order / 2]);
  const ladder = graphFrom({ order, pairs: [...rim, ...rungs] });
  const obstruction = kuratowskiOf(ladder);
  expect([obstruction.edges.length, checkKuratowski(ladder, obstruction)]).toEqual([order + 3, undefined]);
});

test('connectivity, flows, distances and their checkers return on a cycle of 50,000 nodes', () => {
  const order = 50_000;
  const nodes = range(order);
  const pairs = nodes.map((node) => [node, (node + 1) % order]);
  const ring = graphFrom({ order, pairs });
  const oneWay = graphFrom({ order, pairs, directed: nodes.map(() => true), weights: [-1] });
  const across = { source: 0, sink: order / 2 };
  expect(planar.componentsOf(oneWay, { strong: true })).toHaveLength(1);
  expect(planar.connectivityOf(ring)).toEqual({ nodes: 2, edges: 2 });
  expect(planar.minNodeCutOf(ring, across)).toHaveLength(2);
  expect(planar.spqrTreeOf(ring).parts.map(({ kind }) => kind)).toEqual(['S']);
  expect([ring, oneWay].map((graph) => planar.distancesOf(graph, { source: 0 }).get('25000'))).toEqual([
    25_000, 24_998,
  ]);
  const faults = [
    planar.checkFlow(ring, planar.maxFlowOf(ring, across), across),
    planar.checkShortestPath(oneWay, nodes.slice(0, order / 2 + 1), across),
    planar.checkBlocks(ring, [nodes]),
    planar.checkFaces(ring, [nodes], { outerFace: false }),
    planar.checkStNumbering(ring, nodes, { source: 0, sink: order - 1 }),
    planar.checkSpanningTree(ring, pairs.slice(1)),
    planar.checkColoring(
      ring,
      nodes.map((node) => node % 2),
    ),
  ];
  expect(faults.filter(Boolean)).toEqual([]);
  const matching = pairs.filter(([node]) => node % 2 === 1).slice(1);
  expect(planar.checkMatching(ring, matching)).toMatch(/gains one/);
});
