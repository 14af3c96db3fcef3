import * as planar from 'fast-check-planar';
import { DirectedGraph, MultiGraph, UndirectedGraph } from 'graphology';
import { range } from '../support/brute-force.js';
import { graphFrom, K5, written } from '../support/keyed-graphs.js';

const { blocksOf, bridgesOf, cutNodesOf, drawingOf, dualOf, embeddingOf, facesOf, isPlanar } = planar;
const { classify, kuratowskiOf, minCutOf, profileOf } = planar;
const { checkDrawing, checkEmbedding, checkMinCut } = planar;

describe('inputs that broke other libraries', () => {
  test.each([
    ['21 02 10 10', 3],
    ['31 20 23 01 21 21', 4],
  ])('%s is planar with %i faces', (edges, faces) => {
    expect(isPlanar(written(edges))).toBe(true);
    expect(kuratowskiOf(written(edges))).toBeUndefined();
    expect(facesOf(written(edges))).toHaveLength(faces);
  });

  test('01 01 has both edges embedded, and no bridge', () => {
    const graph = written('01 01');
    expect([...embeddingOf(graph).values()]).toEqual([
      ['1', '1'],
      ['0', '0'],
    ]);
    expect(embeddingOf(graph, { by: 'edge' }).get('1').sort()).toEqual(['e0', 'e1']);
    expect(bridgesOf(graph)).toEqual([]);
  });

  test('01 12 12 has two blocks and one bridge', () => {
    expect(blocksOf(written('01 12 12'))).toEqual([['e0'], ['e1', 'e2']]);
    expect(bridgesOf(written('01 12 12'))).toEqual(['e0']);
  });

  test('01 12 13 has one cut node', () => {
    expect(cutNodesOf(written('01 12 13'))).toEqual(['1']);
  });

  test('12 23 31 33 34 42 has no bridge', () => {
    expect(bridgesOf(written('12 23 31 33 34 42'))).toEqual([]);
  });

  test('43 40 20 31 35 10 42 41 21 52 30 is a subdivided K5', () => {
    const graph = written('43 40 20 31 35 10 42 41 21 52 30');
    expect(isPlanar(graph)).toBe(false);
    expect(kuratowskiOf(graph)).toEqual({ kind: 'K5', edges: graph.edges() });
  });

  test('12 13 14 15 26 34 36 46 56 has a cut of 2', () => {
    expect(minCutOf(written('12 13 14 15 26 34 36 46 56')).weight).toBe(2);
  });
});

const witnesses = Object.entries({
  ...{ isPlanar, embeddingOf, facesOf, dualOf, drawingOf, kuratowskiOf },
  ...{ blocksOf, cutNodesOf, bridgesOf, minCutOf, profileOf, classify },
});

test('the empty graph and a single node have their answers', () => {
  const [empty, single] = [0, 1].map((order) => graphFrom({ order, pairs: [] }));
  expect([isPlanar(empty), embeddingOf(empty), drawingOf(empty)]).toEqual([true, new Map(), {}]);
  expect([facesOf(empty), facesOf(single)]).toEqual([[], [['0']]]);
  expect([dualOf(empty).order, dualOf(single).order]).toEqual([0, 1]);
  for (const graph of [empty, single]) {
    expect([blocksOf(graph), cutNodesOf(graph), bridgesOf(graph)]).toEqual([[], [], []]);
    expect(minCutOf(graph)).toEqual({ weight: Infinity, edges: [], side: [] });
    expect(checkMinCut(graph, minCutOf(graph))).toBeUndefined();
    expect(checkMinCut(graph, { weight: 0, edges: [] })).toMatch(/weight as 0, but weighs Infinity/);
    expect(checkEmbedding(graph, embeddingOf(graph))).toBeUndefined();
    expect(checkDrawing(graph, drawingOf(graph))).toBeUndefined();
    expect(profileOf(graph)).toMatchObject({ density: 0, diameter: 0, degrees: { min: 0, mean: 0, max: 0 } });
    expect(classify(graph)).toContain('edges per node: 0 to 0.5');
  }
});

test('keys that objects inherit are keys like any other', () => {
  const graph = new DirectedGraph();
  for (const key of ['', 'a,b', '__proto__', 'constructor']) graph.addNode(key);
  graph.addEdgeWithKey('__proto__', '', 'a,b');
  const drawing = drawingOf(graph);
  expect(Object.keys(drawing)).toEqual(graph.nodes());
  expect(checkDrawing(graph, drawing)).toBeUndefined();
  delete drawing.constructor;
  expect(checkDrawing(graph, drawing)).toBe("The drawing lacks node 'constructor'.");
  expect(checkEmbedding(graph, Object.fromEntries(embeddingOf(graph, { by: 'edge' })))).toBeUndefined();
  expect(dualOf(graph).edges()).toEqual(['__proto__']);
  expect(profileOf(graph)).toMatchObject({ components: 3, diameter: Infinity });
  expect(minCutOf(graph, { source: '', sink: 'a,b', weight: 'toString' }).weight).toBe(1);
});

test.each(witnesses)('%s leaves its argument as it was', (_name, witness) => {
  const graph = written('01 12 20 23 33 01', { directed: [true, false, true], weights: [2, 0.5] });
  const before = JSON.stringify(graph.export());
  witness(graph);
  expect(JSON.stringify(graph.export())).toBe(before);
});

const others = Object.entries(planar).filter(([name]) =>
  /^(componentsOf|connectivityOf|minNodeCutOf|separationPairsOf|spqrTreeOf|maxFlowOf|distancesOf|check[A-Z].*)$/.test(
    name,
  ),
);

test.each([...witnesses, ...others])('%s names itself when it is not given a graph', (name, witness) => {
  for (const value of [undefined, null, [[0, 1]], new MultiGraph().export()]) {
    expect(() => witness(value)).toThrow(`${name}: expected a graphology graph, but got `);
  }
});

test.each(Object.entries({ embeddingOf, facesOf, dualOf, drawingOf }))('%s refuses K5', (name, witness) => {
  expect(() => witness(written(K5))).toThrow(`${name}: the graph is not planar.`);
});

test('kuratowskiOf refuses a large graph that is not planar', () => {
  const graph = new UndirectedGraph().import({ nodes: range(20_001).map((key) => ({ key: String(key) })) });
  for (const [source, target] of K5.split(' ')) graph.addEdge(source, target);
  expect(() => kuratowskiOf(graph)).toThrow(/^kuratowskiOf: 20,001 nodes .* at most 20,000/);
  graph.dropNode(20_000);
  expect(kuratowskiOf(graph).kind).toBe('K5');
});
