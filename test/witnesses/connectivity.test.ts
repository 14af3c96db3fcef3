import * as fc from 'fast-check';
import { componentsOf, connectivityOf, minNodeCutOf, separationPairsOf, spqrTreeOf } from 'fast-check-planar';
import { countComponents, range } from '../support/brute-force.js';
import { complement, cycle, graphWhere, shuffled } from '../support/hard-graphs.js';
import { allCuts, graphFrom, K4, K5, written } from '../support/keyed-graphs.js';
import {
  earGraphs,
  labeledGraphs,
  pairsThatSeparate,
  reachedFrom,
  smallestNodeCuts,
  smallNetworks,
  spqrFault,
} from '../support/right-answers.js';

function expectConnectivity(network) {
  const { order } = network;
  const graph = graphFrom(network);
  for (const strong of [false, true]) {
    const seen = { ...network, weights: [], directed: strong ? network.directed : [] };
    const reach = range(order).map((node) => reachedFrom(seen, node));
    const classes = range(order).map((u) => range(order).filter((v) => reach[u].has(v) && reach[v].has(u)));
    expect([componentsOf(graph, { strong }), connectivityOf(graph, { strong })]).toEqual([
      classes.filter(([first], node) => first === node).map((nodes) => nodes.map(String)),
      {
        nodes: smallestNodeCuts(seen)[0]?.length ?? Math.max(0, order - 1),
        edges: order < 2 ? 0 : Math.min(...allCuts(seen).map(({ weight }) => weight)),
      },
    ]);
  }
  for (const options of order < 2 ? [{}] : [{}, { source: 1, sink: 0 }]) {
    const cuts = smallestNodeCuts(network, options).map(String);
    expect(cuts.length > 0 ? cuts : [undefined]).toContain(minNodeCutOf(graph, options)?.join());
  }
}

test('components, connectivity and node cuts agree with brute force', () => {
  range(5).flatMap(labeledGraphs).forEach(expectConnectivity);
  fc.assert(fc.property(smallNetworks(7, 6), expectConnectivity), { numRuns: 150 });
});

test('a smallest node cut need not be the neighbors of a node', () => {
  for (const size of [1, 2, 3, 4]) {
    const cliques = graphWhere(6 + size, (u, v) => u >= 3 || v < 3 + size);
    expect(minNodeCutOf(graphFrom(cliques))).toEqual(range(size).map((node) => `${3 + node}`));
    for (const seed of range(10))
      expect(minNodeCutOf(graphFrom(shuffled(cliques, `${seed}`)))).toHaveLength(size);
  }
  expect(connectivityOf(graphFrom(complement(cycle(30))))).toEqual({ nodes: 27, edges: 27 });
});

test('no node cut separates neighbors, or a complete graph', () => {
  expect(minNodeCutOf(written('01 02 13 34 23'), { source: 0, sink: 1 })).toBeUndefined();
  expect(minNodeCutOf(written(K5))).toBeUndefined();
  expect(minNodeCutOf(written('01', { directed: [true] }), { source: 1, sink: 0 })).toEqual([]);
});

describe('SPQR trees and separation pairs', () => {
  function expectTree(network) {
    const graph = graphFrom(network);
    expect([spqrFault(network, spqrTreeOf(graph)), separationPairsOf(graph)]).toEqual([
      undefined,
      pairsThatSeparate(network),
    ]);
  }

  test('meet their definitions on all 2-connected graphs of up to 5 nodes', () => {
    const isBlock = (graph) => range(graph.order).every((node) => countComponents(graph, [node]) === 1);
    const blocks = [3, 4, 5].flatMap(labeledGraphs).filter(isBlock);
    expect(blocks).toHaveLength(1 + 10 + 238);
    blocks.forEach(expectTree);
  });

  test('meet their definitions on multigraphs', () => {
    fc.assert(
      fc.property(earGraphs(20), fc.string(), (graph, seed) => expectTree(shuffled(graph, seed))),
      { numRuns: 300 },
    );
  });

  test('two nodes are one P part, and a loop is in none', () => {
    expect(spqrTreeOf(written('01 11 10'))).toEqual({
      parts: [{ kind: 'P', nodes: ['0', '1'], edges: ['e0', 'e2'] }],
      links: [],
    });
    expect(separationPairsOf(written(`${K4} 01`))).toEqual([]);
  });

  test.each([
    [written('00'), 'it has 1 node.'],
    [written('01 23'), 'it has 2 components.'],
    [written('01 12'), "removing node '1' disconnects it."],
  ])('refuse a graph that is not 2-connected: %#', (graph, reason) => {
    expect(() => spqrTreeOf(graph)).toThrow(`spqrTreeOf: the graph is not 2-connected: ${reason}`);
    expect(() => separationPairsOf(graph)).toThrow(
      `separationPairsOf: the graph is not 2-connected: ${reason}`,
    );
  });

  test('a long cycle has too many pairs', () => {
    expect(() => separationPairsOf(graphFrom(cycle(1416)))).toThrow(
      '1,000,404 separation pairs are past the limit',
    );
  });
});
