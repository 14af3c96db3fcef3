import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { drawEmbedding } from '../../algorithms/planarity/drawing.js';
import type { Point } from '../../algorithms/plane-drawing.js';
import { Energy } from './energy.js';
import { type Frame, frameOf } from './frame.js';
import { minimize } from './minimize.js';
import { planeChoices } from './plane-choice.js';

/** How many times, at most, a point is compared with a segment. It bounds the time, and is no clock. */
const WORK = 60_000_000;
const FIRST_STEPS = 150;
const LAST_STEPS = 400;
const STARTS = 4;
const EMBEDDINGS = 16;

/** A drawing of a connected graph, in which an edge at ease has length 1. */
export interface Relaxed {
  readonly frame: Frame;
  readonly points: readonly Point[];
}

/**
 * Draws a few embeddings on the grid, lets each settle, and goes on with the best.
 * `effort` is the share of the work that this graph may take.
 */
export function relax(shape: Shape, effort: number): Relaxed {
  const choices = planeChoices(shape, edgeCountOf(shape) > 200 ? 1 : EMBEDDINGS);
  const first = frameOf(shape, choices[0]);
  const steps = (WORK * effort) / (first.order * edgeCountOf(first));
  const starts = Math.max(1, Math.min(STARTS, Math.floor((steps - LAST_STEPS) / FIRST_STEPS)));
  const [best] = choices
    .slice(0, starts)
    .map((choice) => {
      const frame = frameOf(shape, choice);
      const [energy, at] = [new Energy(frame), onGrid(frame)];
      return { frame, energy, at, value: minimize(energy, at, starts > 1 ? FIRST_STEPS : 0) };
    })
    .sort((one, other) => other.frame.fixedDarts - one.frame.fixedDarts || one.value - other.value);
  const { frame, energy, at } = best;
  minimize(energy, at, Math.min(steps, Math.max(LAST_STEPS, 8 * shape.order)));
  return {
    frame,
    points: Array.from({ length: frame.order }, (_, point) => ({ x: at[2 * point], y: at[2 * point + 1] })),
  };
}

/** A drawing of the frame's embedding, with y downwards. */
function onGrid({ order, ends, fixedDarts, rotation, outerDart, routes }: Frame): Float64Array {
  if (order < 3) return Float64Array.of(0, 0, 1, 0);
  // The grid drawing takes its outer face from dart 0, so that dart and the outer one change places.
  const swap = (dart: number): number => (dart < 2 || dart >> 1 === outerDart >> 1 ? dart ^ outerDart : dart);
  const fixedEnds = ends.subarray(0, fixedDarts);
  const fixedPoints = fixedEnds.reduce((most, point) => Math.max(most, point)) + 1;
  const { x, y } = drawEmbedding(
    { order: fixedPoints, ends: fixedEnds.map((_, dart) => ends[swap(dart)]) },
    rotation.map((_, dart) => swap(rotation[swap(dart)])),
  );
  const at = new Float64Array(2 * order).map((_, index) => (index & 1 ? -y[index >> 1] : x[index >> 1] / 2));
  // The grid has no place for the bends of loose edges. They start a little off their edge's middle.
  for (const [source, bend, target] of routes) {
    if (bend < fixedPoints) continue;
    for (const axis of [0, 1])
      at[2 * bend + axis] = (at[2 * source + axis] + at[2 * target + axis]) / 2 + Math.sin(bend + axis) / 3;
  }
  return at;
}
