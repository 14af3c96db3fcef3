// graphology's own libraries pass: each is checked against a fact about planar graphs.
import * as fc from 'fast-check';
import { bridgesOf, facesOf, planarGraph, tree } from 'fast-check-planar';
import { countConnectedComponents } from 'graphology-components';
import { bidirectional, dijkstra } from 'graphology-shortest-path';

test("components obey Euler's formula, each with its own outer face", () => {
  fc.assert(
    fc.property(planarGraph({ edges: 'any' }), (graph) => {
      expect(graph.order - graph.size + facesOf(graph).length).toBe(2 * countConnectedComponents(graph));
    }),
  );
});

test('dropping the bridges adds one component each', () => {
  fc.assert(
    fc.property(planarGraph({ edges: 'any' }), (graph) => {
      const [before, bridges] = [countConnectedComponents(graph), bridgesOf(graph)];
      for (const bridge of bridges) graph.dropEdge(bridge);
      expect(countConnectedComponents(graph)).toBe(before + bridges.length);
    }),
  );
});

test('a tree has one path between two nodes, whatever the weights', () => {
  fc.assert(
    fc.property(tree({ terminals: 2, edgeAttributes: fc.record({ weight: fc.nat(9) }) }), (graph) => {
      const [source, target] = graph.getAttribute('terminals');
      expect(dijkstra.bidirectional(graph, source, target)).toEqual(bidirectional(graph, source, target));
    }),
  );
});
