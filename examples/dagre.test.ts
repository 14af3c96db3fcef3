// @dagrejs/dagre 3.1.5 keeps boxes apart and arcs downwards, but draws edges through boxes and misses plane layouts.
import { graphlib, layout } from '@dagrejs/dagre';
import * as fc from 'fast-check';
import { anyPlanarGraph, checkLayout, crossingsOf, graphOf, tree } from 'fast-check-planar';

function dagreLayout(graph) {
  const drawn = new graphlib.Graph({ multigraph: true }).setGraph({});
  graph.forEachNode((node, { width = 40, height = 20 }) => drawn.setNode(node, { width, height }));
  graph.forEachEdge((edge, _attributes, source, target) => drawn.setEdge(source, target, {}, edge));
  layout(drawn);
  return {
    boxes: new Map(graph.mapNodes((node) => [node, drawn.node(node)])),
    bends: new Map(drawn.edges().map((edge) => [edge.name, drawn.edge(edge).points])),
  };
}

function crossingsIn(graph) {
  const { boxes, bends } = dagreLayout(graph);
  return crossingsOf(graph, boxes, { bends });
}

test('with boxes of different sizes, an edge passes through a third box', () => {
  const size = fc.integer({ min: 10, max: 200 });
  const nodeAttributes = fc.record({ width: size, height: size });
  // fc.check returns the failure that fc.assert would throw.
  const { counterexample, errorInstance } = fc.check(
    fc.property(anyPlanarGraph({ directed: 'acyclic', maxNodes: 12, nodeAttributes }), (graph) => {
      const { boxes, bends } = dagreLayout(graph);
      expect(checkLayout(graph, boxes, { flow: 'down', bends, tolerance: 1e-6 })).toBeUndefined();
    }),
  );

  const [graph] = counterexample;
  expect(graph.order).toBeLessThanOrEqual(5);
  expect(errorInstance.message).toContain('passes through the box');
});

test('a tree that grows from its root has no crossing', () => {
  const property = fc.property(tree({ directed: 'from-root' }), (graph) => crossingsIn(graph).length === 0);
  fc.assert(property, { numRuns: 30 });
});

test('it crosses two edges of a digraph that has a layered layout without crossings', () => {
  // prettier-ignore
  const arcs = [[0, 1], [1, 2], [3, 4], [4, 2], [0, 5], [6, 7], [7, 0], [0, 4], [5, 8], [5, 9], [5, 10]];
  const graph = graphOf(11, arcs, { directed: true });
  const layers = [[6], [7], [3, 0], [4, 1, 5], [2, 8, 9, 10]];
  const better = new Map(layers.flatMap((nodes, y) => nodes.map((node, x) => [node, { x, y }])));

  expect(crossingsIn(graph)).toEqual([['e2', 'e7']]);
  expect(crossingsOf(graph, better)).toEqual([]);
});
