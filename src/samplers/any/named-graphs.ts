import type { EdgeList } from '../../algorithms/edge-list.js';
import { between, evenInLogarithm } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { endsOf, graphWith } from './ends.js';
import type { Source } from './source.js';

const { floor, max, sqrt } = Math;

/** Joins each node to the earlier nodes that `joinsOf` names. A negative number stands for none. */
function joining(order: number, joinsOf: (node: number) => readonly number[]): EdgeList {
  const ends: number[] = [];
  for (let node = 1; node < order; node++) {
    for (const other of joinsOf(node)) if (other >= 0 && other < node) ends.push(other, node);
  }
  return graphWith(order, ends);
}

const path = (order: number): EdgeList => joining(order, (node) => [node - 1]);
const cycle = (order: number): EdgeList => graphWith(order, [...endsOf(path(order)), order - 1, 0]);
const noEdges = (order: number): EdgeList => graphWith(order, []);

/** Adds `count` nodes, each joined to all nodes of the graph. */
function withHubs(graph: EdgeList, count: number): EdgeList {
  const ends = endsOf(graph);
  for (let hub = graph.order; hub < graph.order + count; hub++) {
    for (let node = 0; node < graph.order; node++) ends.push(hub, node);
  }
  return graphWith(graph.order + count, ends);
}

function withHubsJoined(graph: EdgeList): EdgeList {
  return graphWith(graph.order, [...endsOf(graph), graph.order - 2, graph.order - 1]);
}

/** Rows of `width` nodes, the last of which may be short. */
function grid(order: number, width: number, cells: 'triangles' | 'squares' | 'hexagons'): EdgeList {
  return joining(order, (node) => {
    const [row, column] = [floor(node / width), node % width];
    return [
      column > 0 ? node - 1 : -1,
      cells !== 'hexagons' || (row + column) % 2 === 0 ? node - width : -1,
      cells === 'triangles' && column > 0 ? node - width - 1 : -1,
    ];
  });
}

/** As many cycles of `length` nodes as fit, each inside the one before. */
export function nestedCycles(order: number, length: number, cells: 'triangles' | 'squares'): EdgeList {
  return joining(order - (order % length), (node) => {
    const place = node % length;
    const before = node - place + ((place + length - 1) % length);
    return [
      place > 0 ? before : -1,
      place === length - 1 ? node - place : -1,
      node - length,
      cells === 'triangles' ? before - length : -1,
    ];
  });
}

/** Paths of equal length between the nodes 0 and 1. */
function theta(order: number, random: Random): EdgeList {
  const paths = evenInLogarithm(3, order - 2, random);
  return joining(order, (node) =>
    node < 2 ? [] : [node < 2 + paths ? 0 : node - paths, node >= order - paths ? 1 : -1],
  );
}

function gridWidth(order: number, random: Random): number {
  const side = floor(sqrt(order));
  return random.chance(1 / 2) ? side : between(2, side, random);
}

function named(
  name: string,
  share: number,
  connectivity: number,
  least: number,
  draw: Source['draw'],
): Source {
  return { name, share, connectivity, least, draw };
}

/** The graphs that have names of their own. Each row gives a share, the connectivity and the least order. */
export const NAMED_GRAPHS: readonly Source[] = [
  named('no edges', 0.3, 0, 1, noEdges),
  named('matching', 0.3, 0, 2, (order) => joining(order, (node) => [node % 2 ? node - 1 : -1])),
  named('path', 2.5, 1, 2, path),
  named('star', 2, 1, 3, (order) => withHubs(noEdges(order - 1), 1)),
  named('binary tree', 0.5, 1, 3, (order) => joining(order, (node) => [(node - 1) >> 1])),
  named('comb', 0.5, 1, 4, (order) => joining(order, (node) => [node % 2 ? node - 1 : node - 2])),
  named('windmill', 1, 1, 5, (order) => joining(order, (node) => [0, node % 2 ? -1 : node - 1])),
  named('cycle', 2.5, 2, 3, cycle),
  named('theta', 1, 2, 5, theta),
  named('fan', 2.5, 2, 3, (order) => withHubs(path(order - 1), 1)),
  named('K2,n', 2, 2, 4, (order) => withHubs(noEdges(order - 2), 2)),
  named('book', 2, 2, 4, (order) => withHubsJoined(withHubs(noEdges(order - 2), 2))),
  named('strip of triangles', 1.5, 2, 3, (order) => joining(order, (node) => [node - 1, node - 2])),
  named('ladder', 1.5, 2, 4, (order) => grid(order, 2, 'squares')),
  named('grid', 4, 2, 4, (order, random) => grid(order, gridWidth(order, random), 'squares')),
  named('triangular grid', 3, 2, 4, (order, random) => grid(order, gridWidth(order, random), 'triangles')),
  named('honeycomb', 1, 2, 9, (order, random) => grid(order, max(3, gridWidth(order, random)), 'hexagons')),
  named('wheel', 2, 3, 4, (order) => withHubs(cycle(order - 1), 1)),
  named('double wheel', 2, 3, 5, (order) => withHubs(cycle(order - 2), 2)),
  named('double fan', 1, 3, 4, (order) => withHubsJoined(withHubs(path(order - 2), 2))),
  named('prism', 1.5, 3, 6, (order) => nestedCycles(order, order >> 1, 'squares')),
  named('antiprism', 1.5, 3, 6, (order) => nestedCycles(order, order >> 1, 'triangles')),
  named('nested triangles', 2, 3, 6, (order, random) =>
    nestedCycles(order, 3, random.chance(1 / 2) ? 'triangles' : 'squares'),
  ),
  named('web', 2, 3, 8, (order, random) =>
    nestedCycles(
      order,
      evenInLogarithm(4, order >> 1, random),
      random.chance(1 / 2) ? 'triangles' : 'squares',
    ),
  ),
];

/** Up to 4 nodes, every graph is planar. Half of these are complete, and the others have any edges. */
export function tinyGraph(order: number, random: Random): EdgeList {
  const isComplete = random.chance(1 / 2);
  return joining(order, () => [0, 1, 2].filter(() => isComplete || random.chance(1 / 2)));
}
