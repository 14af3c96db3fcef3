import * as fc from 'fast-check';
import { graphOf, planarGraph, planarMultigraph, sample, triangulation } from 'fast-check-planar';
import { distancesFrom, isBipartite, isThreeColorable } from '../../bench/graph-facts.js';
import { valuesOf } from '../support/arbitrary-suite.js';
import { range } from '../support/brute-force.js';
import { cycle } from '../support/hard-graphs.js';
import { counterexampleOf, endsOf, only, shrunk } from '../support/shrinking.js';

describe('false claims end at their minimum', () => {
  const apart = (graph) =>
    distancesFrom(graph, graph.getAttribute('terminals')[0]).get(graph.getAttribute('terminals')[1]);
  test.each([
    ['bipartite', planarGraph(), isBipartite, '3, 3'],
    ['3-colorable', planarGraph({ edges: 'any' }), isThreeColorable, '4, 6'],
    [
      'no degree above 4',
      planarGraph(),
      (graph) => graph.everyNode((node) => graph.degree(node) <= 4),
      '6, 5',
    ],
    [
      'terminals are close',
      planarGraph({ connectivity: 2, terminals: 2 }),
      (graph) => apart(graph) < 3,
      '6, 6',
    ],
    ['3-colorable on 12 nodes', planarGraph({ nodes: 12 }), isThreeColorable, '12, 6'],
    ['bipartite with 12 edges', planarGraph({ edges: 12 }), isBipartite, '6, 12'],
  ])('%s', (_name, arbitrary, holds, minimum) => {
    expect(endsOf(arbitrary, holds)).toEqual([minimum]);
  });
});

test('smaller sizes come first, from the least', () => {
  const arbitrary = planarGraph({ minNodes: 3, maxNodes: 60 });
  const { value_, context } = valuesOf(arbitrary, 5).find((value) => value.value_.order > 20);
  const orders = [...arbitrary.shrink(value_, context).take(5)].map((value) => value.value_.order);
  expect(orders).toEqual([3, 5, 7, 10, 14]);
});

test('a multigraph loses its loops and extra edges first', () => {
  const example = graphOf(3, [...cycle(3).pairs, [0, 0], [1, 0]]);
  const [first] = planarMultigraph().shrink(example, undefined);
  expect(fc.stringify(first.value)).toBe('graphOf(3, [[0, 1], [1, 2], [2, 0]], { multi: true })');
});

test('a two-way edge keeps only the arc that matters', () => {
  const arbitrary = planarGraph({ directed: true, terminals: 2, nodes: 2 });
  const holds = (graph) => !graph.hasEdge(...graph.getAttribute('terminals').reverse());
  expect(shrunk(arbitrary, holds)).toBe(
    "graphOf(2, [[1, 0]], { directed: true, attributes: { terminals: ['0', '1'] } })",
  );
});

test('a failure that needs some disorder keeps no more than that', () => {
  const holds = (graph) =>
    graph.size < 3 || graph.everyEdge((_edge, _own, source, target) => source < target);
  const sortedWithOneTurned = [
    'graphOf(3, [[0, 1], [0, 2], [2, 1]])',
    'graphOf(3, [[0, 1], [1, 2], [2, 0]])',
  ];
  expect(sortedWithOneTurned).toContain(shrunk(planarGraph(), holds));
});

test('a local minimum is left by two steps at once', () => {
  const isOddWheel = (graph) =>
    graph.order % 2 === 0 &&
    graph.order > 10 &&
    graph.filterNodes((node) => graph.degree(node) === 3).length === graph.order - 1 &&
    graph.size === 2 * graph.order - 2;
  const wheel = graphOf(14, [...cycle(13).pairs, ...range(13).map((node) => [node, 13] as const)]);
  const [graph] = counterexampleOf(
    fc.property(planarGraph(), (graph) => !isOddWheel(graph)),
    only(wheel),
  );
  expect(graph.order).toBe(12);
});

test.each([
  ['planar', planarGraph, { connectivity: 0 }, 2],
  ['planar', planarGraph, { connectivity: 1 }, 2],
  ['planar', planarGraph, { connectivity: 3 }, 4],
  ['triangulation', triangulation, {}, 4],
])(
  'two marked nodes among 400 are found in long steps: %s, case %#',
  (family, factory, constraints, least) => {
    const example = sample(family, { ...constraints, nodes: 400, seed: 1 });
    for (const node of ['100', '300']) example.setNodeAttribute(node, 'isMarked', true);
    let nodesSeen = 0;
    const property = fc.property(factory({ ...constraints, maxNodes: 400 }), (graph) => {
      nodesSeen += graph.order;
      return graph.filterNodes((_node, { isMarked }) => isMarked).length < 2;
    });
    expect(counterexampleOf(property, only(example))[0].order).toBe(least);
    // One node at a time, the property would see 80,000.
    expect(nodesSeen).toBeLessThan(20_000);
  },
);
