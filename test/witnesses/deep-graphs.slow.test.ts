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
