import { orient2d } from 'robust-predicates';
import { edgeCountOf, type EdgeList, type Rotation } from './edge-list.js';
import { degreesOf } from './incidence.js';

const { max, min, sign } = Math;

/** The y axis points up, except in a picture. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An edge list drawn with straight edges. */
export interface Drawing extends EdgeList {
  readonly positions: readonly Point[];
}

/** An edge, or a node without edges, as its two ends. */
type Stroke = readonly [Point, Point];

/** 1 if the way from a by b to c turns left, −1 if it turns right, and else 0. It is exact. */
function turnOf(a: Point, b: Point, c: Point): number {
  return -sign(orient2d(a.x, a.y, b.x, b.y, c.x, c.y));
}

function isSame(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

/** Whether two strokes have a point in common, other than a node that both end at. */
function clash([a, b]: Stroke, [c, d]: Stroke): boolean {
  if (max(a.x, b.x) < min(c.x, d.x) || max(c.x, d.x) < min(a.x, b.x)) return false;
  if (max(a.y, b.y) < min(c.y, d.y) || max(c.y, d.y) < min(a.y, b.y)) return false;
  const shared = a === c || a === d ? a : b === c || b === d ? b : undefined;
  if (!shared) return turnOf(a, b, c) * turnOf(a, b, d) <= 0 && turnOf(c, d, a) * turnOf(c, d, b) <= 0;
  const [one, other] = [shared === a ? b : a, shared === c ? d : c];
  return turnOf(shared, one, other) === 0 && halfOf(shared, one) === halfOf(shared, other);
}

function strokesOf(drawing: Drawing): Stroke[] {
  const { ends, positions } = drawing;
  const strokes: Stroke[] = [];
  for (let edge = 0; edge < edgeCountOf(drawing); edge++) {
    strokes.push([positions[ends[2 * edge]], positions[ends[2 * edge + 1]]]);
  }
  degreesOf(drawing).forEach(
    (degree, node) => degree === 0 && strokes.push([positions[node], positions[node]]),
  );
  return strokes;
}

/**
 * Whether no edges of a simple graph cross or touch. Strokes that a plane drawing `known` has too, between
 * the very same position objects, are not compared with each other. The answer is false if that leaves
 * more than `mostPairs` to compare.
 */
export function isPlane(drawing: Drawing, known: Drawing | undefined, mostPairs: number): boolean {
  if (new Set(drawing.positions).size < drawing.order) return false;
  const numbers = new Map(known?.positions.map((position, node) => [position, node]));
  const codeOf = (stroke: Stroke): number => {
    const [from, to] = stroke.map((end) => numbers.get(end) ?? -1);
    return min(from, to) < 0 ? -1 : min(from, to) * numbers.size + max(from, to);
  };
  const codes = new Set(known && strokesOf(known).map(codeOf));
  const isKnown = (stroke: Stroke): boolean =>
    stroke[0] === stroke[1] ? numbers.has(stroke[0]) : codes.has(codeOf(stroke));

  const all = strokesOf(drawing);
  const fresh = all.filter((stroke) => !isKnown(stroke));
  if (fresh.length * all.length > mostPairs) return false;
  return fresh.every((stroke) => {
    const isPoint = stroke[0] !== stroke[1] && isSame(...stroke);
    return !isPoint && all.every((other) => other === stroke || !clash(stroke, other));
  });
}

/** 0 for the directions from east up to, but not including, west, and 1 for the others. */
function halfOf(from: Point, to: Point): number {
  return to.y > from.y || (to.y === from.y && to.x > from.x) ? 0 : 1;
}

/** Whether a plane drawing has this clockwise order: going round a node, the angle rises just once. */
export function followsRotation({ order, ends, positions }: Drawing, rotation: Rotation): boolean {
  const rises = new Int32Array(order);
  return rotation.every((next, dart) => {
    const [center, from, to] = [dart, dart ^ 1, next ^ 1].map((end) => positions[ends[end]]);
    const rise = halfOf(center, to) - halfOf(center, from) || turnOf(center, from, to);
    return rise <= 0 || ++rises[ends[dart]] === 1;
  });
}

/** Whether a point lies inside a polygon that it is not on: a ray to the right crosses it an odd number of times. */
export function isInside(point: Point, corners: readonly Point[]): boolean {
  const crossed = corners.filter((from, place) => {
    const to = corners[(place + 1) % corners.length];
    return from.y > point.y !== to.y > point.y && turnOf(from, to, point) === sign(to.y - from.y);
  });
  return crossed.length % 2 === 1;
}
