import * as fc from 'fast-check';
import { checkEmbedding, dualOf, embeddingOf, facesOf, graphOf, regionsOf } from 'fast-check-planar';
import { range } from '../../support/brute-force.js';
import { areaOf, placeIn, planeDrawings, sidesOf } from '../../support/geometry.js';
import { graphFrom, written } from '../../support/keyed-graphs.js';

function componentsOf(order, pairs) {
  let labels = range(order);
  for (const [a, b] of pairs) labels = labels.map((label) => (label === labels[a] ? labels[b] : label));
  return new Set(labels).size;
}

test('regions are as many as Euler says, bounded by simple cycles, and cut by no cycle', () => {
  let holeCount = 0;
  const property = fc.property(planeDrawings, ({ order, pairs, points }) => {
    const graph = graphFrom({ order, pairs });
    const regions = regionsOf(graph, points);
    const components = componentsOf(order, pairs);
    expect(regions).toHaveLength(pairs.length - order + components);

    const ringOf = (cycle) => cycle.map((node) => points[node]);
    const middleOf = ([a, b]) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const isOnCycle = (pair) =>
      componentsOf(
        order,
        pairs.filter((other) => other !== pair),
      ) === components;
    const middles = pairs.filter(isOnCycle).map((pair) => middleOf(ringOf(pair)));
    const darts = regions.flatMap(({ boundary, holes }) => [boundary, ...holes].flatMap(sidesOf));
    expect(new Set(darts.map(String)).size).toBe(darts.length);
    expect(darts.every(([a, b]) => graph.hasEdge(a, b))).toBe(true);
    for (const { boundary, holes, area } of regions) {
      const [outer, inner] = [ringOf(boundary), holes.map(ringOf)];
      const isInside = (point) =>
        placeIn(outer, point) > 0 && inner.every((hole) => placeIn(hole, point) < 0);
      expect({
        isSimple: [boundary, ...holes].every((cycle) => new Set(cycle).size === cycle.length),
        turns: area > 0 && inner.every((hole) => areaOf(hole) < 0),
        holdsHoles: inner.flatMap(sidesOf).every((side) => placeIn(outer, middleOf(side)) > 0),
        isWhole: !middles.some(isInside),
        area,
      }).toEqual({
        isSimple: true,
        turns: true,
        holdsHoles: true,
        isWhole: true,
        area: inner.reduce((sum, hole) => sum + areaOf(hole), areaOf(outer)),
      });
      holeCount += holes.length;
    }
  });
  fc.assert(property, { numRuns: 300, unbiased: true });
  expect(holeCount).toBeGreaterThan(50);
});

test('the embedding of a drawing goes by angle, and stays planar with loops and parallel edges', () => {
  const property = fc.property(planeDrawings, fc.array(fc.nat(), { maxLength: 5 }), (drawing, repeats) => {
    const { order, pairs, points: positions } = drawing;
    fc.pre(order > 0);
    const simple = graphFrom(drawing);
    for (const [node, around] of embeddingOf(simple, { positions })) {
      const bearingOf = (other) => {
        const angle = Math.atan2(...[0, 1].map((axis) => positions[other][axis] - positions[node][axis]));
        return angle < 0 ? angle + 2 * Math.PI : angle;
      };
      const clockwise = simple.neighbors(node).sort((a, b) => bearingOf(a) - bearingOf(b));
      expect(` ${[...clockwise, ...clockwise].join(' ')} `).toContain(` ${around.join(' ')} `);
    }

    const extra = repeats.map((pick) => {
      const [a, b] = pairs[pick % pairs.length];
      return [
        [a, b],
        [b, a],
        [a, a],
      ][pick % 3];
    });
    const graph = graphFrom({ order, pairs: [...pairs, ...extra] });
    const embedding = embeddingOf(graph, { positions, by: 'edge' });
    expect(checkEmbedding(graph, embedding)).toBeUndefined();
    expect(facesOf(graph, { positions })).toEqual(facesOf(graph, { embedding }));
    expect(dualOf(graph, { positions }).export()).toEqual(dualOf(graph, { embedding }).export());
    expect(regionsOf(graph, positions)).toEqual(regionsOf(simple, positions));
  });
  fc.assert(property, { numRuns: 80 });
});

// prettier-ignore
describe('known drawings', () => {
  const big = [[0, 0], [12, 0], [0, 12]];
  const textOf = (regions) =>
    regions.map(({ boundary, holes, area }) => [...[boundary, ...holes].map((cycle) => cycle.join('')), area].join(' '));

  test.each([
    ['parallel edges', '01 12 12 02', big, ['012 72']],
    ['a dangling edge and a loop', '01 12 02 03 33', [...big, [1, 1]], ['012 72']],
    ['an island', '01 12 02 34 45 53', [...big, [1, 1], [3, 1], [1, 3]], ['012 354 70', '345 2']],
    ['an island on a bridge', '01 12 02 34 45 53 03', [...big, [1, 1], [3, 1], [1, 3]], ['012 354 70', '345 2']],
    ['a hole that touches', '01 12 02 03 34 40', [...big, [3, 1], [1, 3]], ['012 043 68', '034 4']],
    ['holes that touch each other', '01 12 02 34 45 53 46 67 74', [...big, [1, 1], [3, 1], [1, 3], [5, 1], [5, 3]], ['012 354 476 68', '345 2', '467 2']],
    ['a tree', '01 12', big, []],
  ])('%s', (_name, edges, positions, regions) => {
    expect(textOf(regionsOf(written(edges), positions))).toEqual(regions);
  });

  const triangle = written('01 12 20');
  const far = 2 ** 52;

  test.each([
    [[[far, far], [far + 1, far], [0, 1]].map(([x, y]) => [x, y - far]), (far - 1) / 2],
    [[[0, 0], [far, far - 1], [far + 1, far]], 0.5],
    [[[0, 0], [2 ** 600, 0], [0, 2 ** -1000]], 2 ** -401],
    [[[0, 0], [0.5, 0], [0, 0.25]], 0.0625],
  ])('the area of %j is exact', (positions, area) => {
    expect(regionsOf(triangle, positions).map((region) => region.area)).toEqual([area]);
  });

  test('angles that atan2 cannot tell apart are ordered', () => {
    const at = (...ends) => embeddingOf(written('01 02 03'), { positions: [[0, 0], ...ends, [-1, 0]] }).get('0');
    expect(at([far + 1, far], [far, far - 1])).toEqual(['1', '2', '3']);
    expect(at([far, far - 1], [far + 1, far])).toEqual(['1', '3', '2']);
  });

  test('the attributes x and y serve as positions', () => {
    const graph = graphOf(3, [[0, 1], [1, 2], [2, 0]], { nodeAttributes: big.map(([x, y]) => ({ x, y })) });
    expect(textOf(regionsOf(graph))).toEqual(['012 72']);
    expect(facesOf(graph, { positions: true })).toEqual([['0', '1', '2'], ['1', '0', '2']]);
  });

  test('a drawing that is not plane, or none, is an error', () => {
    const [graph, positions] = [written('01 23'), [[0, 0], [2, 2], [0, 2], [2, 0]]];
    expect(() => regionsOf(graph, positions)).toThrow(/^regionsOf: the drawing cannot be used.* crosses/);
    expect(() => dualOf(graph, { positions })).toThrow(/^dualOf: .* crosses/);
    expect(() => regionsOf(graph)).toThrow('generate the graph with positions: true');
    expect(() => embeddingOf(graph, new Map())).toThrow('pass a drawing as { positions }');
    expect(() => facesOf(graph, { positions, embedding: {} })).toThrow('embedding does not go with positions');
  });
});
