import { count } from 'fast-check-planar';
import { range } from '../../support/brute-force.js';
import counts from '../../support/counts.json';
import { graphVariants, treeKinds, treeWeights } from '../../support/thin-graphs.js';

const treeCounts = (constraints, sizes: number[]) =>
  sizes.map((nodes) => Number(count('tree', { ...constraints, nodes })));

test.each(graphVariants)('counts %s graphs with %j as brute force does', (family, constraints) => {
  const { connectivity, labeled = true } = constraints;
  const known = counts[`${family}/${connectivity}`][labeled ? 'labeled' : 'unlabeled'];
  const expected = range(10).map((nodes) => BigInt(known[nodes] ?? +(nodes === 0 && connectivity === 0)));
  expect(range(10).map((nodes) => count(family, { ...constraints, nodes }))).toEqual(expected);
});

describe('the series of Bodirsky, Fusy, Kang and Vigerske', () => {
  test('for free trees, which agrees with the formula of Otter', () => {
    const rooted = range(41).map((nodes) => count('tree', { nodes, labeled: false, rooted: true }));
    expect(rooted.slice(1, 10).map(Number)).toEqual([1, 1, 2, 4, 9, 20, 48, 115, 286]);
    for (const nodes of range(41)) {
      const pairs = range(nodes + 1).reduce((sum, size) => sum + rooted[size] * rooted[nodes - size], 0n);
      const otter = rooted[nodes] - (pairs - (rooted[nodes / 2] ?? 0n)) / 2n;
      expect(count('tree', { nodes, labeled: false })).toBe(otter);
    }
  });

  test('for plane trees', () => {
    const expected = [1, 1, 1, 2, 3, 6, 14, 34, 95, 280, 854, 2694, 8714];
    const sizes = expected.map((_, edges) => edges + 1);
    expect(treeCounts({ labeled: false, plane: true }, sizes)).toEqual(expected);
  });

  test('for trees with degrees 1 and 3', () => {
    const expected = [1, 1, 1, 1, 2, 2, 4, 6, 11, 18, 37, 66, 135, 265, 552, 1132];
    const sizes = expected.map((_, inner) => 2 * inner + 2);
    expect(treeCounts({ labeled: false, degrees: [1, 3] }, sizes)).toEqual(expected);
  });
});

test('counts labeled trees as Cayley does, far past what a double holds', () => {
  expect(count('tree', { nodes: 150 })).toBe(150n ** 148n);
});

describe.each(treeKinds)('trees with %j', (kind) => {
  const lists = [undefined, [0], [1], [2, 3], [0, 1, 2], [1, 3], [1, 2, 4], [6, 1, 3, 3]];
  test.each(lists.map((degrees) => [degrees]))('and degrees %j are as many as a listing has', (degrees) => {
    const sizes = [1, 2, 3, 4, 5, 6, 7];
    const listed = sizes.map((nodes) => [...treeWeights({ ...kind, degrees, nodes }).values()]);
    const expected = listed.map((weights) => Math.round(weights.reduce((sum, weight) => sum + weight, 0)));
    expect(treeCounts({ ...kind, degrees }, [0, ...sizes])).toEqual([0, ...expected]);
  });
});

test('refuses sizes past its limits at once', () => {
  expect(() => count('cactus', { nodes: 1001 })).toThrow('Use at most 1000 nodes');
  expect(() => count('tree', { nodes: 1001 })).toThrow('Use at most 1000 nodes');
  expect(() => count('tree', { nodes: 301, degrees: [1, 3] })).toThrow('with degrees. Use at most 300 nodes');
});
