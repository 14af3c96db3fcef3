import { edgeCountOf } from '../../algorithms/edge-list.js';
import { firstRepeatIn, numbersBelow } from '../../algorithms/lists.js';
import type { Point } from '../../algorithms/plane-drawing.js';
import { hasLoop } from '../../algorithms/simple-graph.js';
import { type GraphData, isArc } from '../../graphology/graph-data.js';
import { pairKey } from '../../graphology/keys.js';
import { boxOf, distance, distanceToSegment } from '../geometry.js';
import type { Layout } from './layout.js';

const { atan2, cos, max, min, sin } = Math;

// In pixels.
const NODE_TO_NODE = 60;
const NODE_TO_EDGE = 20;
const LARGEST = 900;
const LARGEST_PER_NODE = 20;
/** A drawing that is this many times longer than it is wide would show as one line. */
const THINNEST = 40;

/** A layout from a graph's own positions. */
export interface GivenLayout extends Layout {
  /** Whether it had to be widened, across its length. */
  readonly isWidened: boolean;
}

/** The nodes at their attributes `x` and `y`, with y up, if all have a place and straight edges can show the graph. */
export function givenLayoutOf(data: GraphData): GivenLayout | undefined {
  const { order, ends } = data;
  const given = numbersBelow(order).map((node) => data.nodeAttributes?.[node] ?? {});
  if (order === 0 || !given.every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y))) return undefined;
  const edges = numbersBelow(edgeCountOf(data));
  const pairs = edges.map((edge) => pairKey(ends[2 * edge], ends[2 * edge + 1], isArc(data, edge)));
  const places = given.map(({ x, y }) => `${x} ${y}`);
  if (hasLoop(data) || firstRepeatIn(pairs) >= 0 || firstRepeatIn(places) >= 0) return undefined;

  const moved = given.map(({ x, y }) => ({ x: x - given[0].x, y: given[0].y - y }));
  const extent = extentOf(moved) || 1;
  if (extent === Infinity) return undefined;
  const wide = widened(moved);
  const points = wide ?? moved;
  const pathOf = (edge: number, at: readonly Point[]): Point[] => [
    at[ends[2 * edge]],
    at[ends[2 * edge + 1]],
  ];
  const roomy = roomyScale(
    points,
    edges.map((edge) => pathOf(edge, points)),
  );
  const scale = min(roomy, max(LARGEST, LARGEST_PER_NODE * order) / (extentOf(points) || 1));
  const nodes = points.map(({ x, y }) => ({ x: scale * x, y: scale * y }));
  return { nodes, paths: edges.map((edge) => pathOf(edge, nodes)), isWidened: wide !== undefined };
}

function extentOf(points: readonly Point[]): number {
  const { left, top, right, bottom } = boxOf(points);
  return max(right - left, bottom - top);
}

/** If the points lie near a line through the first, but not on it: laid level, and stretched across. */
function widened(points: readonly Point[]): Point[] | undefined {
  const farthest = points.reduce((best, point) =>
    distance(point, points[0]) > distance(best, points[0]) ? point : best,
  );
  const angle = atan2(farthest.y, farthest.x);
  const level = points.map(({ x, y }) => ({
    x: x * cos(angle) + y * sin(angle),
    // As a cross product, this is exactly 0 for whole points on the line.
    y: (y * farthest.x - x * farthest.y) / distance(farthest, points[0]),
  }));
  const { left, top, right, bottom } = boxOf(level);
  const thinness = (right - left) / (bottom - top);
  return thinness > THINNEST && thinness < Infinity
    ? level.map(({ x, y }) => ({ x, y: (y * thinness) / 2 }))
    : undefined;
}

/** The least number of pixels per unit at which nothing is crowded. */
function roomyScale(points: readonly Point[], paths: readonly (readonly Point[])[]): number {
  let scale = 0;
  for (const point of points) {
    for (const other of points)
      if (other !== point) scale = max(scale, NODE_TO_NODE / distance(point, other));
    for (const [from, to] of paths) {
      if (from !== point && to !== point)
        scale = max(scale, NODE_TO_EDGE / distanceToSegment(point, from, to));
    }
  }
  return scale;
}
