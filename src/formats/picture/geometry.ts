// Looked up once: inside Jest's sandbox, each use of a global is slow.
const { max, min, sqrt } = Math;

/** The position of a node in a drawing. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function distance(one: Point, other: Point): number {
  return sqrt((one.x - other.x) ** 2 + (one.y - other.y) ** 2);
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

/** Whether two paths cross. Sharing an end does not count. */
export function pathsCross(one: readonly Point[], other: readonly Point[]): boolean {
  for (let first = 1; first < one.length; first++) {
    for (let second = 1; second < other.length; second++) {
      if (
        side(one[first - 1], one[first], other[second - 1]) *
          side(one[first - 1], one[first], other[second]) <
          0 &&
        side(other[second - 1], other[second], one[first - 1]) *
          side(other[second - 1], other[second], one[first]) <
          0
      ) {
        return true;
      }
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

/** The first of the items with the highest score. */
export function bestOf<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((best, next) => max(best, next)))];
}
