import * as fc from 'fast-check';
import { cNet, graphOf, planarGraph, planarMap, planarMultigraph, sample, tree } from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { K5, written } from '../support/keyed-graphs.js';
import { only, shrunk } from '../support/shrinking.js';
const path = [[0, 1] as const, [1, 2] as const];

test('an example shrinks, and loses keys that the failure does not need', () => {
  const example = graphOf(['x', 'y', 'z'], path);
  expect(shrunk(planarGraph(), (graph) => graph.size < 1, only(example))).toBe('graphOf(2, [[0, 1]])');
});

test('an example shrinks from above the default maximum', () => {
  const example = sample('planar', { nodes: 60, seed: 1 });
  expect(shrunk(planarGraph(), (graph) => graph.order < 40, only(example))).toBe('graphOf(40, [])');
});

test('an example keeps the key that the failure needs', () => {
  const example = graphOf(['x', '', 'z'], path);
  expect(shrunk(planarGraph(), (graph) => !graph.hasNode(''), only(example))).toBe("graphOf([''], [])");
});

test('the attributes of an example shrink by the arbitrary that knows them', () => {
  const arbitrary = planarGraph({ edgeAttributes: fc.record({ weight: fc.nat(1e6) }) });
  const example = graphOf(3, [[2, 1, { weight: 424_242 }]]);
  const holds = (graph) => graph.everyEdge((_edge, { weight }) => weight < 1000 || weight > 424_242);
  expect(shrunk(arbitrary, holds, only(example))).toBe('graphOf(2, [[0, 1, { weight: 1000 }]])');
});

test.each([
  ['what is no graph', planarGraph(), { order: 1, size: 0 }],
  ['null', planarGraph(), null],
  ['K5', planarGraph(), written(K5)],
  ['a loop', planarGraph(), graphOf(1, [[0, 0]])],
  ['too many nodes', planarGraph({ maxNodes: 2 }), graphOf(3, path)],
  ['too few edges', planarGraph({ minEdges: 3 }), graphOf(3, path)],
  ['a cut node', planarGraph({ connectivity: 2 }), graphOf(3, path)],
  ['arcs', planarGraph(), graphOf(3, path, { directed: true })],
  ['no arcs', planarGraph({ directed: true }), graphOf(3, path)],
  ['opposite arcs', planarGraph({ directed: 'oriented' }), graphOf(3, [...path, [1, 0]], { directed: true })],
  ['no terminals', planarGraph({ terminals: 2 }), graphOf(3, path)],
  [
    'equal terminals',
    planarGraph({ terminals: 2 }),
    graphOf(3, path, { attributes: { terminals: ['1', '1'] } }),
  ],
  ['no root', tree({ rooted: true }), graphOf(3, path)],
  ['no outer face', cNet(), sample('polyhedral', { nodes: 5, seed: 1 })],
  [
    'a broken embedding',
    planarMap(),
    graphOf(2, [[0, 1]], { attributes: { root: '0', embedding: { 0: ['e0'], 1: [7] } } }),
  ],
])('%s is not taken as an example', (_name, arbitrary, value) => {
  expect(arbitrary.canShrinkWithoutContext(value)).toBe(false);
});

describeArbitrary(
  'planarMap with two-way edges',
  planarMap({ maxEdges: 6, directed: true }),
  (map) =>
    map.everyNode((node) => {
      const ends = map
        .edges()
        .flatMap((edge) => map.extremities(edge).flatMap((end) => (end === node ? edge : [])));
      return String(map.getAttribute('embedding')[node].toSorted()) === String(ends.sort());
    }),
  { sizedBy: 'edges' },
);

test('opposite arcs of a multigraph count as two-way edges, or as separate ones', () => {
  const arcs = [...Array(2).fill([0, 1]), ...Array(2).fill([1, 0])];
  const example = graphOf(2, arcs, { directed: true });
  const accepts = (edges) => planarMultigraph({ edges, directed: true }).canShrinkWithoutContext(example);
  expect([1, 2, 4].map(accepts)).toEqual([false, true, true]);
});
