import * as fc from 'fast-check';
import {
  checkDrawing,
  checkEmbedding,
  checkKuratowski,
  drawingOf,
  dualOf,
  embeddingOf,
  facesOf,
  isPlanar,
  kuratowskiOf,
  sample,
} from 'fast-check-planar';
import { countComponents, range } from '../support/brute-force.js';
import { graphFrom, K4, networks, written } from '../support/keyed-graphs.js';

function expectCertificates(graph) {
  const obstruction = kuratowskiOf(graph);
  expect(isPlanar(graph)).toBe(obstruction === undefined);
  if (obstruction) return expect(checkKuratowski(graph, obstruction)).toBeUndefined();
  expect(checkEmbedding(graph, embeddingOf(graph))).toBeUndefined();
  expect(checkEmbedding(graph, embeddingOf(graph, { by: 'edge' }))).toBeUndefined();
  const drawing = drawingOf(graph);
  expect(checkDrawing(graph, drawing)).toBeUndefined();
  const isOnGrid = (value) =>
    Number.isInteger(value) && value >= 0 && value <= Math.max(1, 2 * graph.order - 4);
  expect(Object.values(drawing).every(({ x, y }) => isOnGrid(x) && isOnGrid(y))).toBe(true);
}

test('every answer on a mixed multigraph comes with a certificate', () => {
  fc.assert(
    fc.property(networks(20), (network) => expectCertificates(graphFrom(network))),
    { numRuns: 500 },
  );
});

test('so does every answer on a planar graph of 300 nodes, before and after an edge is added', () => {
  for (const index of range(8)) {
    const graph = sample('planar', { nodes: 300, connectivity: index % 4, seed: 'certificates', index });
    expect(isPlanar(graph)).toBe(true);
    expectCertificates(graph);
    graph.mergeEdge(0, 1);
    expectCertificates(graph);
  }
});

test('faces and the dual agree with each other and with Euler’s formula', () => {
  fc.assert(
    fc.property(networks(12, 2), (network) => {
      const graph = graphFrom(network);
      fc.pre(isPlanar(graph));
      const faces = facesOf(graph);
      const dual = dualOf(graph);
      expect(graph.order - graph.size + faces.length).toBe(2 * countComponents(network));
      expect(facesOf(graph, { embedding: embeddingOf(graph, { by: 'edge' }) })).toEqual(faces);
      expect(facesOf(graph, { embedding: embeddingOf(graph) })).toHaveLength(faces.length);
      expect([dual.order, dual.edges()]).toEqual([faces.length, graph.edges()]);

      const sides = faces.map(() => []);
      graph.forEachEdge((edge, attributes, source, target) => {
        expect(dual.getEdgeAttributes(edge)).toEqual(attributes);
        sides[dual.source(edge)].push(`${source} ${target}`);
        sides[dual.target(edge)].push(`${target} ${source}`);
      });
      faces.forEach((face, index) => {
        const steps = face.map((node, at) => `${node} ${face[(at + 1) % face.length]}`);
        expect(sides[index].sort()).toEqual(graph.degree(face[0]) === 0 ? [] : steps.sort());
      });
    }),
    { numRuns: 200 },
  );
});

describe('a given embedding', () => {
  const lengths = (faces) => faces.map((face) => face.length).sort();

  test('decides the faces', () => {
    const graph = written('01 12 20 03 04');
    const rest = { 1: ['0', '2'], 2: ['0', '1'], 3: ['0'], 4: ['0'] };
    expect(lengths(facesOf(graph, { embedding: { 0: ['1', '2', '3', '4'], ...rest } }))).toEqual([3, 7]);
    expect(lengths(facesOf(graph, { embedding: { 0: ['1', '3', '2', '4'], ...rest } }))).toEqual([5, 5]);
  });

  test('tells nested loops from loops side by side', () => {
    const graph = written('00 00 00');
    const nested = new Map([['0', ['e0', 'e1', 'e2', 'e2', 'e1', 'e0']]]);
    const sideBySide = { 0: ['e0', 'e0', 'e1', 'e1', 'e2', 'e2'] };
    expect(lengths(facesOf(graph, { embedding: nested }))).toEqual([1, 1, 2, 2]);
    expect(lengths(facesOf(graph, { embedding: sideBySide }))).toEqual([1, 1, 1, 3]);
    const dual = dualOf(graph, { embedding: sideBySide });
    expect(dual.mapNodes((face) => dual.degree(face)).sort()).toEqual([1, 1, 1, 3]);
  });

  test('that is clockwise has each face on the left of its walk', () => {
    // Node 0 is in the middle, with 1 above it, 2 at the lower right and 3 at the lower left.
    const embedding = { 0: [1, 2, 3], 1: [2, 0, 3], 2: [3, 0, 1], 3: [1, 0, 2] };
    expect(facesOf(written(K4), { embedding })[0]).toEqual(['0', '1', '3']);
  });

  test('must be a planar one of the graph', () => {
    const graph = written('00 00');
    expect(() => dualOf(graph, { embedding: { 0: ['e0', 'e1', 'e0', 'e1'] } })).toThrow(
      /^dualOf: embedding is not a planar embedding of the graph. .* edge 'e0'/,
    );
    expect(() => facesOf(graph, { embedding: {} })).toThrow("lacks node '0'");
    expect(() => facesOf(graph, embeddingOf(graph))).toThrow('facesOf: pass an embedding as { embedding }.');
    expect(() => embeddingOf(graph, { by: 'edges' })).toThrow("by must be 'neighbor' or 'edge'");
  });
});
