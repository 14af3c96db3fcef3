import { isPlanar, parse } from 'fast-check-planar';
import { onEachGraph } from '../../support/fake-child.js';
import { runOn } from '../../support/programs.js';

jest.mock('../../../src/cli/programs/child.js', () => jest.requireActual('../../support/fake-child.js'));

const FLAGS = '--keep-alive --seed 1 --max-nodes 14';

/** What the program knows of its graph, by brute force. */
const HELPERS = `
  const nodes = [...Array(n).keys()];
  const sidesWithout = (...gone) => {
    const sides = new Map([[nodes.find((node) => !gone.includes(node)), 0]]);
    for (const [node, side] of sides)
      for (const [u, v] of edges.flatMap(([u, v]) => [[u, v], [v, u]]))
        if (u === node && !gone.includes(v) && !sides.has(v)) sides.set(v, 1 - side);
    return sides;
  };
  const survives = (...gone) => sidesWithout(...gone).size === n - new Set(gone).size;
  const sides = sidesWithout();
  const isSimple = new Set(edges.filter(([u, v]) => u !== v).map((edge) => [...edge].sort().join())).size === m;`;

test.each([
  ['--connectivity 2', 'nodes.every((u) => survives(u))'],
  ['--connectivity 3', 'nodes.every((u) => nodes.every((v) => survives(u, v)))'],
  [
    '--connectivity 3 --max-degree 3',
    'm === 1.5 * n && nodes.every((u) => nodes.every((v) => survives(u, v)))',
  ],
  ['--max-degree 3', 'degrees.every((degree) => degree <= 3)'],
  ['--eulerian', 'degrees.every((degree) => degree % 2 === 0)'],
  ['--bipartite --connectivity 1', 'edges.every(([u, v]) => sides.get(u) + sides.get(v) === 1)'],
])('non-planar graphs keep %s, as they are drawn and as they shrink', async (flags, claim) => {
  const log = [];
  Object.assign(globalThis, { log });
  const program = onEachGraph(`${HELPERS} log.push(isSimple && ${claim}); if (log.length > 10) return 'no'`);
  const { out, err } = await runOn(`test non-planar ${flags} ${FLAGS}`, program);
  expect(log.length).toBeGreaterThan(10);
  expect(log).not.toContain(false);
  expect(err).not.toContain('stopped early');
  expect(isPlanar(parse(out, 'plain')[0])).toBe(false);
});

test('--check kuratowski takes parallel edges', async () => {
  const program = onEachGraph(`${HELPERS} return isSimple ? 'simple' : 'parallel'`);
  const { out } = await runOn(`test --check kuratowski --multi --match parallel ${FLAGS}`, program);
  expect(out).toMatch(/^(5 11|6 10)\n/);
});

test.each([
  ['--connectivity 2', 1],
  ['--max-degree 2', 0],
  ['--connectivity 2 --directed st', 0],
])('--check planarity %s has non-planar graphs if there are any', async (flags, code) => {
  const ran = await runOn(`test --check planarity ${flags} ${FLAGS}`, onEachGraph('return true'));
  expect(ran.code).toBe(code);
});

test.each([
  // OEIS A002218 and A006290.
  ['--nodes 6 --connectivity 2', 56],
  ['--max-nodes 6 --connectivity 3', 1 + 3 + 17],
  ['--nodes 6 --min-edges 13', 4],
  ['--nodes 5 --min-edges 8 --max-edges 9', 3],
])('test --all --check planarity %s runs %d graphs', async (flags, count) => {
  const ran = await runOn(`test --all --check planarity --keep-alive --match none ${flags}`, onEachGraph(''));
  expect(ran.err).toContain(`Passed all ${count} graphs.`);
});
