// How the geometric witnesses and checkers scale on valid answers. n log n gives a ratio of 12.5.
import * as planar from 'fast-check-planar';
import { median, printTable } from './measure.js';

const { checkDrawing, checkLayout, crossingsOf, drawingOf, facesOf, graphOf, regionsOf, sample } = planar;
const numbers = (length) => Array.from({ length }, (_, index) => index);

function connected(nodes) {
  const range = { minNodes: 0.99 * nodes, maxNodes: 1.01 * nodes };
  const graph = sample('planar', { ...range, connectivity: 1, seed: 'bench' });
  const positions = drawingOf(graph);
  const middle = (a, b) => [(a.x + b.x) / 2, (a.y + b.y) / 2];
  const bends = new Map(
    graph.mapEdges((edge, _, from, to) => [edge, [middle(positions[from], positions[to])]]),
  );
  return { graph, positions, bends };
}

/** The worst case for a sweep: the line meets every edge at once, and each new one comes first on it. */
function stacked(nodes) {
  const graph = graphOf(
    nodes,
    numbers(nodes / 2).map((edge) => [2 * edge, 2 * edge + 1]),
  );
  return { graph, positions: numbers(nodes).map((node) => [(node % 2) * nodes + (node >> 1), node >> 1]) };
}

/** Square layers of boxes. Each box has an arc to one in the next layer, up to `reach` columns away. */
function layered(nodes, reach) {
  const width = Math.round(Math.sqrt(nodes));
  const boxes = numbers(nodes).map((node) => {
    return { x: 50 * (node % width), y: 50 * Math.floor(node / width), width: 30, height: 20 };
  });
  const below = (node) => node - (node % width) + width + ((node + ((node * 7919) % reach)) % width);
  const arcs = numbers(nodes - 2 * width).map((node) => [node, below(node)]);
  const corners = ([from, to]) => [from, to].map((node) => [boxes[node].x, boxes[from].y + 25]);
  const bends = new Map(arcs.map((arc, edge) => [`e${edge}`, corners(arc)]));
  return { graph: graphOf(nodes, arcs, { directed: true }), boxes, bends };
}

function cpuTime(work, calls) {
  globalThis.gc?.();
  const start = process.cpuUsage();
  for (let call = 0; call < calls; call++) work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / calls;
}

function rowsFor(input, make, calls) {
  const [small, large] = [10_000, 100_000].map(make);
  return Object.entries(calls).map(([call, work]) => {
    const answer = work(small);
    if (typeof answer === 'string') throw new Error(answer);
    const rounds = numbers(3).map(() => [cpuTime(() => work(small), 5), cpuTime(() => work(large), 1)]);
    const [before, after] = [0, 1].map((size) => median(rounds.map((round) => round[size])));
    return { call, input, '10,000 nodes, ms': before, '100,000 nodes, ms': after, ratio: after / before };
  });
}

const layoutWithBends = ({ graph, boxes, bends }) => checkLayout(graph, boxes, { flow: 'down', bends });
printTable('Geometry, in CPU time', [
  ...rowsFor('connected planar', connected, {
    'facesOf, positions': ({ graph, positions }) => facesOf(graph, { positions }),
    regionsOf: ({ graph, positions }) => regionsOf(graph, positions),
    checkDrawing: ({ graph, positions }) => checkDrawing(graph, positions),
    'checkDrawing, bends': ({ graph, positions, bends }) => checkDrawing(graph, positions, { bends }),
    'crossingsOf, bends': ({ graph, positions, bends }) => crossingsOf(graph, positions, { bends }),
    'graph.mapEdges, for scale': ({ graph }) => graph.mapEdges((_edge, _attributes, source) => source),
  }),
  ...rowsFor('stacked edges', stacked, {
    checkDrawing: ({ graph, positions }) => checkDrawing(graph, positions),
  }),
  ...rowsFor('layers, short arcs', (nodes) => layered(nodes, 5), {
    checkLayout: ({ graph, boxes }) => checkLayout(graph, boxes, { flow: 'down' }),
    'checkLayout, bends': layoutWithBends,
  }),
  ...rowsFor('layers, long arcs', (nodes) => layered(nodes, nodes), {
    'checkLayout, bends': layoutWithBends,
  }),
]);
