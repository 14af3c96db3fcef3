import * as fc from 'fast-check';
import { isPlanar, planarGraph, planarMultigraph } from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { connectivityOf, range } from '../support/brute-force.js';
import { isSimple, pairsIn } from '../support/polyhedra.js';
const isNumbered = (graph) => graph.everyNode((node) => graph.nodes()[node] === node);
const isPlain = (graph, connectivity = 0) =>
  graph.type === 'undirected' &&
  isNumbered(graph) &&
  isPlanar(graph) &&
  connectivityOf(pairsIn(graph)) >= connectivity;
const isSimplePlanar = (graph, connectivity = 0) =>
  !graph.multi && isSimple(pairsIn(graph)) && isPlain(graph, connectivity);

for (const connectivity of [0, 1, 2, 3] as const) {
  describeArbitrary(
    `planarGraph, connectivity ${connectivity}`,
    planarGraph({ connectivity, maxNodes: 10 }),
    (graph) => isSimplePlanar(graph, connectivity),
  );
}

describeArbitrary(
  'planarGraph within bounds',
  planarGraph({ minNodes: 6, maxNodes: 10, minEdges: 7, maxEdges: 12 }),
  (graph) =>
    isSimplePlanar(graph) && graph.order >= 6 && graph.order <= 10 && graph.size >= 7 && graph.size <= 12,
);

describeArbitrary(
  'planarGraph with fixed counts',
  planarGraph({ nodes: 7, edges: 9, connectivity: 1 }),
  (graph) => isSimplePlanar(graph, 1) && graph.order === 7 && graph.size === 9,
);

describeArbitrary(
  'planarGraph with everything on it',
  planarGraph({
    maxNodes: 7,
    connectivity: 1,
    directed: true,
    terminals: 3,
    nodeKeys: fc.string({ maxLength: 2 }),
    nodeAttributes: fc.record({ color: fc.nat(2) }),
    edgeAttributes: fc.record({ weight: fc.integer({ min: 1, max: 4 }) }),
  }),
  (graph) =>
    graph.type === 'directed' &&
    connectivityOf(pairsIn(graph)) >= 1 &&
    new Set(graph.getAttribute('terminals').filter((key) => graph.hasNode(key))).size === 3 &&
    graph.everyNode((key, { color }) => key.length <= 2 && color <= 2) &&
    graph.everyEdge((_edge, { weight }) => weight >= 1 && weight <= 4),
);

describeArbitrary(
  'planarGraph, oriented',
  planarGraph({ maxNodes: 8, directed: 'oriented' }),
  (graph) => graph.type === 'directed' && isSimple(pairsIn(graph)),
);

describeArbitrary(
  'planarMultigraph',
  planarMultigraph({ maxNodes: 8 }),
  (graph) => graph.multi && isPlain(graph),
);

describeArbitrary(
  'planarMultigraph, connected and without loops',
  planarMultigraph({ maxNodes: 8, connectivity: 1, loops: false }),
  (graph) => graph.multi && graph.selfLoopCount === 0 && isPlain(graph, 1),
);

describe('sizes', () => {
  const ordersOf = (arbitrary, parameters = {}) =>
    fc.sample(arbitrary, { numRuns: 300, unbiased: true, ...parameters }).map((graph) => graph.order);
  const distinct = (orders) => [...new Set<number>(orders)].sort((a, b) => a - b);

  test('run from 1 to 24 by default', () => {
    expect(distinct(ordersOf(planarGraph()))).toEqual(range(25).slice(1));
  });

  test('include the empty graph on request', () => {
    expect(distinct(ordersOf(planarGraph({ minNodes: 0, maxNodes: 2 })))).toEqual([0, 1, 2]);
  });

  test('follow the global baseSize', () => {
    const settings = fc.readConfigureGlobal();
    fc.configureGlobal({ ...settings, baseSize: 'xsmall' });
    const [plain, larger] = [planarGraph(), planarGraph({ size: '+1' })];
    fc.configureGlobal(settings);
    expect([plain, larger].map((arbitrary) => Math.max(...ordersOf(arbitrary)))).toEqual([6, 24]);
  });

  test('lean to both ends under bias', () => {
    const orders = ordersOf(planarGraph({ maxNodes: 60 }), { unbiased: false });
    // Without bias, 45 of the 300 would have up to 9 nodes, and 5 would have 60.
    expect(orders.filter((order) => order <= 9).length).toBeGreaterThan(80);
    expect(orders.filter((order) => order === 60).length).toBeGreaterThan(9);
  });
});

test.each([
  [{ nodes: -1 }, /nodes must be an integer of 0 or more, but is -1/],
  [{ maxNode: 5 }, /Did you mean maxNodes/],
  [{ nodes: 3, connectivity: 3 }, /work with nodes: 4/],
  [{ maxNodes: 2, terminals: 3 }, /work with nodes: 3/],
  [
    { edgeAttributes: { weight: fc.nat() } },
    /edgeAttributes must be a fast-check arbitrary, such as fc.record/,
  ],
  [null, /expected an object/],
])('planarGraph refuses bad constraints at once, case %#', (constraints, message) => {
  expect(() => planarGraph(constraints)).toThrow(message);
  expect(() => planarGraph(constraints)).toThrow(/^planarGraph: /);
});
