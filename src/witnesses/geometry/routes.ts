import type { KeyedGraph } from '../../graphology/read-graph.js';
import { ConstraintError } from '../../input/constraint-error.js';
import { checkOptions, type OptionGroup } from '../../input/options.js';
import { show } from '../../input/wording.js';
import { Fault, isBuiltIn, itemsOf, type Key, keyOf, showEdge } from '../checkers/answers.js';
import { checkLimit, LIMITS } from '../limits.js';
import { comparePoints, type Point, type PointLike, readPoint, sideTestFor } from './points.js';

const MOST_BENDS = 1_000_000;

/** For each edge key, the points that the edge passes from its source to its target. Others are straight. */
export type Bends = ReadonlyMap<Key, readonly PointLike[]> | Readonly<Record<string, readonly PointLike[]>>;

/** The points of an edge, from its source to its target. It turns at each of the inner ones. */
export type Route = readonly Point[];

/** Checks options that may have `bends`, besides the `others`. */
export function checkOptionsWithBends(options: unknown, others: OptionGroup = {}): void {
  if (isBuiltIn(options, 'Map')) throw new ConstraintError('pass the bends as { bends }.');
  checkOptions(options, others, {
    bends: {
      expected: 'a Map or a plain object, with a list of points for each edge key',
      accepts: (value) => isBuiltIn(value, 'Map') || isBuiltIn(value, 'Object'),
    },
  });
}

/** The route of each edge, between the `points` of its nodes. Throws a `Fault` for malformed bends. */
export function readRoutes(graph: KeyedGraph, points: readonly Point[], bends?: Bends): Route[] {
  checkLimit(graph.edgeKeys.length, LIMITS.checkDrawingEdges, 'edges');
  const lists = bends ? listsByEdge(graph, bends) : [];
  checkLimit(
    lists.reduce((count, list) => count + list.length, 0),
    MOST_BENDS,
    'bends',
  );
  return graph.edgeKeys.map((_key, edge) => {
    const route = [points[graph.ends[2 * edge]]];
    const extend = (point: Point): unknown =>
      comparePoints(route[route.length - 1], point) && route.push(point);
    lists[edge]?.forEach((bend, place) =>
      extend(readPoint(bend, () => `Bend ${place} of ${showEdge(graph, edge)}`)),
    );
    extend(points[graph.ends[2 * edge + 1]]);
    return route.length > 2 ? withoutIdleBends(route) : route;
  });
}

/** Drops the points where a route goes straight on, so that one course is always the same list. */
function withoutIdleBends(route: Route): Route {
  const sideOf = sideTestFor(route);
  return route.filter((point, place) => {
    if (place === 0 || place === route.length - 1) return true;
    const [before, after] = [route[place - 1], route[place + 1]];
    const turnsBack = comparePoints(before, point) < 0 !== comparePoints(point, after) < 0;
    return turnsBack || sideOf(before, point, after) !== 0;
  });
}

/** Has holes for the edges that are not listed. */
function listsByEdge(graph: KeyedGraph, bends: Bends): unknown[][] {
  const edgeNamed = new Map<string | undefined, number>(graph.edgeKeys.map((key, edge) => [key, edge]));
  const lists = new Array<unknown[]>(graph.edgeKeys.length);
  for (const [key, value] of isBuiltIn(bends, 'Map') ? (bends as Map<Key, unknown>) : Object.entries(bends)) {
    const edge = edgeNamed.get(keyOf(key));
    if (edge === undefined) throw new Fault(`The bends have ${show(key)}, which is not the key of an edge.`);
    if (lists[edge]) throw new Fault(`The bends have ${showEdge(graph, edge)} twice.`);
    const list = value === undefined ? [] : itemsOf(value);
    if (!list) {
      throw new Fault(
        `The bends of ${showEdge(graph, edge)} must be a list of points, but are ${show(value)}.`,
      );
    }
    lists[edge] = list;
  }
  return lists;
}

/** Names a route and its two nodes. Parallel edges that are drawn as one get the same name. */
export function nameOfRoute({ ends }: KeyedGraph, edge: number, route: Route): string {
  const [source, target] = [ends[2 * edge], ends[2 * edge + 1]];
  const steps = route.slice(1, -1).map(({ x, y }) => `${x},${y}`);
  const [forth, back] = [
    [source, ...steps, target].join(' '),
    [target, ...steps.reverse(), source].join(' '),
  ];
  return forth < back ? forth : back;
}
