import { checkLayout, crossingsOf, graphOf, regionsOf } from 'fast-check-planar';
import { range } from '../../support/brute-force.js';

const matching = (edges) =>
  graphOf(
    2 * edges,
    range(edges).map((edge) => [2 * edge, 2 * edge + 1]),
  );

test('20,000 nested triangles each have the next as their hole', () => {
  const count = 20_000;
  const edges = range(3 * count).map((node) => [node, node % 3 === 2 ? node - 2 : node + 1]);
  const positions = range(count).flatMap((ring) =>
    [
      [-1, -1],
      [2, -1],
      [-1, 2],
    ].map((corner) => corner.map((value) => value * (ring + 1))),
  );
  const regions = regionsOf(graphOf(3 * count, edges), positions);
  expect(regions.map(({ area, holes }) => [area, holes.length])).toEqual(
    range(count).map((ring) => [4.5 * (2 * ring + 1), Math.min(ring, 1)]),
  );
});

test('one crossing among 50,000 edges is found', () => {
  const positions = range(100_000).map((node) => [node % 2, node >> 1]);
  [positions[1], positions[3]] = [positions[3], positions[1]];
  expect(crossingsOf(matching(50_000), positions)).toEqual([['e0', 'e1']]);
});

test('too many crossings are refused', () => {
  const positions = range(3000).map((node) => (node % 2 ? [1, -node] : [0, node]));
  expect(() => crossingsOf(matching(1500), positions)).toThrow('more than 1,000,000 pairs of edges cross');
});

test('a search that would take too long is refused', () => {
  // Every edge runs along the sides of all the boxes.
  const graph = graphOf(
    10_000,
    range(10_000).map(() => [0, 9999]),
    { multi: true },
  );
  const boxes = range(10_000).map((node) => ({ x: node, y: node % 9999 && 1, width: 1, height: 2 }));
  expect(() => checkLayout(graph, boxes, { bends: {} })).toThrow('past the limit of 50,000,000 steps');
});
