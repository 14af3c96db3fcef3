// Geometry by trying everything, on small integers. Points are [x, y].
import * as fc from 'fast-check';
import { range } from './brute-force.js';

const cross = (a, b, c, d) => (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
export const same = (a, b) => a[0] === b[0] && a[1] === b[1];

export const isOn = ([a, b], point) =>
  cross(a, b, a, point) === 0 &&
  (a[0] - point[0]) * (b[0] - point[0]) + (a[1] - point[1]) * (b[1] - point[1]) <= 0;

/** The common point of two segments, or of overlapping ones the ends and a point beside those. */
export function commonPoints([a, b], [c, d]) {
  const scale = cross(a, b, c, d);
  if (scale === 0) {
    const ends = [a, b, c, d].filter((end) => isOn([a, b], end) && isOn([c, d], end));
    return ends.some((end) => !same(end, ends[0])) ? [...ends, [NaN, NaN]] : ends;
  }
  const [along, across] = [cross(a, c, c, d), cross(a, c, a, b)];
  if ([along, across].some((part) => part / scale < 0 || part / scale > 1)) return [];
  return [[0, 1].map((axis) => (a[axis] * scale + along * (b[axis] - a[axis])) / scale)];
}

export const stepsOf = (path) => path.slice(1).map((point, place) => [path[place], point]);
export const sidesOf = (ring) => stepsOf([...ring, ring[0]]);
export const areaOf = (ring) =>
  sidesOf(ring).reduce((sum, [a, b]) => sum + ((a[0] - b[0]) * (a[1] + b[1])) / 2, 0);

/** 1 inside a simple polygon, 0 on it and −1 outside. */
export function placeIn(ring, point) {
  if (sidesOf(ring).some((side) => isOn(side, point))) return 0;
  const passed = sidesOf(ring).filter(
    ([a, b]) => a[1] > point[1] !== b[1] > point[1] && cross(a, b, a, point) * (b[1] - a[1]) > 0,
  );
  return passed.length % 2 === 1 ? 1 : -1;
}

export const gridPoint = (size) => fc.tuple(fc.nat(size - 1), fc.nat(size - 1));

/** Plane drawings on a grid: nested squares, small triangles, and then any edges that fit. */
export const planeDrawings = fc
  .tuple(
    fc.subarray([0, 1, 3]),
    fc.array(fc.tuple(gridPoint(9), fc.constantFrom(-1, 1)), { maxLength: 6 }),
    fc.array(fc.tuple(gridPoint(10), gridPoint(10)), { maxLength: 3 }),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 }),
  )
  .map(([margins, triangles, sticks, links]) => {
    const [points, pairs] = [[], []];
    const nodeAt = (point) => (points.findIndex((other) => same(other, point)) + 1 || points.push(point)) - 1;
    const add = ([a, b]) => {
      const drawn = pairs.map((pair) => pair.map((node) => points[node]));
      const isEndOf = (side, point) => side.some((end) => same(end, point));
      const fits = (side) =>
        commonPoints(side, [a, b]).every((at) => isEndOf(side, at) && isEndOf([a, b], at));
      if (!same(a, b) && drawn.every(fits)) pairs.push([nodeAt(a), nodeAt(b)]);
    };
    // prettier-ignore
    const rings = [
      ...margins.map((low) => [[low, low], [9 - low, low], [9 - low, 9 - low], [low, 9 - low]]),
      ...triangles.map(([[x, y], step]) => [[x, y], [x + step, y], [x, y + step]]),
    ];
    rings.flatMap(sidesOf).forEach(add);
    sticks.forEach(add);
    if (points.length > 0) for (const link of links) add(link.map((node) => points[node % points.length]));
    return { order: points.length, pairs, points };
  });

/** A multigraph with points and bends anywhere on a tiny grid. `routes` has no point twice in a row. */
export const polylineDrawings = (size) =>
  fc
    .tuple(
      fc.array(gridPoint(size), { minLength: 1, maxLength: 5 }),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.array(gridPoint(size), { maxLength: 2 })), { maxLength: 4 }),
    )
    .map(([points, edges]) => {
      const pairs = edges.map(([source, target]) => [source % points.length, target % points.length]);
      const routes = range(edges.length).map((edge) =>
        [points[pairs[edge][0]], ...edges[edge][2], points[pairs[edge][1]]].filter(
          (point, place, all) => place === 0 || !same(point, all[place - 1]),
        ),
      );
      const bends = Object.fromEntries(edges.map(([, , list], edge) => [`e${edge}`, list]));
      return { order: points.length, pairs, points, routes, bends };
    });
