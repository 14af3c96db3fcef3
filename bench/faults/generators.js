// Our arbitraries, and the generators that people write themselves. All give simple graphs with weights.
import * as fc from 'fast-check';
import { anyPlanarGraph, graphOf, isPlanar, planarGraph } from 'fast-check-planar';

const weight = fc.integer({ min: 1, max: 20 });
const range = (length) => Array.from({ length }, (_, index) => index);

/** Drops loops and repeats from a list of `[u, v, weight]`. */
function simpleGraph(order, edges) {
  const distinct = new Map(
    edges.filter(([u, v]) => u !== v).map((edge) => [`${edge.slice(0, 2).sort()}`, edge]),
  );
  return graphOf(
    order,
    [...distinct.values()].map(([u, v, weight]) => [u, v, { weight }]),
  );
}

const pairs = fc
  .integer({ min: 1, max: 24 })
  .chain((order) =>
    fc
      .array(fc.tuple(fc.nat(order - 1), fc.nat(order - 1), weight), { maxLength: 2 * order, size: 'max' })
      .map((edges) => simpleGraph(order, edges)),
  )
  .filter(isPlanar);

/** Up to 10 by 10 nodes, with about three edges in four. */
const side = fc.integer({ min: 1, max: 10 });
const grids = fc
  .tuple(side, side, fc.array(fc.tuple(fc.nat(3), weight), { minLength: 200, maxLength: 200 }))
  .map(([rows, columns, slots]) => {
    const edges = slots.flatMap(([keep, weight], slot) => {
      const [row, column, down] = [Math.floor(slot / 20), (slot >> 1) % 10, slot % 2];
      const node = row * columns + column;
      const isEdge = keep > 0 && row + down < rows && column + 1 - down < columns;
      return isEdge ? [[node, node + (down ? columns : 1), weight]] : [];
    });
    return simpleGraph(rows * columns, edges);
  });

/** The pairs of points that are sides of Delaunay triangles, by the method of Bowyer and Watson. */
function delaunayPairs(given) {
  const points = [...given, [-1e7, -1e7], [1e7, -1e7], [0, 1e7]];
  const encircles = (corners, [x, y]) => {
    const [a, b, c] = corners.map((corner) => [points[corner][0] - x, points[corner][1] - y]);
    const term = (p, q, r) => (p[0] * p[0] + p[1] * p[1]) * (q[0] * r[1] - q[1] * r[0]);
    return term(a, b, c) + term(b, c, a) + term(c, a, b) > 0;
  };
  const sidesOf = (triangles) =>
    triangles.flatMap(([a, b, c]) => [
      [a, b],
      [b, c],
      [c, a],
    ]);
  let triangles = [range(3).map((corner) => given.length + corner)];
  given.forEach((point, node) => {
    const broken = triangles.filter((corners) => encircles(corners, point));
    const sides = sidesOf(broken);
    const rim = sides.filter(([a, b]) => !sides.some(([c, d]) => a === d && b === c));
    triangles = [
      ...triangles.filter((corners) => !broken.includes(corners)),
      ...rim.map((ends) => [...ends, node]),
    ];
  });
  return sidesOf(triangles).filter((ends) => Math.max(...ends) < given.length);
}

const coordinate = fc.noBias(fc.nat(100_000));
const delaunay = fc
  .array(fc.tuple(coordinate, coordinate, weight), { maxLength: 100, size: 'max' })
  .map((points) =>
    simpleGraph(
      points.length,
      delaunayPairs(points).map(([u, v]) => [u, v, 1 + ((points[u][2] + points[v][0]) % 20)]),
    ),
  )
  .filter(isPlanar);

const edgeAttributes = fc.record({ weight });

export const generators = {
  'anyPlanarGraph({ weights: true })': anyPlanarGraph({ weights: true }),
  'anyPlanarGraph()': anyPlanarGraph({ edgeAttributes }),
  "anyPlanarGraph({ size: 'xsmall' })": anyPlanarGraph({ size: 'xsmall', edgeAttributes }),
  'planarGraph({ maxNodes: 100 })': planarGraph({ maxNodes: 100, edgeAttributes }),
  'planarGraph()': planarGraph({ edgeAttributes }),
  "planarGraph({ edges: 'any' })": planarGraph({ edges: 'any', edgeAttributes }),
  'Delaunay triangulations': delaunay,
  grids,
  'arrays of pairs, filtered': pairs,
};
