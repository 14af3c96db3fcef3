import { orient2d } from 'robust-predicates';
import { toWholeNumbers } from '../../algorithms/whole-numbers.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { ConstraintError } from '../../input/constraint-error.js';
import { show } from '../../input/wording.js';
import { type ByNode, Fault, itemsOf, showNode, valuesByNode } from '../checkers/answers.js';

const { abs, sign } = Math;
const { isFinite } = Number;

/** The position of a node in a drawing. */
export interface Point {
  x: number;
  y: number;
}

/** A point as `{ x, y }` or `[x, y]`. */
export type PointLike = Readonly<Point> | readonly number[];

/** A position for each node, as `{ x, y }` or `[x, y]`. */
export type Positions = ByNode<PointLike>;

/** With y upwards: 1 if c is left of the line from a to b, −1 if it is right of it, and 0 if it is on it. */
export type SideTest = (a: Point, b: Point, c: Point) => number;

/** Orders points from left to right, and those above each other by y. */
export function comparePoints(a: Point, b: Point): number {
  return a.x - b.x || a.y - b.y;
}

export function showPoint({ x, y }: Point): string {
  return `(${x}, ${y})`;
}

/** Throws a `Fault` unless the value is a finite point. `subject` starts its sentence. */
export function readPoint(value: unknown, subject: () => string): Point {
  const items = itemsOf(value);
  if (typeof value !== 'object' || value === null || (items && items.length !== 2)) {
    throw new Fault(`${subject()} must be { x, y } or [x, y], but is ${show(value)}.`);
  }
  const [x, y] = items ?? [(value as Partial<Point>).x, (value as Partial<Point>).y];
  if (isFinite(x) && isFinite(y)) return { x, y } as Point;
  throw new Fault(`${subject()} is (${show(x)}, ${show(y)}), but must be two finite numbers.`);
}

export function readPositions(graph: KeyedGraph, positions: unknown): Point[] {
  return valuesByNode(graph, positions, 'drawing').map((value, node) =>
    readPoint(value, () => `The position of ${showNode(graph, node)}`),
  );
}

/**
 * Runs `work` on the positions that a witness is given, where `true` stands for the attributes `x` and
 * `y`. A fault in them is the caller's mistake, and so an error.
 */
export function withPositions<Result>(
  graph: AnyGraph,
  keyed: KeyedGraph,
  positions: unknown,
  work: (points: Point[]) => Result,
): Result {
  const ofAttributes = (key: string, node: number): Point => {
    const { x, y } = graph.getNodeAttributes(key);
    if (isFinite(x) && isFinite(y)) return { x, y };
    throw new ConstraintError(
      `${showNode(keyed, node)} has the attributes x: ${show(x)} and y: ${show(y)}, which must be finite ` +
        'numbers. Pass the positions, or generate the graph with positions: true.',
    );
  };
  try {
    return work(positions === true ? keyed.nodeKeys.map(ofAttributes) : readPositions(keyed, positions));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new ConstraintError(`the drawing cannot be used. ${error.message}`);
  }
}

/** An exact test, for points whose coordinates all occur among those of `points`. */
export function sideTestFor(points: readonly Point[]): SideTest {
  const isModerate = (value: number): boolean => value === 0 || (abs(value) > 1e-100 && abs(value) < 1e100);
  if (points.every(({ x, y }) => isModerate(x) && isModerate(y))) {
    // orient2d takes y downwards.
    return (a, b, c) => sign(orient2d(b.x, b.y, a.x, a.y, c.x, c.y));
  }
  // Out here the products inside orient2d could overflow or underflow.
  const coordinates = points.flatMap(({ x, y }) => [x, y]);
  const wholeOf = new Map(toWholeNumbers(coordinates).map((whole, place) => [coordinates[place], whole]));
  const from = (start: number, end: number): bigint =>
    (wholeOf.get(end) as bigint) - (wholeOf.get(start) as bigint);
  return (a, b, c) => {
    const area = from(a.x, b.x) * from(a.y, c.y) - from(a.y, b.y) * from(a.x, c.x);
    return area > 0n ? 1 : area < 0n ? -1 : 0;
  };
}
