const { min } = Math;

export interface Objective {
  /** The value at `point`. Writes the gradient there into `gradient`. */
  evaluate(point: Float64Array, gradient: Float64Array): number;
  /** How much of `step`, up to 1, may be taken from `point`. */
  allowedShare(point: Float64Array, step: Float64Array): number;
}

/** One past step, and how it changed the gradient. */
interface Memory {
  readonly move: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

const MEMORIES = 8;
const MOST_HALVINGS = 20;
/** The search ends after a few steps in a row that each gain less than this share of the value. */
const NEGLIGIBLE = 1e-5;

/** Moves `point` towards a local minimum by L-BFGS (Nocedal, 1980), and returns the value there. */
export function minimize(objective: Objective, point: Float64Array, steps: number): number {
  const memories: Memory[] = [];
  let gradient = point.map(() => 0);
  let value = objective.evaluate(point, gradient);
  for (let idle = 0; steps > 0 && idle < 8; steps--) {
    const step = descent(gradient, memories);
    const nextGradient = gradient.slice();
    const next = point.slice();
    let share = min(1, objective.allowedShare(point, step));
    let nextValue = value;
    for (let halvings = 0; halvings < MOST_HALVINGS && !(nextValue < value); halvings++, share /= 2) {
      next.set(point);
      addMultiple(next, step, share);
      nextValue = objective.evaluate(next, nextGradient);
    }
    if (!(nextValue < value)) {
      if (memories.length === 0) break;
      memories.length = 0;
      continue;
    }
    const move = addMultiple(next.slice(), point, -1);
    const change = addMultiple(nextGradient.slice(), gradient, -1);
    const curvature = dot(move, change);
    if (curvature > 1e-12) memories.push({ move, change, curvature });
    if (memories.length > MEMORIES) memories.shift();
    idle = value - nextValue < NEGLIGIBLE * value ? idle + 1 : 0;
    point.set(next);
    [value, gradient] = [nextValue, nextGradient];
  }
  return value;
}

/** The way downhill, corrected for the curvature that the last steps met. */
function descent(gradient: Float64Array, memories: readonly Memory[]): Float64Array {
  const step = gradient.map((slope) => -slope);
  const last = memories.at(-1);
  if (last === undefined) return step;
  const shares: number[] = [];
  for (let index = memories.length - 1; index >= 0; index--) {
    const { move, change, curvature } = memories[index];
    shares[index] = dot(move, step) / curvature;
    addMultiple(step, change, -shares[index]);
  }
  addMultiple(step, step, last.curvature / dot(last.change, last.change) - 1);
  memories.forEach(({ move, change, curvature }, index) => {
    addMultiple(step, move, shares[index] - dot(change, step) / curvature);
  });
  return step;
}

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}

function addMultiple(target: Float64Array, other: Float64Array, factor: number): Float64Array {
  for (let index = 0; index < target.length; index++) target[index] += factor * other[index];
  return target;
}
