import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { ConstraintError } from '../../input/constraint-error.js';
import { withCommas } from '../../input/wording.js';
import { Fault } from '../checkers/answers.js';
import type { DrawingOptions } from '../checkers/drawing.js';
import { withGraph } from '../with-graph.js';
import { boundsOf, BoxTree } from './box-tree.js';
import { PlaneDrawing } from './plane-drawing.js';
import {
  comparePoints,
  type Point,
  type Positions,
  type SideTest,
  sideTestFor,
  withPositions,
} from './points.js';
import { checkOptionsWithBends, nameOfRoute, readRoutes, type Route } from './routes.js';

const MOST_CROSSINGS = 1_000_000;

/** A piece of an edge. `low` does not come after `high` in the order of `comparePoints`. */
interface Segment {
  readonly edge: number;
  readonly low: Point;
  readonly high: Point;
}

/**
 * The pairs of edges that cross, as edge keys in the graph's order. Two edges cross if they have a point
 * in common other than a node of both, so touching and overlapping count. A pair is listed once, and
 * parallel edges on the same route are no pair. `positions` may be `true`, for the node attributes `x` and
 * `y`. The tests are exact, and take n log n time on a plane drawing. Throws past 300,000 edges, a million
 * bends or a million pairs.
 *
 * @example
 * const graph = graphOf(4, [[0, 1], [2, 3]]);
 * const positions = [[0, 0], [2, 2], [0, 2], [2, 0]];
 * expect(crossingsOf(graph, positions)).toEqual([['e0', 'e1']]);
 * expect(crossingsOf(graph, positions, { bends: { e1: [[3, 4]] } })).toEqual([]);
 */
export function crossingsOf(
  graph: AnyGraph,
  positions: Positions | true,
  options: DrawingOptions = {},
): [string, string][] {
  return withGraph('crossingsOf', graph, (keyed) => {
    checkOptionsWithBends(options);
    return withPositions(graph, keyed, positions, (points) => {
      const routes = readRoutes(keyed, points, options.bends);
      return isPlane(keyed, points, routes) ? [] : crossingPairs(keyed, points, routes);
    });
  });
}

function isPlane(graph: KeyedGraph, points: Point[], routes: Route[]): boolean {
  try {
    new PlaneDrawing(graph, points, routes);
    return true;
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

function crossingPairs(graph: KeyedGraph, points: Point[], routes: Route[]): [string, string][] {
  const { ends, edgeKeys } = graph;
  const names = routes.map((route, edge) => nameOfRoute(graph, edge, route));
  const segmentsByEdge = routes.map((route, edge) => {
    const isUndrawnLoop = route.length === 1 && ends[2 * edge] === ends[2 * edge + 1];
    return isUndrawnLoop ? [] : segmentsOf(edge, route);
  });
  const segments = segmentsByEdge.flat();
  const sideOf = sideTestFor(routes.flat());
  const tree = new BoxTree(
    segments.map(({ low, high }) => boundsOf(low, high)),
    sideOf,
  );

  const pairs: [string, string][] = [];
  segmentsByEdge.forEach((pieces, edge) => {
    const nodes = [ends[2 * edge], ends[2 * edge + 1]];
    const crossed = new Set<number>();
    for (const piece of pieces) {
      tree.search(piece.low, piece.high, (item) => {
        const other = segments[item].edge;
        if (other <= edge || crossed.has(other) || names[other] === names[edge]) return;
        const shared = nodes.filter((node) => node === ends[2 * other] || node === ends[2 * other + 1]);
        const allowed = shared.map((node) => points[node]);
        if (meet(piece, segments[item], allowed, sideOf)) crossed.add(other);
      });
    }
    for (const other of [...crossed].sort((a, b) => a - b)) pairs.push([edgeKeys[edge], edgeKeys[other]]);
    if (pairs.length > MOST_CROSSINGS) {
      throw new ConstraintError(
        `more than ${withCommas(MOST_CROSSINGS)} pairs of edges cross, which is past the limit. ` +
          'Use a smaller graph, or checkDrawing for the first fault.',
      );
    }
  });
  return pairs;
}

/** An edge between two nodes at one point is a segment without length. */
function segmentsOf(edge: number, route: Route): Segment[] {
  if (route.length === 1) return [{ edge, low: route[0], high: route[0] }];
  return route.slice(1).map((to, place) => {
    const [low, high] = [route[place], to].sort(comparePoints);
    return { edge, low, high };
  });
}

/** Whether two segments have a common point that is not among the `allowed`. */
function meet(a: Segment, b: Segment, allowed: Point[], sideOf: SideTest): boolean {
  const sides = [
    [sideOf(a.low, a.high, b.low), sideOf(a.low, a.high, b.high)],
    [sideOf(b.low, b.high, a.low), sideOf(b.low, b.high, a.high)],
  ];
  if (sides.some(([first, second]) => first * second > 0)) return false;
  if (sides.flat().every((side) => side === 0)) {
    // On one line, they have in common what lies between the later start and the earlier end.
    const start = comparePoints(a.low, b.low) < 0 ? b.low : a.low;
    const end = comparePoints(a.high, b.high) < 0 ? a.high : b.high;
    const gap = comparePoints(start, end);
    return gap < 0 || (gap === 0 && allowed.every((point) => comparePoints(point, start) !== 0));
  }
  return !allowed.some((point) => sideOf(a.low, a.high, point) === 0 && sideOf(b.low, b.high, point) === 0);
}
