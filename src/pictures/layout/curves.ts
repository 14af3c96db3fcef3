import { bestOf } from '../../algorithms/lists.js';
import type { Point } from '../../algorithms/plane-drawing.js';
import { between, boxesMeet, boxOf, distance, distanceToPath, pathsCross } from '../geometry.js';

/** A curve is drawn as this many straight pieces for each bend. */
const PIECES = 20;
/** Past this many pairs of a bent path and another, the bends stay sharp, to save time. */
const PAIR_LIMIT = 40_000;
/** Two edges can be told apart at this many pixels, or near a node that they share, at this angle. */
const LEAST_GAP = 4;
const LEAST_ANGLE = 0.06;
/** How far the middle of a detour may lie from the straight line, as shares of that line. */
const BULGES = Array.from({ length: 12 }, (_, step) => [(step + 1) / 50, -(step + 1) / 50]).flat();

/**
 * Turns each path with bends into the roundest curve that stays `room` away from other nodes, and clear
 * of the paths that it did not cross. So a drawing without crossings gains none.
 */
export function smooth(paths: readonly Point[][], nodes: readonly Point[], room: number): Point[][] {
  const chosen = paths.slice();
  if (paths.filter((path) => path.length > 2).length * paths.length > PAIR_LIMIT) return chosen;
  const boxes = paths.map(boxOf);
  const fits = (curve: Point[], edge: number): boolean => {
    const box = boxOf(curve);
    const isClearOf = (other: Point[], index: number): boolean =>
      index === edge ||
      !boxesMeet(box, boxes[index], LEAST_GAP) ||
      pathsCross(paths[edge], paths[index]) ||
      !(pathsCross(curve, other) || grazes(curve, other));
    return roomBeside(curve, nodes) >= room && chosen.every(isClearOf);
  };

  // A curve may fit only once its neighbor has made way, hence the rounds.
  for (const rounding of [through, through, through, within, corners(0.45), corners(0.25), corners(0.1)]) {
    paths.forEach((path, edge) => {
      if (path.length === 2 || chosen[edge] !== path) return;
      const curve = rounding(path);
      if (fits(curve, edge)) [chosen[edge], boxes[edge]] = [curve, boxOf(curve)];
    });
  }
  return chosen;
}

/** The straight edge, or the flattest arc that stays `room` away from other nodes, or the arc that comes nearest. */
export function detour(edge: Point[], nodes: readonly Point[], room: number): Point[] {
  if (edge.length > 2 || roomBeside(edge, nodes) >= room) return edge;
  const [source, target] = edge;
  const { x, y } = between(source, target, 0.5);
  const arcs = BULGES.map((bulge) =>
    through([source, { x: x + bulge * (target.y - source.y), y: y - bulge * (target.x - source.x) }, target]),
  );
  return bestOf([edge, ...arcs], (path) => Math.min(room, roomBeside(path, nodes)));
}

/** The distance from a path to the nearest node that it does not end at. */
function roomBeside(path: Point[], nodes: readonly Point[]): number {
  const others = nodes.filter((node) => node !== path[0] && node !== path.at(-1));
  return others.reduce((least, node) => Math.min(least, distanceToPath(node, path)), Infinity);
}

function grazes(curve: Point[], other: Point[]): boolean {
  const [source, target] = [curve[0], curve[curve.length - 1]];
  return curve.some((point) => {
    const fromEnd = Math.min(distance(point, source), distance(point, target));
    return distanceToPath(point, other) < Math.min(LEAST_GAP, LEAST_ANGLE * fromEnd) - 1e-6;
  });
}

/** A Bézier curve from the first point to the last, as a path. */
function bezier(controls: Point[]): Point[] {
  const at = (share: number): Point => {
    let points = controls;
    while (points.length > 1) points = points.slice(1).map((to, index) => between(points[index], to, share));
    return points[0];
  };
  const pieces = PIECES * (controls.length - 2);
  const inner = Array.from({ length: pieces - 1 }, (_, piece) => at((piece + 1) / pieces));
  return [controls[0], ...inner, controls[controls.length - 1]];
}

/** A parabola through the bend of a parallel edge, or a drop that fills a loop's triangle and a little more. */
function through([source, first, second, target]: Point[]): Point[] {
  if (target === undefined) return bezier([source, between(between(source, second, 0.5), first, 2), second]);
  const controls = [between(second, first, 1.4), between(first, second, 1.4)];
  return bezier([source, ...controls.map((control) => between(source, control, 1.5)), target]);
}

/** A curve that stays inside the bends. */
function within(path: Point[]): Point[] {
  const [source, first, second, target] = path;
  return bezier(
    target ? [source, between(source, first, 4 / 3), between(source, second, 4 / 3), target] : path,
  );
}

/** Rounds only the corners of a path, over this share of each segment. */
function corners(share: number): (path: Point[]) => Point[] {
  return (path) =>
    path.flatMap((point, index) =>
      index === 0 || index === path.length - 1
        ? point
        : bezier([between(point, path[index - 1], share), point, between(point, path[index + 1], share)]),
    );
}
