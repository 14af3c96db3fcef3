import * as fc from 'fast-check';
import { graphOf, isPlanar, parse, planarGraph, sample, serialize } from 'fast-check-planar';
import { regressions } from 'fast-check-planar/node';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recorder, runCli } from '../../support/command-line.js';
import { readPicture } from '../../support/picture.js';
import { onEachGraph } from '../../support/fake-child.js';
import { runOn } from '../../support/programs.js';
import { scratchFolder } from '../../support/scratch.js';

jest.mock('../../../src/cli/programs/child.js', () => jest.requireActual('../../support/fake-child.js'));

const folder = scratchFolder();
const refusesClaws = onEachGraph("if (degrees.some((degree) => degree > 2)) return 'a claw'");
const CLAW = '4 3\n0 1\n0 2\n0 3\n';

test('the program gets the graphs that sample gives, and a pass prints nothing to standard output', async () => {
  const log = join(folder, 'log');
  const program = onEachGraph(
    `fs.appendFileSync(${JSON.stringify(log)}, [[n, m], ...edges, terminals].map((row) => row.join(' ') + '\\n').join(''))`,
  );
  const ran = await runOn(
    'test --keep-alive cubic --terminals 2 --one-based --seed 5 --index 3 --runs 4',
    program,
  );
  expect(ran).toMatchObject({ code: 0, out: '', err: 'Passed 4 runs.\n' });
  const graphs = [3, 4, 5, 6].map((index) => sample('cubic', { terminals: 2, seed: 5, index }));
  expect(readFileSync(log, 'utf8')).toBe(
    graphs.map((graph) => serialize(graph, 'plain', { oneBased: true })).join(''),
  );
});

test('a failure shrinks, and its replay finds the same', async () => {
  const stderr = recorder(true);
  const { code, out } = await runOn('test --keep-alive', refusesClaws, '', { stderr });
  const err = stderr.bytes().toString();
  expect([code, out]).toEqual([1, CLAW]);
  expect(err).toMatch(/Failed on run \d+ of 100: wrong answer\.\n/);
  expect(err).toContain('shrinking: ');
  expect(err).toContain("The line must be ok, but is 'a claw'.");
  const [, flags] = /^Replay: npx fast-check-planar (.*?) -- /m.exec(err);
  const again = await runOn(flags, refusesClaws);
  const sizes = /(The graph has|Shrunk from) .*/;
  expect([again.out, sizes.exec(again.err)[0]]).toEqual([CLAW, sizes.exec(err)[0]]);
});

test('shrinking stays inside the family', async () => {
  const { out } = await runOn(
    'test triangulation --seed 1 --keep-alive',
    onEachGraph("if (n > 5) return 'large'"),
  );
  expect(out).toMatch(/^6 12\n/);
});

test('shrinking keeps the kind of failure', async () => {
  const program = onEachGraph('if (n < 4) exit(n < 3 ? 4 : 3); if (n === 5) exit(3)');
  const { out, err } = await runOn('test tree --min-nodes 2 --max-nodes 5 --seed 2 --keep-alive', program);
  expect(err).toContain(': exit code 3.');
  expect(out).toMatch(/^3 2\n/);
});

test('--match counts only the failures with that text, on either stream', async () => {
  const program = onEachGraph("if (n === 6) warn('six'); return `size ${n}`");
  const flags = 'test tree --max-nodes 8 --seed 1 --keep-alive --match';
  expect((await runOn(`${flags} ^six$`, program)).out).toMatch(/^6 5\n/);
  expect((await runOn(`${flags} e.[47]`, program)).out).toMatch(/^4 3\n/);
  expect(await runOn(`${flags} nine`, program)).toMatchObject({
    code: 0,
    err: 'Passed 100 runs. 100 failures lacked the text of --match.\n',
  });
});

test('--max-calls ends shrinking, and says so', async () => {
  const { out, err } = await runOn('test tree --nodes 20 --seed 1 --keep-alive --max-calls 0', refusesClaws);
  expect(out).toBe(serialize(sample('tree', { nodes: 20, seed: 1 }), 'plain'));
  expect(err).toContain('it reached --max-calls 0.');
});

test('--check planarity mixes in non-planar graphs, unless a family is named', async () => {
  const flags = '--check planarity --keep-alive --seed 1';
  const { out, err } = await runOn(`test ${flags} --multi`, onEachGraph('return true'));
  expect(err).toContain('The program says true, but the graph is not planar.');
  const [graph] = parse(out, 'plain');
  expect([isPlanar(graph), graph.order + graph.size]).toEqual([false, 15]);
  expect((await runOn(`test any ${flags}`, onEachGraph('return true'))).code).toBe(0);
});

test('a default of a check gives way to the format, and holds in a family sized by edges', async () => {
  const unweighted = await runOn('test --check min-cut --format graph6 --runs 0 --seed 1', ['x']);
  expect(unweighted.code).toBe(0);
  const flags = 'test map --max-edges 2 --check min-cut --keep-alive --seed 1';
  expect((await runOn(`${flags} --match lone`, onEachGraph("return n < 2 ? 'lone' : 'more'"))).code).toBe(0);
  expect((await runOn(flags, onEachGraph('return 7'))).out).toMatch(/^2 1\n/);
});

describe('files', () => {
  test('--out and --picture get the shrunk graph, and one that cannot be written hides nothing', async () => {
    const [out, picture] = ['claw.txt', 'claw.svg'].map((name) => join(folder, name));
    const flags = ['test', 'tree', '--seed=1', '--keep-alive', '--picture', picture, '--out'];
    expect((await runOn([...flags, out], refusesClaws)).err).toContain(` < ${out}\n`);
    expect(readFileSync(out, 'utf8')).toBe(CLAW);
    expect(readPicture(readFileSync(picture, 'utf8')).nodes).toHaveLength(4);
    expect(await runOn([...flags, join(out, 'x')], refusesClaws)).toMatchObject({
      code: 1,
      out: CLAW,
      err: expect.stringContaining('Not saved: cannot write'),
    });
  });

  test('--regressions shares its file with the library, and runs its cases first', async () => {
    const file = join(folder, 'claws.jsonl');
    const flags = ['test', 'tree', '--seed=1', '--keep-alive', '--regressions', file];
    const { err } = await runOn(flags, refusesClaws);
    expect(err).toContain(`Saved: ${file}, line 1\n`);
    expect(existsSync(/^Picture: (.*)/m.exec(err)[1])).toBe(true);

    const seen = [];
    const hasNoCycle = fc.property(planarGraph(), (graph) => (seen.push(graph), graph.size < graph.order));
    expect(() => fc.assert(hasNoCycle, regressions(file))).toThrow('line 2');
    expect(seen[0].export()).toEqual(
      graphOf(4, [
        [0, 1],
        [0, 2],
        [0, 3],
      ]).export(),
    );

    const before = readFileSync(file, 'utf8');
    const ran = await runOn(flags, onEachGraph("if (m >= n) return 'a cycle'"));
    expect(ran.err).toContain(`Failed on the case saved in ${file}, line 2: wrong answer.`);
    expect(readFileSync(file, 'utf8')).toBe(before);
    expect((await runOn(flags, onEachGraph(''))).err).toBe('Passed 2 saved cases and 100 runs.\n');
  });

  test('a regression file of another property is refused', async () => {
    const file = join(folder, 'numbers.jsonl');
    writeFileSync(file, '{"format":1,"arguments":[7]}\n');
    const { code, err } = await runOn(['test', '--regressions', file], ['x']);
    expect([code, err]).toEqual([
      2,
      expect.stringContaining('line 1: this was saved by a property with other'),
    ]);
  });
});

test.each([
  ['test', 'test needs a program after --'],
  ['test python3 solve.py', 'test needs a program after --'],
  ['test cube -- x', "'cube' is not a family."],
  ['test --check cut -- x', "--check must be 'planarity', "],
  ['test --match ( -- x', "--match must be a regular expression, but is '('."],
  ['test --timeout 0 -- x', '--timeout must be a number of seconds above 0'],
  ['test --check-options {} -- x', '--check-options needs --check.'],
  ['test --keep-alive -- x {}', 'does not go with {}.'],
  ['test --format graph6 --one-based -- x', '--one-based goes with --format plain'],
  ['test --format graph6 --terminals 2 -- x', 'graph6 cannot hold terminals.'],
  [
    'test --check planarity --positions --format json -- x',
    'also takes non-planar graphs, unless a family is named',
  ],
  ['test --check kuratowski --max-degree 2 -- x', 'no graph has --max-degree 2 and is not planar.'],
  [
    'test --check kuratowski --bipartite --eulerian --nodes 6 --seed 1 -- x',
    'graphs with these constraints is non-planar.',
  ],
  ['test tree --seed 1 --check kuratowski -- x', 'a graph must be non-planar, unlike run 1 of 100.'],
])('%j exits with 2, and one line', async (args, message) => {
  const { code, out, err } = await runCli(args);
  expect(err).toContain(message);
  expect([code, out, err]).toEqual([2, '', expect.stringMatching(/^fast-check-planar: .*\n$/)]);
});
