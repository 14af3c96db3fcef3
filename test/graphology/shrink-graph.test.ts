import * as fc from 'fast-check';
import { graphOf, isPlanar, sample, shrinkGraph } from 'fast-check-planar';
import { MultiGraph } from 'graphology';
import { isBipartite } from '../../bench/graph-facts.js';
import { multigraphs, range } from '../support/brute-force.js';
import { cycle, mobiusLadder } from '../support/hard-graphs.js';

const printed = (graph, fails, options?) => fc.stringify(shrinkGraph(graph, fails, options));

test.each([
  ['a small obstruction', () => sample('non-planar', { nodes: 2000, seed: 1 })],
  [
    'a grid with one edge across it',
    () => {
      const pairs = range(2000).flatMap((node) => [
        node % 40 > 0 && [node - 1, node],
        node >= 40 && [node - 40, node],
      ]);
      return graphOf(
        range(2000).map((node) => `n${node}`),
        [...pairs.filter(Boolean), [125, 1870]],
      );
    },
  ],
  ['a Möbius ladder, which any pinch makes planar,', () => graphOf(2000, mobiusLadder(1000).pairs)],
  [
    'the square of an odd cycle',
    () => graphOf(2001, [...cycle(2001).pairs, ...range(2001).map((node) => [node, (node + 2) % 2001])]),
  ],
])('%s of 2,000 nodes ends at K5 or K3,3 within 2,000 calls', (_name, make) => {
  let calls = 0;
  const { order, size } = shrinkGraph(make(), (graph) => ++calls && !isPlanar(graph));
  expect(['5, 10', '6, 9']).toContain(`${order}, ${size}`);
  expect(calls).toBeLessThan(2000);
});

test('a Möbius ladder of 120 nodes ends at K5 or K3,3', () => {
  const ladder = graphOf(120, mobiusLadder(60).pairs);
  expect(shrinkGraph(ladder, (graph) => !isPlanar(graph)).order).toBeLessThanOrEqual(6);
});

test('it leaves a local minimum, without a family to sample from', () => {
  expect(printed(graphOf(9, cycle(9).pairs), (graph) => !isBipartite(graph))).toBe(
    'graphOf(3, [[0, 1], [0, 2], [1, 2]])',
  );
});

function reported() {
  const graph = new MultiGraph();
  graph.replaceAttributes({ name: 'roads', limit: 70 });
  for (const key of ['a', '', 'c', 'd']) graph.addNode(key, { label: key, at: { height: 12.75 } });
  graph.addDirectedEdgeWithKey('one-way', 'a', '', { weight: 41.5, lanes: 3 });
  graph.addUndirectedEdgeWithKey('lane', '', 'c', { weight: -80 });
  graph.addUndirectedEdgeWithKey('twin', '', 'c', { weight: 2 });
  graph.addDirectedEdgeWithKey('loop', 'd', 'd');
  return graph;
}

test.each([
  [() => true, 'graphOf(0, [], { directed: [], multi: true })'],
  [(graph) => graph.hasNode(''), "graphOf([''], [], { directed: [], multi: true })"],
  [
    (graph) => graph.hasEdge('loop') && graph.isSelfLoop('loop'),
    "graphOf(1, [[0, 0]], { directed: [true], multi: true, edgeKeys: ['loop'] })",
  ],
  [
    (graph) => graph.getAttribute('limit') > 30,
    'graphOf(0, [], { directed: [], multi: true, attributes: { limit: 31 } })',
  ],
  [
    (graph) => graph.someUndirectedEdge((_edge, { weight }, from, to) => from !== to && weight < -6),
    'graphOf(2, [[0, 1, { weight: -7 }]], { directed: [false], multi: true })',
  ],
  [
    (graph) => graph.someNode((_node, { at }) => at?.height % 1 > 0),
    'graphOf(1, [], { directed: [], multi: true, nodeAttributes: [{ at: { height: 0.1 } }] })',
  ],
])('keys and attributes stay only where the failure needs them, case %#', (fails, expected) => {
  expect(printed(reported(), fails)).toBe(expected);
});

test('it never changes its argument, whatever the test does to the graphs that it gets', () => {
  const graph = reported();
  const before = JSON.stringify(graph);
  const result = shrinkGraph(graph, (given) => {
    const fails = given.someNode((_node, { at }) => at?.height > 5);
    given.forEachNode((_node, { at = {} }) => (at.height = 0));
    given.clear();
    return fails;
  });
  expect(JSON.stringify(graph)).toBe(before);
  expect(result.getNodeAttributes('0')).toEqual({ at: { height: 6 } });
});

test('every candidate is of the same kind, without loops or repeats that the graph lacks', () => {
  const kinds = fc.tuple(fc.constantFrom(true, false, 'mixed'), fc.boolean(), fc.nat());
  const repeatsIn = (graph) =>
    graph.someEdge(
      (edge, _own, from, to) =>
        graph[graph.isDirected(edge) ? 'outEdges' : 'undirectedEdges'](from, to).length > 1,
    );
  fc.assert(
    fc.property(multigraphs(6, 2), kinds, ({ order, pairs }, [type, isSimple, salt]) => {
      const edges = isSimple
        ? [...new Map(pairs.filter(([u, v]) => u !== v).map((pair) => [`${pair}`, pair])).values()]
        : pairs;
      const graph = graphOf(order, edges, {
        directed: type === 'mixed' ? edges.map(([u]) => u % 2 === 0) : type,
      });
      const fails = ({ order, size }) => order >= graph.order - (salt % 3) && size >= graph.size >> 1;
      const result = shrinkGraph(graph, (candidate) => {
        expect([candidate.type, candidate.multi]).toEqual([graph.type, graph.multi]);
        if (graph.selfLoopCount === 0) expect(candidate.selfLoopCount).toBe(0);
        if (!repeatsIn(graph)) expect(repeatsIn(candidate)).toBe(false);
        return fails(candidate);
      });
      return fails(result);
    }),
    { numRuns: 40 },
  );
});

test('terminals follow their nodes, or go if the failure does not need them', () => {
  const marked = graphOf(30, cycle(30).pairs, { attributes: { terminals: ['7', '20'] } });
  const areApart = (graph) =>
    graph.hasAttribute('terminals') && !graph.areNeighbors(...graph.getAttribute('terminals'));
  expect(printed(marked, areApart)).toBe("graphOf(2, [], { attributes: { terminals: ['0', '1'] } })");
  expect(printed(marked, (graph) => graph.order > 0)).toBe('graphOf(1, [])');
});

test('an async test gives a promise of the same graph, and its error is passed on', async () => {
  const graph = graphOf(9, cycle(9).pairs);
  expect(fc.stringify(await shrinkGraph(graph, async ({ size }) => size > 1))).toBe(
    printed(graph, ({ size }) => size > 1),
  );
  await expect(shrinkGraph(graph, async () => false)).rejects.toThrow(/does not fail to begin with/);
  await expect(shrinkGraph(graph, () => Promise.reject(new Error('mine')))).rejects.toThrow('mine');
});

test.each([1, 2, 7])('maxCalls: %d is kept to', (maxCalls) => {
  let calls = 0;
  const result = shrinkGraph(graphOf(99, cycle(99).pairs), ({ size }) => ++calls && size > 20, { maxCalls });
  expect([calls, result.size > 20]).toEqual([maxCalls, true]);
});

test.each([
  [[graphOf(1), () => false], /does not fail to begin with/],
  [[{}, () => true], /expected a graphology graph/],
  [[graphOf(1), true], /expected a function/],
  [[graphOf(1), () => true, { maxCalls: 0 }], /maxCalls must be an integer of 1 or more/],
])('bad input is named, case %#', (given, message) => {
  expect(() => shrinkGraph(...given)).toThrow(message);
});
