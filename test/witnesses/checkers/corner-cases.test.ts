import {
  checkDrawing,
  checkFaces,
  checkFlow,
  checkShortestPath,
  crossingsOf,
  distancesOf,
  graphOf,
} from 'fast-check-planar';
import { MultiGraph } from 'graphology';

const ends = { source: 0, sink: 1 };

function keyedGraph(nodes, edges) {
  const graph = new MultiGraph();
  for (const node of nodes) graph.addNode(node);
  for (const [key, source, target] of edges) graph.addUndirectedEdgeWithKey(key, source, target);
  return graph;
}

test('a path whose weight overflows is longer than a short one', () => {
  const huge = { weight: Number.MAX_VALUE };
  // prettier-ignore
  const graph = graphOf(3, [[0, 2, huge], [2, 1, huge], [0, 1]]);
  expect(checkShortestPath(graph, [0, 2, 1], ends)).toMatch('The path weighs Infinity');
  expect(checkShortestPath(graph, [0, 1], ends)).toBeUndefined();
  graph.setEdgeAttribute('e2', 'weight', Number.MAX_VALUE);
  expect(checkShortestPath(graph, [0, 2, 1], ends)).toMatch('The path weighs Infinity');
  expect(checkShortestPath(graph, [0, 1], ends)).toBeUndefined();
});

test('an edge that weighs the largest number still leads somewhere', () => {
  // prettier-ignore
  const graph = graphOf(3, [[0, 1, { weight: Number.MAX_VALUE }], [0, 2, { weight: -1 }]], { directed: true });
  expect(distancesOf(graph, { source: 0 }).get('1')).toBe(Number.MAX_VALUE);
  expect(checkShortestPath(graph, null, ends)).toMatch('The answer is that there is no path');
});

test('where every path is infinite, a path is right and so is none', () => {
  const graph = graphOf(2, [[0, 1, { weight: Infinity }]]);
  expect(checkShortestPath(graph, [0, 1], ends)).toBeUndefined();
  expect(checkShortestPath(graph, null, ends)).toBeUndefined();
});

test.each([false, true])('a skew-symmetric table has each flow once (directed: %s)', (directed) => {
  const graph = graphOf(2, [[0, 1, { weight: 2 }]], { directed });
  const table = (amount) => ({ 0: { 1: amount }, 1: { 0: -amount } });
  expect(checkFlow(graph, { value: 2, flows: table(2) }, ends)).toBeUndefined();
  expect(checkFlow(graph, table(1), ends)).toMatch('1 more can go');
  expect(checkFlow(graph, table(3), ends)).toMatch('its capacity is 2');
});

test('a loop named by its pair has its capacity once', () => {
  const graph = graphOf(2, [[0, 0]]);
  expect(checkFlow(graph, [[0, 0, 1]], ends)).toBeUndefined();
  expect(checkFlow(graph, [[0, 0, -1]], ends)).toBeUndefined();
  expect(checkFlow(graph, [[0, 0, 2]], ends)).toMatch('its capacity is 1');
});

test.each([
  [{ flows: { b: 1 } }],
  [{ flows: new Map([['b', 1]]) }],
  [{ flows: { e: 1 } }],
  [{ flows: { flows: { b: 1 } } }],
  [{ flows: [1] }],
])('a node may be called flows: %p', (answer) => {
  const graph = keyedGraph(['flows', 'b'], [['e', 'flows', 'b']]);
  expect(checkFlow(graph, answer, { source: 'flows', sink: 'b' })).toBeUndefined();
});

test('a loop may have the key of a node without edges', () => {
  const graph = keyedGraph([0, 1], [[0, 1, 1]]);
  const judge = (count, options?) => checkFaces(graph, Array(count).fill([0]), options);
  const passing = (options?) => [0, 1, 2, 3, 4].filter((count) => judge(count, options) === undefined);
  expect(passing()).toEqual([3]);
  expect(passing({ loneNodes: false })).toEqual([2]);
  expect(passing({ outerFace: false })).toEqual([1]);
});

// prettier-ignore
test('parallel edges share a route, whatever points they list along it', () => {
  const graph = graphOf(2, [[0, 1], [1, 0]]);
  const positions = [[0, 0], [4, 0]];
  for (const bends of [{ e0: [[1, 0], [2, 0]] }, { e0: [[1, 1], [2, 2]], e1: [[3, 1], [2, 2]] }]) {
    expect(checkDrawing(graph, positions, { bends })).toBeUndefined();
    expect(crossingsOf(graph, positions, { bends })).toEqual([]);
  }
  expect(checkDrawing(graph, positions, { bends: { e0: [[2, 0], [1, 0]] } })).toMatch('meets');
});
