import { distancesFrom } from '../../algorithms/distances.js';
import type { Frame } from './frame.js';
import type { Objective } from './minimize.js';

const { abs, max, min, sqrt } = Math;

// Lengths are in units of an edge that nothing stretches.
const NODE_TO_NODE = 1;
const NODE_TO_SEGMENT = 0.62;
const BEND_TO_SEGMENT = 0.36;
const BENT_SEGMENT = 0.55;
const CROWDING = 12;
const LOOSE_CROWDING = 10;
const TENSION = 0.02;
const BENT_TENSION = 0.6;

/**
 * How hard a drawing is to read. Point p lies at (`at[2p]`, `at[2p + 1]`).
 *
 * Nodes want to be as far apart as they are in the graph (Kamada and Kawai, 1989), and points want
 * room from segments (Davidson and Harel, 1996). No step may carry a point across a fixed segment,
 * so a drawing without crossings keeps its faces (Bertault, 2000).
 */
export class Energy implements Objective {
  private readonly hops: Int32Array[];

  constructor(private readonly frame: Frame) {
    this.hops = Array.from({ length: frame.graph.order }, (_, node) => distancesFrom(frame.graph, [node]));
  }

  evaluate(at: Float64Array, gradient: Float64Array): number {
    gradient.fill(0);
    return this.spacing(at, gradient) + this.tension(at, gradient) + this.crowding(at, gradient);
  }

  allowedShare(at: Float64Array, step: Float64Array): number {
    const { order, ends, fixedDarts } = this.frame;
    let share = 1.25;
    for (let dart = 0; dart < fixedDarts; dart += 2) {
      const from = 2 * ends[dart];
      const to = 2 * ends[dart + 1];
      for (let point = 0; point < 2 * order; point += 2) {
        if (point !== from && point !== to) share = collision(at, step, point, from, to, share);
      }
    }
    return 0.8 * share;
  }

  private spacing(at: Float64Array, gradient: Float64Array): number {
    const { hops } = this;
    let energy = 0;
    for (let one = 0; one < hops.length; one++) {
      for (let other = 0; other < one; other++) {
        const length = separation(at, one, other);
        const wanted = hops[one][other];
        const weight = 1 / wanted;
        const excess = max(0, NODE_TO_NODE / length - 1);
        energy += weight * (length / wanted + wanted / length - 2) + CROWDING * excess * excess;
        const repulsion = (weight * wanted + 2 * CROWDING * excess * NODE_TO_NODE) / (length * length);
        pull(at, gradient, one, other, (weight / wanted - repulsion) / length);
      }
    }
    return energy;
  }

  private tension(at: Float64Array, gradient: Float64Array): number {
    const { ends, graph } = this.frame;
    let energy = 0;
    for (let dart = 0; dart < ends.length; dart += 2) {
      const length = separation(at, ends[dart], ends[dart + 1]);
      const isBent = max(ends[dart], ends[dart + 1]) >= graph.order;
      const stretch = length - (isBent ? BENT_SEGMENT : 1);
      // The pull of a bent segment levels off, so that a loop can grow round what it holds.
      const stiffness = isBent ? BENT_TENSION : 0;
      energy += (TENSION + stiffness / length) * stretch * stretch;
      const slope =
        2 * TENSION * stretch + (stiffness * stretch * (2 * length - stretch)) / (length * length);
      pull(at, gradient, ends[dart], ends[dart + 1], slope / length);
    }
    return energy;
  }

  private crowding(at: Float64Array, gradient: Float64Array): number {
    const { order, ends, fixedDarts, graph } = this.frame;
    let energy = 0;
    for (let dart = 0; dart < ends.length; dart += 2) {
      const from = 2 * ends[dart];
      const to = 2 * ends[dart + 1];
      const alongX = at[to] - at[from];
      const alongY = at[to + 1] - at[from + 1];
      const squared = alongX * alongX + alongY * alongY;
      for (let point = 0; point < 2 * order; point += 2) {
        const offsetX = at[point] - at[from];
        const offsetY = at[point + 1] - at[from + 1];
        const room = point < 2 * graph.order ? NODE_TO_SEGMENT : BEND_TO_SEGMENT;
        const area = alongX * offsetY - alongY * offsetX;
        if (area * area >= room * room * squared || point === from || point === to) continue;
        const share = max(0, min(1, (offsetX * alongX + offsetY * alongY) / squared));
        const gapX = offsetX - share * alongX;
        const gapY = offsetY - share * alongY;
        const gap = sqrt(gapX * gapX + gapY * gapY) + 1e-12;
        if (gap >= room) continue;
        // A fixed segment repels without bound. A loose one can be crossed, at a price.
        const isFixed = dart < fixedDarts;
        const excess = isFixed ? room / gap - 1 : 1 - gap / room;
        const weight = isFixed ? CROWDING : LOOSE_CROWDING;
        energy += weight * excess * excess;
        const push = (2 * weight * excess * (isFixed ? room / (gap * gap) : 1 / room)) / gap;
        gradient[point] -= push * gapX;
        gradient[point + 1] -= push * gapY;
        gradient[from] += push * gapX * (1 - share);
        gradient[from + 1] += push * gapY * (1 - share);
        gradient[to] += push * gapX * share;
        gradient[to + 1] += push * gapY * share;
      }
    }
    return energy;
  }
}

function separation(at: Float64Array, one: number, other: number): number {
  const apartX = at[2 * one] - at[2 * other];
  const apartY = at[2 * one + 1] - at[2 * other + 1];
  return sqrt(apartX * apartX + apartY * apartY);
}

/** Adds the gradient of a term whose slope in the separation of two points is `rate` times that separation. */
function pull(at: Float64Array, gradient: Float64Array, one: number, other: number, rate: number): void {
  for (let axis = 0; axis < 2; axis++) {
    const force = rate * (at[2 * one + axis] - at[2 * other + axis]);
    gradient[2 * one + axis] += force;
    gradient[2 * other + axis] -= force;
  }
}

/**
 * The first share of the step at which the point touches the segment, or `limit` if that is sooner.
 * The area of the triangle that they span is quadratic in the share, and a touch is one of its roots.
 */
function collision(
  at: Float64Array,
  step: Float64Array,
  point: number,
  from: number,
  to: number,
  limit: number,
): number {
  const fromX = at[from] - at[point];
  const fromY = at[from + 1] - at[point + 1];
  const toX = at[to] - at[point];
  const toY = at[to + 1] - at[point + 1];
  const fromStepX = step[from] - step[point];
  const fromStepY = step[from + 1] - step[point + 1];
  const toStepX = step[to] - step[point];
  const toStepY = step[to + 1] - step[point + 1];
  const constant = fromX * toY - fromY * toX;
  const linear = fromX * toStepY - fromY * toStepX + fromStepX * toY - fromStepY * toX;
  const quadratic = fromStepX * toStepY - fromStepY * toStepX;
  if (abs(constant) > limit * (abs(linear) + limit * abs(quadratic))) return limit;
  const discriminant = linear * linear - 4 * quadratic * constant;
  if (discriminant < 0) return limit;
  const pivot = -(linear + (linear < 0 ? -1 : 1) * sqrt(discriminant)) / 2;
  for (let root = 0; root < 2; root++) {
    const share = root === 0 ? constant / pivot : pivot / quadratic;
    if (!(share > 0 && share < limit)) continue;
    const facing =
      (fromX + share * fromStepX) * (toX + share * toStepX) +
      (fromY + share * fromStepY) * (toY + share * toStepY);
    if (facing <= 1e-9) limit = share;
  }
  return limit;
}
