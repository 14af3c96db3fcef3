import { between, boxOf, distanceToPath, pathsCross, type Point } from './geometry.js';

const PIECES = 24;
const SHARES = Array.from({ length: PIECES - 1 }, (_, piece) => (piece + 1) / PIECES);

/**
 * Turns each path with bends into the roundest curve that crosses no more paths than it did, and stays
 * `room` away from other nodes. So a drawing without crossings gains none.
 */
export function smooth(paths: readonly Point[][], nodes: readonly Point[], room: number): Point[][] {
  const chosen = paths.slice();
  const boxes = paths.map(boxOf);
  const crossings = (curve: Point[], edge: number): number => {
    const box = boxOf(curve);
    return chosen.filter((other, index) => {
      const { left, right, top, bottom } = boxes[index];
      const isNear = left <= box.right && right >= box.left && top <= box.bottom && bottom >= box.top;
      return index !== edge && isNear && pathsCross(curve, other);
    }).length;
  };
  const isClear = (curve: Point[]): boolean =>
    nodes.every((node) => node === curve[0] || node === curve.at(-1) || distanceToPath(node, curve) >= room);

  // A curve may fit only once its neighbor has made way, hence the rounds.
  for (const rounding of [through, through, through, within, corners(0.45), corners(0.25), corners(0.1)]) {
    paths.forEach((path, edge) => {
      if (path.length === 2 || chosen[edge] !== path) return;
      const curve = rounding(path);
      if (!isClear(curve) || crossings(curve, edge) > crossings(path, edge)) return;
      [chosen[edge], boxes[edge]] = [curve, boxOf(curve)];
    });
  }
  return chosen;
}

/** A Bézier curve from the first point to the last, as a path. */
function bezier(controls: Point[]): Point[] {
  const at = (share: number): Point => {
    let points = controls;
    while (points.length > 1) points = points.slice(1).map((to, index) => between(points[index], to, share));
    return points[0];
  };
  return [controls[0], ...SHARES.map(at), controls[controls.length - 1]];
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
  return (path) => path.flatMap((point, index) =>
    index === 0 || index === path.length - 1
      ? point
      : bezier([between(point, path[index - 1], share), point, between(point, path[index + 1], share)]),
  );
}
