import type { Shape } from '../../algorithms/edge-list.js';
import type { Point } from '../../algorithms/plane-drawing.js';
import { between, evenInLogarithm, pick, pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { Sketch, WIDEST } from './sketch.js';

const { ceil, floor, max, min, round } = Math;

/** Every coordinate fits in 32 bits. Far ones are beyond this, where their products no longer fit in a double. */
const FAR = 1e9;

interface DrawingStyle extends Strategy {
  apply(sketch: Sketch, random: Random): void;
}

const STYLES: readonly DrawingStyle[] = [
  {
    name: 'general position',
    share: 3,
    apply(sketch, random) {
      const zoom = enlarge(sketch, 200 * sketch.order);
      scatter(sketch, zoom, random);
      relax(sketch, 2, random);
    },
  },
  {
    name: 'aligned: horizontal, vertical and collinear edges',
    share: 3,
    apply(sketch, random) {
      // The contours of the grid drawing have slopes of ±1, which this turns level and upright.
      sketch.transform(1, -1, 1, 1);
      enlarge(sketch, 2);
      align(sketch, random);
    },
  },
  { name: 'on a small grid', share: 2, apply: (sketch, random) => relax(sketch, 1, random) },
  {
    name: 'thin triangles, far from the origin',
    share: 2,
    apply(sketch, random) {
      // A matrix of determinant 1 keeps each triangle's area, however long it makes its sides.
      const room = max(2, floor(FAR / (12 * sketch.order + 12)));
      const across = evenInLogarithm(min(room >> 1, 1000), room, random);
      sketch.transform(across, across - 1, across + 1, across);
      sketch.shift(between(FAR, 1.5 * FAR, random), between(FAR, 1.5 * FAR, random));
    },
  },
];

/** Integer positions at which the straight edges of a simple planar graph do not cross. */
export function drawPositions(shape: Shape, random: Random): Point[] {
  const sketch = new Sketch(shape, random);
  const { x, y } = sketch;
  if (sketch.order > 0 && random.chance(1 / 2)) {
    const origin = random.below(sketch.order);
    sketch.shift(-x[origin], -y[origin]);
  }
  pickByShare(STYLES, random).apply(sketch, random);
  for (let turns = pick([0, 0, 1, 2, 3], random); turns > 0; turns--) sketch.transform(0, -1, 1, 0);
  // Adding 0 turns −0 into 0.
  return Array.from(x, (across, node) => ({ x: across + 0, y: y[node] + 0 }));
}

/** Scales by `wanted`, or by as much as leaves room to move. Returns the factor. */
function enlarge(sketch: Sketch, wanted: number): number {
  const zoom = max(1, min(wanted, floor(WIDEST / (4 * sketch.order + 4))));
  sketch.transform(zoom, 0, 0, zoom);
  return zoom;
}

/** Moves each node at random, by up to `reach` or as much less as it takes. */
function scatter(sketch: Sketch, reach: number, random: Random): void {
  const { x, y } = sketch;
  if (sketch.order < 3) sketch.transform(1, 1, 0, 1);
  for (let node = 0; node < sketch.order; node++) {
    for (let step = reach; step >= 1; step >>= 3) {
      if (sketch.move(node, x[node] + between(-step, step, random), y[node] + between(-step, step, random)))
        break;
    }
  }
}

/** Moves each node some way toward the middle of its neighbors, which widens the thinnest triangles. */
function relax(sketch: Sketch, sweeps: number, random: Random): void {
  const { x, y } = sketch;
  for (let turn = 0; turn < sweeps * sketch.order; turn++) {
    const node = turn % sketch.order;
    const neighbors = sketch.neighborsOf(node, false);
    const share = random.fraction() / max(1, neighbors.length);
    const pull = (along: Float64Array): number =>
      along[node] + round(share * neighbors.reduce((sum, other) => sum + along[other] - along[node], 0));
    sketch.move(node, pull(x), pull(y));
  }
}

/** Puts each node, where it can, on the line between two neighbors, or level with one and above another. */
function align(sketch: Sketch, random: Random): void {
  const { x, y } = sketch;
  for (let node = 0; node < sketch.order; node++) {
    const neighbors = sketch.neighborsOf(node, true);
    if (neighbors.length === 0) continue;
    const place = random.below(neighbors.length);
    const [one, other] = [place, place + ceil(neighbors.length / 2)].map(
      (at) => neighbors[at % neighbors.length],
    );
    const places = [
      [(x[one] + x[other]) / 2, (y[one] + y[other]) / 2],
      [x[one], y[other]],
      [x[one], y[node]],
      [x[node], y[one]],
    ];
    places.some(([toX, toY]) => toX % 1 === 0 && toY % 1 === 0 && sketch.move(node, toX, toY));
  }
}
