import { onEachGraph } from '../../support/fake-child.js';
import { runOn } from '../../support/programs.js';

jest.mock('../../../src/cli/programs/child.js', () => jest.requireActual('../../support/fake-child.js'));

const passes = onEachGraph('');

test('every graph runs once, over all shards', async () => {
  expect((await runOn('test --all --max-nodes 6 --keep-alive', passes)).err).toBe('Passed all 193 graphs.\n');
  let count = 0;
  for (const shard of ['0/2', '1/2']) {
    const { err } = await runOn(`test --all tree --nodes 9 --shard ${shard} --keep-alive`, passes);
    count += Number(new RegExp(`^Passed all (\\d+) graphs of shard ${shard}`).exec(err)[1]);
  }
  expect(count).toBe(47);
});

test('--check planarity takes all graphs, so the first failure is K5', async () => {
  const flags = 'test --all --check planarity --keep-alive --max-nodes';
  const { code, out, err } = await runOn(`${flags} 6`, onEachGraph('return true'));
  expect([code, out.split('\n')[0]]).toEqual([1, '5 10']);
  expect(err).toContain('Failed on graph 51, with 5 nodes and 10 edges');
  expect(err).toContain('No smaller shape failed.');
  expect((await runOn(`${flags} 4`, onEachGraph('return true'))).err).toBe('Passed all 18 graphs.\n');
});

test('--listings finds what depends on the order', async () => {
  const program = onEachGraph("if (edges.some(([u, v]) => u > v)) return 'reversed'");
  const flags = 'test --all tree --max-nodes 2 --keep-alive';
  const ran = [await runOn(flags, program), await runOn(`${flags} --listings 20`, program)];
  expect(ran.map(({ out }) => out)).toEqual(['', '2 1\n1 0\n']);
});

test('weights are drawn and shrink, and the report then claims no proof', async () => {
  const program = onEachGraph("if (m > 1 && edges.every((edge) => edge[2] >= 3)) return 'heavy'");
  const { out, err } = await runOn('test --all --max-nodes 5 --weights 3..99 --keep-alive', program);
  expect(out).toBe('3 2\n0 1 3\n0 2 3\n');
  expect(err).not.toContain('No smaller shape');
});
