import { allGraphs, parse, serialize } from 'fast-check-planar';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recorder, runCli } from '../support/command-line.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();

test.each(['graph6', 'plain', 'json'])('writes the graphs of allGraphs in %s', async (format) => {
  const graphs = [...allGraphs('planar', { maxNodes: 7, connectivity: 2, shard: [0, 1] })];
  const { code, out } = await runCli(`list planar --max-nodes 7 --connectivity 2 --format ${format}`);
  expect([code, out]).toEqual([0, graphs.map((graph) => serialize(graph, format)).join('')]);
});

test('writes one header of planar_code', async () => {
  const { bytes } = await runCli('list polyhedral --nodes 8 --format planar_code');
  expect([bytes.lastIndexOf('>>planar_code<<'), parse(bytes).length]).toEqual([0, 257]);
});

test('the shards make up the list, and an empty one has its file too', async () => {
  const lines = [];
  for (const shard of [0, 1, 2, 3, 4]) {
    const file = join(folder, `shard-${shard}`);
    await runCli(['list', 'tree', '--nodes=5', `--shard=${shard}/5`, '--out', file]);
    lines.push(...(readFileSync(file, 'utf8').match(/.+/g) ?? []));
  }
  expect(lines.sort()).toEqual((await runCli('list tree --nodes 5')).out.match(/.+/g).sort());
  expect(lines).toHaveLength(3);
});

test('shows progress on a terminal', async () => {
  const stderr = recorder(true);
  await runCli('list tree --nodes 3', '', { stderr });
  expect(stderr.bytes().toString()).toContain('1 graph, now with 3 nodes and 2 edges…');
});

test.each([
  ['list planar', 'is required, as in --max-nodes 8.'],
  ['list map --edges 3', "'map' cannot be listed."],
  ['list planar --nodes 4 --shard 4/4', '--shard must be i/k'],
  ['list planar --nodes 12', '333,312,451'],
])('%j exits with 2', async (args, message) => {
  expect(await runCli(args)).toMatchObject({ code: 2, out: '', err: expect.stringContaining(message) });
});
