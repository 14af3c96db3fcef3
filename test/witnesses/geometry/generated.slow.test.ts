import * as fc from 'fast-check';
import { anyPlanarGraph, facesOf, regionsOf } from 'fast-check-planar';
import { counterexampleOf } from '../../support/shrinking.js';

test('the areas of the regions of a connected drawing add up to that inside its outer boundary', () => {
  const property = fc.property(anyPlanarGraph({ positions: true, connectivity: 1 }), (graph) => {
    const at = (node) => ['x', 'y'].map((axis) => BigInt(graph.getNodeAttribute(node, axis)));
    const twiceAreaOf = (walk) =>
      walk.map(at).reduce((sum, [x, y], place, points) => {
        const [lastX, lastY] = points.at(place - 1);
        return sum + (lastX - x) * (lastY + y);
      }, 0n);
    // Only the outer face is walked clockwise.
    const [outer = 0n, ...others] = facesOf(graph, { positions: true })
      .map(twiceAreaOf)
      .filter((area) => area < 0n);
    const total = regionsOf(graph).reduce((sum, { area }) => sum + area, 0);
    expect(others).toEqual([]);
    expect(Math.abs(2 * total + Number(outer))).toBeLessThanOrEqual(Number(-outer) * 2 ** -45);
  });
  fc.assert(property, { numRuns: 500 });
});

test.each([...Array(20).keys()])(
  '"no region has a hole" ends at two small triangles, from seed %d',
  (seed) => {
    const hasNoHole = (graph) => regionsOf(graph).every(({ holes }) => holes.length === 0);
    const property = fc.property(anyPlanarGraph({ positions: true }), hasNoHole);
    const [graph] = counterexampleOf(property, { seed, numRuns: 100 });
    expect([graph.size, ...regionsOf(graph).map(({ boundary }) => boundary.length)]).toEqual([6, 3, 3]);
    expect(graph.filterNodes((_node, { x, y }) => Math.max(Math.abs(x), Math.abs(y)) > 20)).toEqual([]);
  },
);
