// graphology's own libraries, checked against facts about planar graphs. One loses a path, on an awkward key.
import * as fc from 'fast-check';
import { anyPlanarGraph, bridgesOf, checkShortestPath, facesOf, tree } from 'fast-check-planar';
import { countConnectedComponents } from 'graphology-components';
import { bidirectional, dijkstra } from 'graphology-shortest-path';

test("components obey Euler's formula, each with its own outer face", () => {
  fc.assert(
    fc.property(anyPlanarGraph(), (graph) => {
      expect(graph.order - graph.size + facesOf(graph).length).toBe(2 * countConnectedComponents(graph));
    }),
  );
});

test('dropping the bridges adds one component each', () => {
  fc.assert(
    fc.property(anyPlanarGraph(), (graph) => {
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

describe('bidirectional, from graphology-shortest-path 2.1.0,', () => {
  const findsShortestPaths = (graphs) =>
    fc.property(graphs, (graph) => {
      const [source, sink] = graph.getAttribute('terminals');
      // It fails with '' at an end too, but a path through it is the less obvious case.
      fc.pre(source !== '' && sink !== '');
      return checkShortestPath(graph, bidirectional(graph, source, sink), { source, sink }) === undefined;
    });

  test('is right on plain keys', () => {
    fc.assert(findsShortestPaths(anyPlanarGraph({ terminals: 2 })));
  });

  test("loses a path through the node ''", () => {
    const { counterexample } = fc.check(
      findsShortestPaths(anyPlanarGraph({ terminals: 2, nodeKeys: 'awkward' })),
    );

    const [graph] = counterexample;
    expect([graph.nodes(), graph.size, graph.degree('')]).toEqual([['0', '1', ''], 2, 2]);
  });
});
