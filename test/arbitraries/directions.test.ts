import * as fc from 'fast-check';
import * as planar from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { range } from '../support/brute-force.js';
import { endsOf } from '../support/shrinking.js';

const { anyPlanarGraph, cNet, graphOf, planarGraph, planarMap, planarMultigraph, sample, sampleEdges, tree } =
  planar;

function reached(graph, start, direction = 'outNeighbors') {
  const found = new Set(graph[direction](start));
  for (const node of found) for (const next of graph[direction](node)) found.add(next);
  return found;
}

const isAcyclic = (graph) => graph.everyNode((node) => !reached(graph, node).has(node));
const isRooted = (direction) => (graph) => {
  const [root] = graph.getAttribute('terminals');
  return reached(graph, root, direction).add(root).size === graph.order;
};

function isBipolar(graph) {
  const [source, sink] = graph.getAttribute('terminals');
  const { embedding, outerFace } = graph.getAttributes();
  const closed = graphOf(graph.nodes(), [
    ...graph.mapEdges((edge) => graph.extremities(edge)),
    [source, sink],
  ]);
  const faces = outerFace ? [outerFace] : embedding && planar.facesOf(graph, { embedding });
  return (
    isAcyclic(graph) &&
    `${graph.filterNodes((node) => graph.inDegree(node) === 0)}` === source &&
    `${graph.filterNodes((node) => graph.outDegree(node) === 0)}` === sink &&
    (faces ? faces.some((face) => face.includes(source) && face.includes(sink)) : planar.isPlanar(closed))
  );
}

const isTwoWay = (graph) =>
  graph.everyEdge(
    (_edge, _own, from, to) => graph.outEdges(from, to).length === graph.outEdges(to, from).length,
  );

const CHECKS = {
  acyclic: isAcyclic,
  st: isBipolar,
  'from-root': isRooted('outNeighbors'),
  'to-root': isRooted('inNeighbors'),
  both: isTwoWay,
};

for (const [factory, constraints] of [
  [anyPlanarGraph, { directed: 'acyclic' }],
  [planarMultigraph, { directed: 'acyclic', loops: false }],
  [anyPlanarGraph, { directed: 'st', connectivity: 2, multi: true }],
  [cNet, { directed: 'st' }],
  [planarMap, { directed: 'st', connectivity: 2 }],
  [planarGraph, { directed: 'from-root', connectivity: 1, terminals: 2 }],
  [planar.cubicPlanarGraph, { directed: 'to-root' }],
  [planarMultigraph, { directed: 'both', weights: true }],
] as const) {
  const isMap = factory === planarMap;
  describeArbitrary(
    `${factory.name}(${JSON.stringify(constraints)})`,
    factory({ ...constraints, [isMap ? 'maxEdges' : 'maxNodes']: 8 }),
    (graph) => graph.type === 'directed' && CHECKS[constraints.directed](graph),
    { sizedBy: isMap ? 'edges' : 'nodes' },
  );
}

test.each(Object.keys(CHECKS))(
  'large graphs are %s, and are the same graphs as without directions',
  (directed) => {
    for (const index of range(8)) {
      const constraints = { nodes: 40, connectivity: 2, seed: 'arcs', index };
      const pairsIn = (graph) => new Set(graph.mapEdges((edge) => `${graph.extremities(edge).sort()}`));
      const graph = sample('planar', { ...constraints, directed });
      expect(CHECKS[directed](graph)).toBe(true);
      expect(pairsIn(graph)).toEqual(pairsIn(sample('planar', constraints)));
      expect(graph.size).toBe(pairsIn(graph).size * (directed === 'both' ? 2 : 1));
    }
  },
);

describe("'acyclic'", () => {
  const draw = (family, constraints, runs) =>
    range(runs).map((index) => sampleEdges(family, { ...constraints, directed: 'acyclic', seed: 1, index }));
  const arcsIn = ({ ends }) => range(ends.length / 2).map((arc) => [ends[2 * arc], ends[2 * arc + 1]]);

  test('gives all 543 labeled acyclic digraphs on 4 nodes', () => {
    expect(new Set(draw('planar', { nodes: 4 }, 12_000).map((graph) => `${arcsIn(graph).sort()}`)).size).toBe(
      543,
    );
  });

  test('gives deep and shallow ones, and half of the arcs go to a higher number', () => {
    const paths = draw('tree', { nodes: 21, degrees: [1, 2] }, 200).map(arcsIn);
    const depthOf = (arcs, node) =>
      Math.max(0, ...arcs.filter(([from]) => from === node).map(([, to]) => 1 + depthOf(arcs, to)));
    const depths = paths.map((arcs) => Math.max(...range(21).map((node) => depthOf(arcs, node))));
    expect([Math.min(...depths), Math.max(...depths)]).toEqual([1, 20]);
    expect(paths.flat().filter(([from, to]) => from < to).length / 4000).toBeCloseTo(0.5, 1);
  });

  test('"no directed path has 3 arcs" ends at 4 nodes and 3 arcs', () => {
    const hasPath = (graph, node, arcs) =>
      arcs === 0 || graph.someOutNeighbor(node, (next) => hasPath(graph, next, arcs - 1));
    const holds = (graph) => graph.everyNode((node) => !hasPath(graph, node, 3));
    expect(endsOf(anyPlanarGraph({ directed: 'acyclic' }), holds)).toEqual(['4, 3']);
  });

  test('takes no example with a cycle', () => {
    const triangle = (last) => graphOf(3, [[0, 1], [1, 2], last], { directed: true });
    const arbitrary = planarGraph({ directed: 'acyclic' });
    expect(
      [triangle([0, 2]), triangle([2, 0])].map((graph) => arbitrary.canShrinkWithoutContext(graph)),
    ).toEqual([true, false]);
  });

  test('leaves out the map that is one loop', () => {
    const maps = fc.sample(planarMap({ edges: 1, connectivity: 2, directed: 'acyclic' }), 10);
    expect(maps.map((map) => map.selfLoopCount)).toEqual(range(10).fill(0));
  });
});

test.each([
  [planarGraph, { directed: 'st', connectivity: 1 }, /needs 2-connected graphs. Add connectivity: 2/],
  [tree, { directed: 'st' }, /use one that takes connectivity: 2/],
  [planarGraph, { directed: 'from-root' }, /needs connected graphs. Add connectivity: 1/],
  [planarGraph, { directed: 'st', connectivity: 2, terminals: 3 }, /Use terminals: 2/],
  [tree, { directed: 'to-root', terminals: 0 }, /Use terminals: 1/],
  [planarMultigraph, { directed: 'acyclic' }, /Use loops: false/],
  [planarMap, { directed: 'acyclic' }, /Add connectivity: 2/],
  [planar.cubicPlanarMultigraph, { directed: 'acyclic' }, /Use a family without loops/],
])('a direction that does not fit is refused, case %#', (factory, constraints, message) => {
  expect(() => factory(constraints)).toThrow(message);
});
