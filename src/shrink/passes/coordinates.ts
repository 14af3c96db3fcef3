import type { Point } from '../../algorithms/plane-drawing.js';
import { type Attempts, type Move, movesOver, type Pass } from './pass.js';
import type { Subject } from './subject.js';

const { abs, max, round, trunc } = Math;

type Drawing = readonly Point[];
type Axis = keyof Point;
const AXES: readonly Axis[] = ['x', 'y'];

const REDRAWINGS = 8;
/** A step takes at least this share off a coordinate, or a thin triangle would creep to the origin for ever. */
const SHORTEST_STEP = 1 / 16;

/** The passes that bring a drawing closer to the origin. The space's rule on drawings keeps it plane. */
export const COORDINATE_PASSES: readonly Pass[] = [
  {
    name: 'rank coordinates',
    tries: 'Puts the ranks of the coordinates in their place, which keeps all that are equal or in order.',
    moves: onDrawing((drawing) => [ranked(drawing)]),
  },
  {
    name: 'redraw',
    tries: 'Draws the graph anew, for failures that need no particular drawing.',
    moves: onDrawing(function* (_, { space, shape, random }) {
      for (let count = 0; count < REDRAWINGS; count++) {
        yield centered(space.sampler?.dress(shape, random).positions ?? []);
      }
    }),
  },
  {
    name: 'shift the drawing',
    tries: 'Moves the whole drawing toward the origin.',
    moves: onDrawing(function* (drawing) {
      yield centered(drawing);
      for (const axis of AXES) {
        for (const step of stepsFor(medianOf(drawing, axis)))
          yield changed(drawing, axis, (at) => at[axis] - step);
      }
    }),
  },
  {
    name: 'unshear the drawing',
    tries: 'Takes a multiple of one coordinate off the other, which widens thin triangles.',
    moves: onDrawing((drawing) => [unsheared(drawing, 'x', 'y'), unsheared(drawing, 'y', 'x')]),
  },
  {
    name: 'scale the drawing',
    tries: 'Divides the coordinates, on both axes and then on each.',
    moves: onDrawing(function* (drawing) {
      const extent = drawing.reduce((most, { x, y }) => max(most, abs(x), abs(y)), 0);
      for (const axes of [AXES, ['x'], ['y']] as const) {
        for (let divisor = extent / 2; divisor > 1.2; divisor /= divisor > 8 ? 4 : 1.5) {
          yield axes.reduce(
            (scaled, axis) => changed(scaled, axis, (at) => round(at[axis] / divisor)),
            drawing,
          );
        }
      }
    }),
  },
  {
    name: 'move a node',
    tries: 'Moves each node toward the origin, straight or along an axis.',
    moves: ({ specimen }) =>
      movesOver(specimen.positions?.length ?? 0, 1, function* (node): Attempts {
        const drawing = specimen.positions as Drawing;
        for (const at of nearerThan(drawing[node])) yield { ...specimen, positions: drawing.with(node, at) };
      }),
  },
];

/** One move, of those of the drawings that are simpler than the specimen's. */
function onDrawing(drawingsFrom: (drawing: Drawing, subject: Subject) => Iterable<Drawing>): Pass['moves'] {
  return (subject): Move[] => [
    function* () {
      const { specimen } = subject;
      const cost = costOf(specimen.positions ?? []);
      if (!specimen.positions || cost === 0) return;
      for (const positions of drawingsFrom(specimen.positions, subject)) {
        if (positions.length > 0 && costOf(positions) < cost) yield { ...specimen, positions };
      }
    },
  ];
}

function costOf(drawing: Drawing): number {
  return drawing.reduce((sum, { x, y }) => sum + abs(x) + abs(y), 0);
}

/** Adding 0 turns −0 into 0. */
function changed(drawing: Drawing, axis: Axis, coordinateOf: (at: Point) => number): Drawing {
  return drawing.map((at) => ({ ...at, [axis]: coordinateOf(at) + 0 }));
}

function medianOf(drawing: Drawing, axis: Axis): number {
  return drawing.map((at) => at[axis]).sort((a, b) => a - b)[(drawing.length - 1) >> 1];
}

function centered(drawing: Drawing): Drawing {
  return AXES.reduce((moved, axis) => {
    const median = medianOf(drawing, axis);
    return changed(moved, axis, (at) => at[axis] - median);
  }, drawing);
}

function ranked(drawing: Drawing): Drawing {
  return centered(
    AXES.reduce((moved, axis) => {
      const values = [...new Set(drawing.map((at) => at[axis]))].sort((a, b) => a - b);
      const ranks = new Map(values.map((value, rank) => [value, rank]));
      return changed(moved, axis, (at) => ranks.get(at[axis]) as number);
    }, drawing),
  );
}

/** The multiple is that of least squares, rounded. */
function unsheared(drawing: Drawing, axis: Axis, other: Axis): Drawing {
  const sumOf = (term: (at: Point) => number): number => drawing.reduce((sum, at) => sum + term(at), 0);
  const multiple = round(sumOf((at) => at[axis] * at[other]) / sumOf((at) => at[other] * at[other])) || 0;
  return changed(drawing, axis, (at) => at[axis] - multiple * at[other]);
}

/** The whole way to 0, then half of it, and so on. */
function* stepsFor(coordinate: number): Iterable<number> {
  for (let step = coordinate; step !== 0 && step / coordinate >= SHORTEST_STEP; step = trunc(step / 2))
    yield step;
}

function* nearerThan({ x, y }: Point): Iterable<Point> {
  for (let share = 1; x !== 0 && y !== 0 && share >= SHORTEST_STEP; share /= 2) {
    const [stepX, stepY] = [trunc(share * x), trunc(share * y)];
    if (stepX !== 0 && stepY !== 0) yield { x: x - stepX, y: y - stepY };
  }
  for (const step of stepsFor(x)) yield { x: x - step, y };
  for (const step of stepsFor(y)) yield { x, y: y - step };
}
