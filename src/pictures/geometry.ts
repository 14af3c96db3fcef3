import type { Point } from '../algorithms/plane-drawing.js';

const { max, min, sqrt } = Math;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function distance(one: Point, other: Point): number {
  const apartX = one.x - other.x;
  const apartY = one.y - other.y;
  return sqrt(apartX * apartX + apartY * apartY);
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const alongX = to.x - from.x;
  const alongY = to.y - from.y;
  const reach = (point.x - from.x) * alongX + (point.y - from.y) * alongY;
  return distance(point, between(from, to, max(0, min(1, reach / (alongX * alongX + alongY * alongY) || 0))));
}

export function distanceToPath(point: Point, path: readonly Point[]): number {
  let least = distance(point, path[0]);
  for (let index = 1; index < path.length; index++) {
    least = min(least, distanceToSegment(point, path[index - 1], path[index]));
  }
  return least;
}

/** Positive or negative by the side of the line on which the point lies. */
function side(from: Point, to: Point, point: Point): number {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

/** Whether two points lie on opposite sides of the line. */
function separates(from: Point, to: Point, one: Point, other: Point): boolean {
  return side(from, to, one) * side(from, to, other) < 0;
}

/** Whether two paths cross. Sharing an end does not count. */
export function pathsCross(one: readonly Point[], other: readonly Point[]): boolean {
  for (let first = 1; first < one.length; first++) {
    const from = one[first - 1];
    const to = one[first];
    for (let second = 1; second < other.length; second++) {
      const otherFrom = other[second - 1];
      const otherTo = other[second];
      if (separates(from, to, otherFrom, otherTo) && separates(otherFrom, otherTo, from, to)) return true;
    }
  }
  return false;
}

export function lengthOf(path: readonly Point[]): number {
  return path.reduce((sum, point, index) => sum + distance(point, path[max(0, index - 1)]), 0);
}

/** The point that lies this far along a path, or its end. */
export function pointAlong(path: readonly Point[], length: number): Point {
  for (let index = 1; index < path.length; index++) {
    const piece = distance(path[index - 1], path[index]);
    if (length < piece) return between(path[index - 1], path[index], length / piece);
    length -= piece;
  }
  return path[path.length - 1];
}

export function boxOf(points: readonly Point[]): Box {
  let { x: left, y: top } = points[0] ?? { x: 0, y: 0 };
  let [right, bottom] = [left, top];
  for (const { x, y } of points) {
    [left, top, right, bottom] = [min(left, x), min(top, y), max(right, x), max(bottom, y)];
  }
  return { left, top, right, bottom };
}

export function boxesMeet(one: Box, other: Box, margin: number): boolean {
  return (
    max(one.left - other.right, other.left - one.right, one.top - other.bottom, other.top - one.bottom) <=
    margin
  );
}
