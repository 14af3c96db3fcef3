import * as fc from 'fast-check';
import { sample, sampleEdges } from 'fast-check-planar';
import { cNetReductions } from '../../src/shrink/reductions/c-net.js';
import { polyhedralReductions } from '../../src/shrink/reductions/polyhedral.js';
import { connectivityOf, pairsOf } from '../support/brute-force.js';
import { isFace, isSimple, shapeOf } from '../support/polyhedra.js';

const orders = fc.integer({ min: 5, max: 13 });

test.each(['polyhedral', 'triangulation'])('every reduction of a %s graph is a smaller one', (family) => {
  const property = fc.property(orders, fc.nat(), (nodes, seed) => {
    const graphs = [...polyhedralReductions(sampleEdges(family, { nodes, seed }))].map(({ shape }) =>
      pairsOf(shape),
    );
    const isRight = (graph) =>
      graph.order < nodes &&
      isSimple(graph) &&
      connectivityOf(graph) === 3 &&
      (family === 'polyhedral' || graph.pairs.length === 3 * graph.order - 6);
    return graphs.length > 0 && graphs.every(isRight);
  });
  fc.assert(property, { numRuns: 12 });
});

test('the first reduction of a large polyhedron takes half of its nodes away, or more', () => {
  const [{ shape }] = polyhedralReductions(sampleEdges('polyhedral', { nodes: 1000, seed: 1 }));
  expect(shape.order).toBeLessThanOrEqual(501);
});

test('a c-net keeps its outer face and root edge if it can, and otherwise gets another face', () => {
  const property = fc.property(orders, fc.nat(), (nodes, seed) => {
    const { ends, outerFace } = shapeOf(sample('c-net', { nodes, seed }));
    const net = { order: nodes, ends: Int32Array.from(ends), outerFace };
    for (const { shape, nodeImages } of cNetReductions(net, () => () => true)) {
      const graph = pairsOf(shape);
      if (connectivityOf(graph) < 3) continue;
      const image = outerFace.map((node) => nodeImages[node]);
      if (isFace(graph, image)) expect(shape.outerFace).toEqual(image);
      else expect(isFace(graph, [...shape.outerFace])).toBe(true);
    }
  });
  fc.assert(property, { numRuns: 12 });
});
