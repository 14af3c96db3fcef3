import { graphOf, isPlanar, parse, sample, serialize } from 'fast-check-planar';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { completeGraph } from '../../support/files.js';
import { onEachGraph } from '../../support/fake-child.js';
import { runOn } from '../../support/programs.js';
import { scratchFolder } from '../../support/scratch.js';

jest.mock('../../../src/cli/programs/child.js', () => jest.requireActual('../../support/fake-child.js'));

const folder = scratchFolder();
const SHRINK = 'shrink - --keep-alive';
const K6 = serialize(completeGraph(6), 'graph6');
const refusesClaws = onEachGraph("if (degrees.some((degree) => degree > 2)) return 'a claw'");

test('a file with named nodes shrinks, and stays as it was', async () => {
  const file = join(folder, 'roads.csv');
  const text = 'source,target\nAda,Bo\nBo,Cy\nCy,Ada\nCy,Di\nDi,Ed\n';
  writeFileSync(file, text);
  const { code, out, err } = await runOn(['shrink', '--keep-alive', file, '--one-based'], refusesClaws);
  expect([code, out, readFileSync(file, 'utf8')]).toEqual([1, '4 3\n1 2\n1 3\n1 4\n', text]);
  expect(err).toContain('Shrunk from 5 nodes and 5 edges to 4 nodes and 3 edges');
});

test('what it printed is read back as the same graph', async () => {
  const graph = '4 3\n0 1\n0 2\n0 3\n';
  expect(await runOn(SHRINK, refusesClaws, graph)).toMatchObject({
    out: graph,
    err: expect.stringContaining('The graph has 4 nodes and 3 edges.'),
  });
});

test('of several graphs it takes the first that fails', async () => {
  const { err } = await runOn(SHRINK, refusesClaws, `Bw\n${K6}`);
  expect(err).toContain('Failed on graph 1 of standard input');
});

test('weights and terminals stay, since the program reads them', async () => {
  const graph = sample('planar', { nodes: 12, connectivity: 1, weights: true, terminals: 2, seed: 1 });
  const program = onEachGraph("if (m > 0) return 'an edge'");
  const input = serialize(graph, 'json');
  expect((await runOn(SHRINK, program, input)).out).toMatch(/^2 1\n0 1 0\n(0 1|1 0)\n$/);
  expect((await runOn(`${SHRINK} --keep positive`, program, input)).out).toMatch(/^2 1\n0 1 1\n/);
});

test('--keep holds it to what the program assumes', async () => {
  const program = onEachGraph("if (n > 3) return 'large'");
  expect((await runOn(`${SHRINK} --keep connected,biconnected`, program, K6)).out).toMatch(/^4 4\n/);
});

test('with --check, it keeps to graphs that have an answer', async () => {
  const { out } = await runOn(`${SHRINK} --check kuratowski`, onEachGraph('return []'), K6);
  expect(out).toMatch(/^(5 10|6 9)\n/);
});

test('--min-nodes is kept', async () => {
  expect((await runOn(`${SHRINK} --min-nodes 3`, onEachGraph('exit(1)'), K6)).out).toBe('3 0\n');
});

test('a planar graph stays planar, since no answer is right on K5', async () => {
  const input = serialize(sample('triangulation', { nodes: 9, seed: 1 }), 'graph6');
  const program = onEachGraph("if (degrees.filter((degree) => degree > 3).length > 4) return 'dense'");
  expect(isPlanar(parse((await runOn(SHRINK, program, input)).out, 'plain')[0])).toBe(true);
});

test('with --check min-cut, a crash keeps a graph that has a cut, and a lack of weights is named', async () => {
  const { out, err } = await runOn(`${SHRINK} --check min-cut`, onEachGraph('exit(1)'), K6);
  expect(out).toBe('2 1\n0 1\n');
  expect(err).toContain('The graph has no weights');
});

test('a crash keeps its site, unless --match says what to keep', async () => {
  const program = onEachGraph("warn(`a: a.c:${n > 3 ? 20 : 10}: main: Assertion 'x' failed.`); exit(1)");
  expect((await runOn(SHRINK, program, K6)).out).toBe('4 0\n');
  expect((await runOn(`${SHRINK} --match failed`, program, K6)).out).toBe('0 0\n');
});

test.each([
  ['', serialize(graphOf(2, [[0, 1]]), 'graph6'), 'the program does not fail on standard input'],
  [' --keep planar', K6, 'for --keep planar a graph must be planar'],
  [' --min-nodes 7', K6, 'for --min-nodes 7 a graph must have 7 nodes or more'],
  [' --check drawing', K6, 'for --check drawing a graph must be planar'],
])('shrink%s exits with 2', async (flags, input, message) => {
  const ran = await runOn(SHRINK + flags, refusesClaws, input);
  expect(ran).toMatchObject({ code: 2, out: '', err: expect.stringContaining(message) });
});
