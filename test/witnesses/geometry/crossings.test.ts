import * as fc from 'fast-check';
import { checkDrawing, crossingsOf, graphOf } from 'fast-check-planar';
import { range } from '../../support/brute-force.js';
import { commonPoints, isOn, polylineDrawings, same, stepsOf } from '../../support/geometry.js';
import { graphFrom, written } from '../../support/keyed-graphs.js';

function crossingsByAllPairs({ pairs, points, routes }) {
  const isDrawn = (edge) => routes[edge].length > 1 || pairs[edge][0] !== pairs[edge][1];
  const piecesOf = (edge) =>
    stepsOf(routes[edge].length > 1 ? routes[edge] : [...routes[edge], ...routes[edge]]);
  const turns = (point, at, route) =>
    !route[at - 1] || !route[at + 1] || !isOn([route[at - 1], route[at + 1]], point);
  const courseOf = (edge) => [pairs[edge][0], ...routes[edge].filter(turns).map(String), pairs[edge][1]];
  const cross = (edge, other) => {
    const isOneRoute = [courseOf(other), courseOf(other).reverse()].some(
      (course) => course.join(' ') === courseOf(edge).join(' '),
    );
    const shared = pairs[edge].filter((node) => pairs[other].includes(node));
    const common = piecesOf(edge).flatMap((a) => piecesOf(other).flatMap((b) => commonPoints(a, b)));
    return !isOneRoute && common.some((point) => !shared.some((node) => same(points[node], point)));
  };
  const edges = range(pairs.length).filter(isDrawn);
  return edges.flatMap((edge) =>
    edges.filter((other) => other > edge && cross(edge, other)).map((other) => [`e${edge}`, `e${other}`]),
  );
}

function isPlane(drawing) {
  const { points, pairs, routes } = drawing;
  const isSimple = (route, edge) =>
    stepsOf(route).every((a, first, steps) =>
      steps.slice(first + 1).every((b, gap) => {
        const closes = first === 0 && gap === steps.length - 2 && pairs[edge][0] === pairs[edge][1];
        return commonPoints(a, b).every((at) => (gap === 0 && same(at, a[1])) || (closes && same(at, a[0])));
      }),
    );
  const avoidsNodes = (route, edge) =>
    points.every(
      (point, node) => pairs[edge].includes(node) || !stepsOf(route).some((step) => isOn(step, point)),
    );
  return (
    new Set(points.map(String)).size === points.length &&
    routes.every(isSimple) &&
    routes.every(avoidsNodes) &&
    crossingsByAllPairs(drawing).length === 0
  );
}

test('polylines on a tiny grid are judged as by trying all pairs, at any scale', () => {
  const verdicts = { plane: 0, crossed: 0 };
  const drawings = fc.oneof(polylineDrawings(3), polylineDrawings(6));
  const scales = fc.constantFrom(1, 1, 1, 1, 1, 1, -0.125, 2 ** 600, 2 ** -1070);
  const property = fc.property(drawings, scales, (drawing, scale) => {
    const scaled = (points) => points.map(([x, y]) => [x * scale, y * scale]);
    const bends = new Map(Object.entries(drawing.bends).map(([key, points]) => [key, scaled(points)]));
    const [graph, positions] = [graphFrom(drawing), scaled(drawing.points)];
    const crossings = crossingsOf(graph, positions, { bends });
    const isAccepted = checkDrawing(graph, positions, { bends }) === undefined;
    expect([crossings, isAccepted]).toEqual([crossingsByAllPairs(drawing), isPlane(drawing)]);
    if (isAccepted && drawing.routes.some((route) => route.length > 2)) verdicts.plane++;
    if (crossings.length > 0) verdicts.crossed++;
  });
  fc.assert(property, { numRuns: 1500, unbiased: true });
  expect(Math.min(verdicts.plane, verdicts.crossed)).toBeGreaterThan(75);
});

test('every two chords of a convex polygon whose ends alternate are listed', () => {
  const pairs = range(12).flatMap((high) => range(high).map((low) => [low, high]));
  const parabola = range(12).map((x) => [x, x * x]);
  expect(crossingsOf(graphFrom({ order: 12, pairs }), parabola)).toHaveLength((12 * 11 * 10 * 9) / 24);
});

test('a layered layout without crossings is told from one with a crossing', () => {
  // prettier-ignore
  const graph = graphOf(11, [[0, 1], [1, 2], [3, 4], [4, 2], [0, 5], [6, 7], [7, 0], [0, 4], [5, 8], [5, 9], [5, 10]], { directed: true });
  const layered = (...layers) =>
    new Map(layers.flatMap((nodes, y) => nodes.map((node, x) => [node, { x, y }])));
  expect(crossingsOf(graph, layered([6], [7], [3, 0], [4, 1, 5], [2, 8, 9, 10]))).toEqual([]);
  expect(crossingsOf(graph, layered([6], [7], [3, 0], [1, 4, 5], [2, 8, 9, 10]))).toEqual([['e0', 'e2']]);
});

// prettier-ignore
describe('with four nodes on a square', () => {
  const [graph, square] = [written('01 23 00'), [[0, 0], [4, 0], [0, 4], [4, 4]]];

  test.each([
    [{ e0: [[2, 2]], e1: [[2, 2]] }, "In the drawing, edge 'e0' ('0' to '1') meets edge 'e1' ('2' to '3') at (2, 2)."],
    [{ e0: [[2, 4]] }, "In the drawing, edge 'e0' ('0' to '1') meets edge 'e1' ('2' to '3') at (2, 4)."],
    [{ e0: [[0, 4]] }, "In the drawing, node '2' lies on edge 'e0' ('0' to '1')."],
    [{ e0: [[3, 2], [1, 2]] }, "In the drawing, edge 'e0' ('0' to '1') crosses itself."],
    [{ e2: [[-1, 0]] }, "In the drawing, edge 'e2' ('0' to '0') meets itself at (-1, 0)."],
    [{ e9: [] }, "The bends have 'e9', which is not the key of an edge."],
    [{ e0: { x: 1, y: 1 } }, "The bends of edge 'e0' ('0' to '1') must be a list of points, but are an object."],
    [{ e0: [1, 1] }, "Bend 0 of edge 'e0' ('0' to '1') must be { x, y } or [x, y], but is 1."],
    [{ e0: [[1, 1], [NaN, 1]] }, "Bend 1 of edge 'e0' ('0' to '1') is (NaN, 1), but must be two finite numbers."],
    [{ e0: [[0, 0], [0, -1], [4, -1], [4, 0]], e1: undefined, e2: [[-1, 0], [-1, 1]] }, undefined],
  ])('the bends %j give: %s', (bends, fault) => {
    expect(checkDrawing(graph, square, { bends })).toBe(fault);
  });

  test('wrong options and positions are errors', () => {
    expect(() => checkDrawing(graph, square, new Map())).toThrow('checkDrawing: pass the bends as { bends }.');
    expect(() => checkDrawing(graph, square, { bend: {} })).toThrow('Did you mean bends?');
    expect(() => crossingsOf(graph, square, { bends: [] })).toThrow('crossingsOf: bends must be a Map');
    expect(() => crossingsOf(graph, square.slice(1))).toThrow("The drawing lacks node '3'.");
    expect(() => crossingsOf(graph, true)).toThrow("node '0' has the attributes x: undefined");
    expect(() => checkDrawing(graph, square, { bends: { e0: Array(1_000_001) } })).toThrow('1,000,001 bends are past');
  });
});
