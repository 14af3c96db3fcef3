import * as fc from 'fast-check';
import { checkDrawing, drawingOf, sample } from 'fast-check-planar';
import { multigraphs, range } from '../../support/brute-force.js';
import { graphFrom, written } from '../../support/keyed-graphs.js';

/** Tries all pairs, on small integers. */
function isPlane(pairs, points) {
  const area = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const isInside = (a, b, c) =>
    area(a, b, c) === 0 && (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) < 0;
  const splits = ([a, b], [c, d]) => area(a, b, c) * area(a, b, d) < 0;
  const segments = pairs.map((pair) => pair.map((node) => points[node]));
  return (
    new Set(points.map(String)).size === points.length &&
    !segments.some(([a, b]) => points.some((point) => isInside(a, b, point))) &&
    !segments.some((one) => segments.some((other) => splits(one, other) && splits(other, one)))
  );
}

test('drawings on a tiny grid, full of collinear points, are judged as by trying all pairs', () => {
  const grid = range(25).map((cell) => [cell % 5, Math.floor(cell / 5)]);
  const scales = fc.constantFrom(1, 1, -0.125, 2 ** 600, 2 ** -1070);
  fc.assert(
    fc.property(
      multigraphs(9, 1),
      fc.shuffledSubarray(grid, { minLength: 9 }),
      scales,
      (graph, all, scale) => {
        const points = all.slice(0, graph.order);
        const fault = checkDrawing(
          graphFrom(graph),
          points.map(([x, y]) => [x * scale, y * scale]),
        );
        expect(fault === undefined).toBe(isPlane(graph.pairs, points));
      },
    ),
    { numRuns: 2000 },
  );
});

test('so are right drawings in which one node was moved', () => {
  const verdicts = range(200).map((index) => {
    const graph = sample('planar', { nodes: 14, seed: 'moved', index });
    const points = Object.values(drawingOf(graph)).map(({ x, y }) => [x, y]);
    points[0] = [points[0][0] + (index % 5) - 2, points[0][1] + (index % 7) - 3];
    const isAccepted = checkDrawing(graph, points) === undefined;
    expect(isAccepted).toBe(
      isPlane(
        graph.edges().map((edge) => graph.extremities(edge)),
        points,
      ),
    );
    return isAccepted;
  });
  expect(new Set(verdicts).size).toBe(2);
});

test('a node that misses an edge by less than rounding is not on it', () => {
  const at = (y) =>
    checkDrawing(written('01 22'), [
      [0.5, y],
      [24, 24],
      [12, 12],
    ]);
  expect(at(0.5 + 2 ** -53)).toBeUndefined();
  expect(at(0.5)).toMatch(/node '2' lies on edge 'e0'/);
});

// prettier-ignore
test.each([
  ['01 23', [[0, 0], [2, 2], [0, 2], [2, 0]], /edge 'e[01]' \(.*\) crosses edge 'e[01]'/],
  ['01 23', [[0, 0], [0, 2], [0, 1], [0, 3]], "In the drawing, node '2' lies on edge 'e0' ('0' to '1')."],
  ['01 02', [[0, 0], [2, 0], [1, 0]], "In the drawing, node '2' lies on edge 'e0' ('0' to '1')."],
  ['01', [[0, 1], [-0, 1]], "The drawing puts both node '0' and node '1' at (0, 1)."],
  ['01', [[0, 1]], "The drawing lacks node '1'."],
  ['01', [[0, 1], { x: NaN, y: 1 }], "The position of node '1' is (NaN, 1), but must be two finite numbers."],
  ['01', [[0, 1], { x: '1' }], "The position of node '1' is ('1', undefined), but must be two finite numbers."],
  ['01', [[0, 1], [1, 2, 3]], "The position of node '1' must be { x, y } or [x, y], but is [1, 2, 3]."],
  ['01', [[0, 1], null], "The position of node '1' must be { x, y } or [x, y], but is null."],
  ['01', undefined, 'The drawing must be a Map or a plain object by node, but is undefined.'],
])('the fault is named: %s at %j', (edges, positions, fault) => {
  expect(checkDrawing(written(edges), positions)).toMatch(fault);
});
