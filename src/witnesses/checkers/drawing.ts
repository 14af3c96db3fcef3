import { orient2d } from 'robust-predicates';
import { toWholeNumbers } from '../../algorithms/whole-numbers.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { show } from '../../input/wording.js';
import { checkLimit, LIMITS } from '../limits.js';
import type { Point } from '../planarity.js';
import {
  type ByNode,
  dartsByNode,
  Fault,
  firstFault,
  itemsOf,
  showEdge,
  showNode,
  valuesByNode,
} from './answers.js';

const { abs, sign } = Math;

/** A position for each node, as `{ x, y }` or `[x, y]`. */
export type Positions = ByNode<Readonly<Point> | readonly number[]>;

/** 1 or −1 for the side of the line from node a to node b that node c is on, and 0 if it is on the line. */
type SideTest = (a: number, b: number, c: number) => number;

/**
 * Returns undefined if straight edges between these positions make a plane drawing, and else a sentence on
 * the first fault: two nodes at one point, a node on an edge, or two edges that cross. The tests are
 * exact. Parallel edges share a segment, and loops are not drawn. Throws past 300,000 edges.
 */
export function checkDrawing(graph: AnyGraph, positions: Positions): string | undefined {
  return firstFault('checkDrawing', graph, (keyed) => {
    checkLimit(keyed.edgeKeys.length, LIMITS.checkDrawingEdges, 'edges');
    const points = valuesByNode(keyed, positions, 'drawing').map((value, node) =>
      pointOf(keyed, node, value),
    );
    const compare = (a: number, b: number): number => points[a].x - points[b].x || points[a].y - points[b].y;
    const nodes = points.map((_, node) => node).sort(compare);
    const repeat = nodes.findIndex((node, rank) => rank > 0 && compare(nodes[rank - 1], node) === 0);
    if (repeat > 0) {
      const [first, second] = [nodes[repeat - 1], nodes[repeat]].map((node) => showNode(keyed, node));
      const { x, y } = points[nodes[repeat]];
      throw new Fault(`The drawing puts both ${first} and ${second} at (${x}, ${y}).`);
    }
    sweep(keyed, nodes, sideTestFor(points));
  });
}

function pointOf(graph: KeyedGraph, node: number, value: unknown): Point {
  const items = itemsOf(value);
  const where = (): string => `The position of ${showNode(graph, node)}`;
  if (typeof value !== 'object' || value === null || (items && items.length !== 2)) {
    throw new Fault(`${where()} must be { x, y } or [x, y], but is ${show(value)}.`);
  }
  const [x, y] = items ?? [(value as Partial<Point>).x, (value as Partial<Point>).y];
  if (Number.isFinite(x) && Number.isFinite(y)) return { x, y } as Point;
  throw new Fault(`${where()} is (${show(x)}, ${show(y)}), but must be two finite numbers.`);
}

function sideTestFor(points: Point[]): SideTest {
  const coordinates = points.flatMap(({ x, y }) => [x, y]);
  if (coordinates.every((value) => value === 0 || (abs(value) > 1e-100 && abs(value) < 1e100))) {
    return (a, b, c) =>
      sign(orient2d(points[a].x, points[a].y, points[b].x, points[b].y, points[c].x, points[c].y));
  }
  // Out here the products inside orient2d could overflow or underflow.
  const whole = toWholeNumbers(coordinates);
  const along = (axis: number, from: number, to: number): bigint =>
    whole[2 * to + axis] - whole[2 * from + axis];
  return (a, b, c) => {
    const area = along(0, a, b) * along(1, a, c) - along(1, a, b) * along(0, a, c);
    return area > 0n ? 1 : area < 0n ? -1 : 0;
  };
}

/**
 * Moves a line over the nodes from left to right, and keeps the edges that it meets in order (Shamos and
 * Hoey, 1976). Two edges are next to each other in that order before they first cross. Edges that touch or
 * overlap put a node on an edge, which shows when the line reaches that node.
 */
function sweep(graph: KeyedGraph, nodes: number[], sideOf: SideTest): void {
  const { ends } = graph;
  const darts = dartsByNode(graph);
  const isPassed = new Uint8Array(graph.order);
  /** Each edge on the line, as its dart from left to right. */
  const active = new Int32Array(graph.edgeKeys.length);
  let activeCount = 0;

  const side = (dart: number, node: number): number => sideOf(ends[dart], ends[dart ^ 1], node);
  const straddles = (dart: number, other: number): boolean =>
    side(dart, ends[other]) * side(dart, ends[other ^ 1]) < 0;
  function checkAdjacent(position: number): void {
    if (position === 0 || position === activeCount) return;
    const [dart, other] = [active[position - 1], active[position]];
    if (!straddles(dart, other) || !straddles(other, dart)) return;
    throw new Fault(`In the drawing, ${showEdge(graph, dart >> 1)} crosses ${showEdge(graph, other >> 1)}.`);
  }

  for (const node of nodes) {
    isPassed[node] = 1;
    let from = 0;
    for (let high = activeCount; from < high;) {
      const middle = (from + high) >> 1;
      if (side(active[middle], node) > 0) from = middle + 1;
      else high = middle;
    }
    let to = from;
    for (; to < activeCount && side(active[to], node) === 0; to++) {
      if (ends[active[to] ^ 1] === node) continue;
      throw new Fault(
        `In the drawing, ${showNode(graph, node)} lies on ${showEdge(graph, active[to] >> 1)}.`,
      );
    }
    const starting = darts[node].filter((dart) => !isPassed[ends[dart ^ 1]]);
    starting.sort((dart, other) => side(other, ends[dart ^ 1]));
    active.copyWithin(from + starting.length, to, activeCount).set(starting, from);
    activeCount += starting.length - (to - from);
    checkAdjacent(from);
    checkAdjacent(from + starting.length);
  }
}
