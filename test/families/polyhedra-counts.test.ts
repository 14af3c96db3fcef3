import { count } from 'fast-check-planar';
import counts from '../support/counts.json';

/** Each figure of a nested table, after the numbers that lead to it. */
function figuresOf(table): [number[], bigint][] {
  return Object.entries(table).flatMap(([key, value]) =>
    typeof value === 'string'
      ? [[[Number(key)], BigInt(value)]]
      : figuresOf(value).map(([keys, figure]) => [[Number(key), ...keys], figure]),
  );
}

const nearTriangulations = counts['near-triangulation'].byOuterFaceThenRootDegree;

test.each([
  ['polyhedral', ['nodes'], {}, counts['planar/3'].labeled],
  ['polyhedral', ['nodes', 'edges'], {}, counts['planar/3'].labeledByEdges],
  ['c-net', ['nodes'], {}, counts['c-net'].all],
  ['c-net', ['nodes', 'outerFace'], {}, counts['c-net'].byOuterFace],
  ['c-net', ['nodes', 'edges'], {}, counts['c-net'].byEdges],
  ['triangulation', ['nodes'], {}, counts.triangulation.labeled],
  ['near-triangulation', ['nodes', 'outerFace', 'rootDegree'], {}, nearTriangulations],
  ['map', ['edges'], {}, counts['map/1'].rooted],
  ['map', ['edges'], { connectivity: 2 }, counts['map/2'].rooted],
  ['map', ['edges'], { connectivity: 2, rooted: false }, counts['map/2'].unrooted],
])('%s by %j with %j gives the published counts', (family, names, constraints, table) => {
  const figures = figuresOf(table);
  const countAt = (keys) =>
    count(family, { ...constraints, ...Object.fromEntries(names.map((name, at) => [name, keys[at]])) });
  expect(figures.length).toBeGreaterThan(5);
  expect(figures.map(([keys]) => [keys, countAt(keys)])).toEqual(figures);
});

test('near-triangulations are summed over whatever is left open', () => {
  const figures = figuresOf(nearTriangulations[9]);
  for (const outerFace of [undefined, 3, 5, 8, 9]) {
    for (const rootDegree of [undefined, 3, 6, 8, 9]) {
      const total = figures
        .filter(([[face, degree]]) => face === (outerFace ?? face) && degree === (rootDegree ?? degree))
        .reduce((sum, [, figure]) => sum + figure, 0n);
      expect(count('near-triangulation', { nodes: 9, outerFace, rootDegree })).toBe(total);
    }
  }
});

test('separate formulas agree far past the published counts', () => {
  const nodes = 20;
  let byOuterFace = 0n;
  for (let outerFace = 3; outerFace < nodes; outerFace++) byOuterFace += count('c-net', { nodes, outerFace });
  expect(byOuterFace).toBe(count('c-net', { nodes }));
  expect(count('c-net', { nodes, minEdges: 0 })).toBe(byOuterFace);
  expect(count('near-triangulation', { nodes, outerFace: 3 })).toBe(count('c-net', { nodes, edges: 54 }));
  expect(count('triangulation', { nodes })).toBe(count('polyhedral', { nodes, edges: 54 }));
});

test('sizes without a graph count 0, and the map without edges counts 1', () => {
  for (const family of ['polyhedral', 'c-net', 'triangulation', 'near-triangulation']) {
    expect([0, 3].map((nodes) => count(family, { nodes }))).toEqual([0n, 0n]);
  }
  expect(count('c-net', { nodes: 6, outerFace: 6 })).toBe(0n);
  expect(count('map', { edges: 0, connectivity: 2 })).toBe(0n);
  expect(count('map', { edges: 0 })).toBe(1n);
});

test.each([
  ['polyhedral', { nodes: 8, labeled: false }, 'no formula is known for labeled: false'],
  ['triangulation', { nodes: 8, labeled: false }, 'no formula is known for labeled: false'],
  ['map', { edges: 8, rooted: false }, 'no formula here for rooted: false'],
  ['c-net', { nodes: 8, outerFace: 3, edges: 14 }, 'edges: 14 does not go with outerFace: 3'],
  ['c-net', { nodes: 201, outerFace: 3 }, 'at most 200 nodes'],
  ['c-net', { nodes: 20_001 }, 'at most 20000 nodes'],
  ['triangulation', { nodes: 20_001 }, 'at most 20000 nodes'],
  ['near-triangulation', { nodes: 101 }, 'at most 100 nodes'],
  ['map', { edges: 20_001 }, 'at most 20000 edges'],
])('count refuses %s with %j', (family, constraints, message) => {
  expect(() => count(family, constraints)).toThrow(message);
});
