import * as fc from 'fast-check';
import { checkLayout, graphOf } from 'fast-check-planar';
import { polylineDrawings, same, stepsOf } from '../../support/geometry.js';
import { graphFrom } from '../../support/keyed-graphs.js';

/** Clips the segment to the open box, axis by axis. */
function passesThrough([from, to], center, size) {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const [offset, step] = [center[axis] - from[axis], to[axis] - from[axis]];
    if (step === 0 && Math.abs(offset) >= size[axis] / 2) return false;
    if (step === 0) continue;
    const times = [-1, 1].map((side) => (offset + (side * size[axis]) / 2) / step);
    [enter, leave] = [Math.max(enter, Math.min(...times)), Math.min(leave, Math.max(...times))];
  }
  return enter < leave;
}

const boxesOf = (points, sizes, anchor?) =>
  points.map(([x, y], node) => {
    const [width, height] = sizes[node];
    return anchor === 'corner'
      ? { x: x - width / 2, y: y - height / 2, width, height }
      : { x, y, width, height };
  });

test('overlaps are found as by trying all pairs, also of boxes without width or height', () => {
  const box = fc.tuple(fc.tuple(fc.nat(12), fc.nat(12)), fc.tuple(fc.nat(5), fc.nat(5)));
  const anchors = fc.constantFrom('center', 'corner');
  const property = fc.property(
    fc.array(box, { maxLength: 40, size: 'max' }),
    anchors,
    fc.nat(2),
    (all, anchor, tolerance) => {
      const reach = (size) => Math.max(0, size - tolerance) / 2;
      const clash = ([a, sizeA], [b, sizeB]) =>
        same(a, b) ||
        [0, 1].every((axis) => Math.abs(a[axis] - b[axis]) < reach(sizeA[axis]) + reach(sizeB[axis]));
      const judge = (list) =>
        checkLayout(
          graphOf(list.length, []),
          boxesOf(
            list.map(([at]) => at),
            list.map(([, size]) => size),
            anchor,
          ),
          { anchor, tolerance },
        );
      const apart = [];
      for (const next of all) {
        const fits = !apart.some((other) => clash(other, next));
        if (fits !== (judge([...apart, next]) === undefined)) return false;
        if (fits) apart.push(next);
      }
      return true;
    },
  );
  fc.assert(property, { numRuns: 80 });
});

test('edges through boxes are found as by clipping each to each', () => {
  const verdicts = [0, 0];
  const sizes = fc.array(fc.tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 4 })), {
    minLength: 5,
  });
  const property = fc.property(
    polylineDrawings(12),
    sizes,
    fc.constantFrom(0, 0.5),
    (drawing, sizes, tolerance) => {
      const { points, pairs, routes, bends } = drawing;
      const [graph, boxes] = [graphFrom(drawing), boxesOf(points, sizes)];
      fc.pre(pairs.length > 0 && points.length > 2 && checkLayout(graph, boxes, { tolerance }) === undefined);
      const cuts = (step, node) =>
        passesThrough(
          step,
          points[node],
          sizes[node].map((size) => size - 2 * tolerance),
        );
      const isCut = routes.some((route, edge) =>
        points.some(
          (_, node) => !pairs[edge].includes(node) && stepsOf(route).some((step) => cuts(step, node)),
        ),
      );
      verdicts[+isCut]++;
      return isCut === (checkLayout(graph, boxes, { bends, tolerance }) !== undefined);
    },
  );
  fc.assert(property, { numRuns: 500, unbiased: true });
  expect(Math.min(...verdicts)).toBeGreaterThan(75);
});

const at = (x, y, width = 10, height = 10) => ({ x, y, width, height });

test.each([
  ['down', 0, 20],
  ['up', 0, -20],
  ['left', -20, 0],
  ['right', 20, 0],
])('an arc that points %s has only that flow, whatever the tolerance', (way, x, y) => {
  // prettier-ignore
  const graph = graphOf(2, [[0, 1], [1, 1], [1, 0]], { directed: [true, true, false] });
  const flows = ['down', 'up', 'left', 'right'].filter(
    (flow) => checkLayout(graph, [at(0, 0), at(x, y)], { flow, tolerance: 1 }) === undefined,
  );
  expect(flows).toEqual([way]);
});

// prettier-ignore
test.each([
  [[at(0, 0), at(0, 40), at(9, 0)], {}, "In the layout, the box of node '0' (x -5 to 5, y -5 to 5) overlaps the box of node '2' (x 4 to 14, y -5 to 5)."],
  [[at(0, 0), at(0, 40), at(9, 0)], { tolerance: 1 }, undefined],
  [[at(0, 0), at(0, 40), at(0, 20)], {}, undefined],
  [[at(0, 0), at(0, 40), at(0, 20)], { bends: {} }, "In the layout, edge 'e0' ('0' to '1') passes through the box of node '2' (x -5 to 5, y 15 to 25), between (0, 0) and (0, 40)."],
  [[at(0, 0), at(0, 40), at(0, 20)], { bends: { e0: [[5, 10], [5, 30]] } }, undefined],
  [[at(0, 0), at(0, 40), at(0, 20)], { flow: 'up' }, "In the layout, edge 'e0' ('0' to '1') does not point up: it goes from (0, 0) to (0, 40)."],
  [[at(0, 0), at(0, 40)], {}, "The layout lacks node '2'."],
  [[at(0, 0), at(0, 40), at(NaN, 0)], {}, "The box of node '2' has x: NaN, which must be a finite number."],
  [[at(0, 0), at(0, 40), at(0, 20, -1)], {}, "The box of node '2' has width: -1, which must be a finite number of 0 or more."],
  [[at(0, 0), at(0, 40), [0, 20]], {}, "The box of node '2' must be { x, y, width, height }, but is [0, 20]."],
  [[at(0, 0), at(0, 40), at(1.7e308, 0, 1e308)], {}, "The box of node '2' reaches past the largest number."],
])('%j with %j gives: %s', (boxes, options, fault) => {
  expect(checkLayout(graphOf(3, [[0, 1]], { directed: true }), boxes, options)).toBe(fault);
});

test('wrong options are errors', () => {
  const check = (options) => () => checkLayout(graphOf(0, []), [], options);
  expect(check({ flow: 'TB' })).toThrow("checkLayout: flow must be 'down', 'up', 'left' or 'right'");
  expect(check({ tolerance: -1 })).toThrow('tolerance must be a finite number of 0 or more');
  expect(check({ anchor: 'top' })).toThrow("anchor must be 'center' or 'corner'");
});
