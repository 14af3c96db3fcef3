import { count, graphOf, parse, sample, serialize } from 'fast-check-planar';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { optionsOf } from '../../src/families/plan.js';
import { families } from '../../src/families/registry.js';
import { recorder, runCli } from '../support/command-line.js';
import { completeGraph } from '../support/files.js';
import { readPicture } from '../support/picture.js';

const folder = mkdtempSync(join(tmpdir(), 'cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(Object.keys(families))('%s', (name) => {
  const unit = families[name].sizedBy ?? 'nodes';

  test('is sampled as the library samples it', async () => {
    const { out, code } = await runCli(
      `sample ${name} --${unit} 8 --seed 1 --index 2 --count 2 --format json --terminals 2 --directed`,
    );
    const expected = [2, 3].map((index) =>
      sample(name, { [unit]: 8, seed: 1, index, terminals: 2, directed: true }),
    );
    expect([code, out]).toEqual([0, expected.map((graph) => serialize(graph, 'json')).join('')]);
  });

  test.each(['sample', 'count'])('the help of %s says what each constraint means', async (command) => {
    const { out } = await runCli(`${command} ${name} --help`);
    expect(out).toMatch(/--(nodes|edges) VALUE +the (node|edge) count: an integer/);
    expect(out).not.toContain('undefined');
  });

  test('has a flag for each constraint', async () => {
    const flags = (await runCli(`sample ${name} --help`)).out.match(/(?<=^ {2}--)\S+/gm);
    const names = flags.map((flag) => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
    expect(names).toEqual(expect.arrayContaining(Object.keys(optionsOf(families[name]))));
  });
});

describe('sample', () => {
  test.each(['sparse6', 'planar_code', 'edgelist', 'dot', 'svg'])(
    'writes a map in %s as serialize does',
    async (format) => {
      const { bytes } = await runCli(`sample map --edges=9 --seed x --format ${format}`);
      expect(bytes).toEqual(Buffer.from(serialize(sample('map', { edges: 9, seed: 'x' }), format)));
    },
  );

  test.each([
    ['tree --unlabeled --degrees 1,3 --size -1', { labeled: false, degrees: [1, 3], size: '-1' }],
    ['multigraph --no-loops --max-edges 1e1', { loops: false, maxEdges: 10 }],
    ['planar --edges any --directed oriented', { edges: 'any', directed: 'oriented' }],
    ['planar --edges-per-node 1.5 --directed=false', { edgesPerNode: 1.5 }],
  ])('reads %s', async (args, constraints) => {
    const { out } = await runCli(`sample ${args} --seed 007 --format json`);
    expect(out).toBe(serialize(sample(args.split(' ')[0], { ...constraints, seed: '007' }), 'json'));
  });

  test('reports the seed that it chose, which gives the same graphs', async () => {
    const first = await runCli('sample planar --count 3');
    const [, seed] = /^seed: (\w+)\n$/.exec(first.err);
    expect(await runCli(`sample planar --count 3 --seed ${seed}`)).toEqual({ ...first, err: '' });
  });

  test('writes one header of planar_code to a file, which a refused request leaves alone', async () => {
    const file = join(folder, 'out');
    const args = ['sample', 'tree', '--count', '3', '--out', file];
    expect((await runCli([...args, '--format', 'planar_code'])).out).toBe('');
    expect((await runCli([...args, '--directed', '--format', 'sparse6'])).code).toBe(2);
    expect(readFileSync(file, 'latin1').lastIndexOf('>>planar_code<<')).toBe(0);
    expect(parse(readFileSync(file))).toHaveLength(3);
  });

  test('stops quietly when its reader goes away', async () => {
    const stdout = new Writable({
      write: (_chunk, _encoding, done) => done(Object.assign(new Error(), { code: 'EPIPE' })),
    });
    expect(await runCli('sample tree --seed 1 --count 1e12', '', { stdout })).toMatchObject({
      code: 0,
      err: '',
    });
  });

  test('shows progress on a terminal, and wipes it', async () => {
    const stderr = recorder(true);
    await runCli('sample tree --seed 1', '', { stderr });
    expect(stderr.bytes().toString()).toBe('\r\x1b[Ksampling graph 1 of 1…\r\x1b[K');
  });

  test('keeps binary output off a terminal', async () => {
    const { code, err } = await runCli('sample tree --format planar_code', '', { stdout: recorder(true) });
    expect([code, err]).toEqual([2, expect.stringContaining('Use --out')]);
  });
});

test('count prints every digit', async () => {
  expect((await runCli('count planar --nodes 30')).out).toBe(`${count('planar', { nodes: 30 })}\n`);
});

describe('check', () => {
  test('names the obstruction, and exits with 1', async () => {
    const { out, code } = await runCli('check -', `Bw\n${serialize(completeGraph(5), 'sparse6')}Bw`);
    expect(code).toBe(1);
    expect(out.split('\n')).toEqual([
      'graph 0: planar',
      'graph 1: not planar: a subdivision of K5 has the edges 0-1 0-2 1-2 0-3 1-3 2-3 0-4 1-4 2-4 3-4',
      'graph 2: planar',
      '',
    ]);
  });

  test('gives only the verdict on a graph that is too large for an obstruction', async () => {
    const edges = completeGraph(5).mapEdges((_edge, _attributes, source, target) => [source, target]);
    const { out, code } = await runCli('check -', serialize(graphOf(20_001, edges), 'sparse6'));
    expect([code, out]).toEqual([
      1,
      'graph 0: not planar: an obstruction is sought only up to 20000 nodes\n',
    ]);
  });

  test('reads a file in any encoding, and prints keys as text', async () => {
    const file = join(folder, 'houses.csv');
    const rows = ['a', 'b-c', '"d\ne"'].flatMap((house) =>
      ['x', 'y', 'é'].map((well) => `${house};${well}\r\n`),
    );
    writeFileSync(file, `\ufeff${rows.join('')}`, 'utf16le');
    expect((await runCli(['check', file])).out).toMatch(
      /^graph 0: not planar: .* K3,3 .* 'b-c'-é 'd\\ne'-x .*\n$/,
    );
  });

  test('answers as lines arrive, however they are cut, and counts them for its errors', async () => {
    const stdout = recorder();
    const seen = [];
    async function* stdin() {
      for (const chunk of [':B', 'f\r', '\nB', 'w\n', 'Bww\n']) {
        yield Buffer.from(chunk);
        seen.push(stdout.bytes().toString().split('\n').length - 1);
      }
    }
    const { code, err } = await runCli('check -', '', { stdin: stdin(), stdout });
    expect(seen).toEqual([0, 0, 1, 2]);
    expect([code, err]).toEqual([2, expect.stringContaining('standard input: line 3: graph6 on 3 nodes')]);
  });

  test('does not take the title of a slow edge list for graph6', async () => {
    const stdin = Readable.from(['Graphs\n', 'source,target\n', 'a,b\n'].map((line) => Buffer.from(line)));
    expect(await runCli('check -', '', { stdin })).toMatchObject({ code: 0, out: 'graph 0: planar\n' });
  });
});

test('draw shows every graph, or the one that is picked', async () => {
  expect(readPicture((await runCli('draw -', 'Bw\nA_\n')).out).nodes).toHaveLength(5);
  expect((await runCli('draw - --index 1', 'Bw\nA_\n')).out).toBe(serialize(graphOf(2, [[0, 1]]), 'svg'));
});

test('help and the version go to standard output', async () => {
  const { version } = JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8'));
  expect(await runCli('--version')).toMatchObject({ code: 0, out: `${version}\n`, err: '' });
  for (const args of [
    '--help',
    'help draw',
    'check -h',
    'count --help',
    'test -h',
    'help list',
    'shrink --help',
    'test --all tree -h',
  ]) {
    expect(await runCli(args)).toMatchObject({ code: 0, out: expect.stringMatching(/^Usage: /), err: '' });
  }
});

test.each(
  [
    ['', 'a command is missing.'],
    ['constructor', "'constructor' is not a command."],
    ['sample', 'sample needs a FAMILY'],
    ['sample cube', "'cube' is not a family."],
    ['sample tree 5', "sample takes one FAMILY, but '5' follows it."],
    ['sample tree --maxnodes 5', 'Did you mean --max-nodes?'],
    ['sample tree --unlabelled', 'Did you mean --unlabeled?'],
    ['sample tree --nodes', '--nodes needs a value'],
    ['sample tree --nodes 3 --nodes 4', '--nodes is given twice.'],
    ['sample tree --nodes minNodes', "--nodes must be an integer of 0 or more, but is 'minNodes'."],
    ['sample tree --count 0', '--count must be an integer of 1 or more'],
    ['sample tree --nodes 5 --max-nodes 3', 'Give either --nodes, or --min-nodes and --max-nodes.'],
    ['sample tree --nodes 5 --degrees 1,3', 'no graph has --nodes 5 and --degrees 1,3.'],
    ['sample planar --nodes 2000000', '--nodes 2000000 is past the limit. Use at most 1000000 nodes.'],
    ['sample cubic --unlabeled --connectivity 0', '--connectivity 0 needs --labeled. With --unlabeled,'],
    ['sample tree --terminals 2 --format sparse6', 'sparse6 cannot hold terminals. Use --format json.'],
    ['sample tree --seed 1 --directed --format sparse6', 'sparse6 cannot hold directed edges.'],
    ['sample tree --seed 1 --out no/such/folder', 'cannot write no/such/folder: no such file or directory.'],
    ['count planar', '--nodes is required, as in --nodes 10.'],
    ['count non-planar --nodes 6', "subtract 'count planar --nodes n'"],
    ['check', 'check needs a FILE'],
    ['check no-such-file', 'cannot read no-such-file: no such file or directory.'],
    ['check - --format json', 'standard input: line 1: a graph in json'],
    ['check -', 'standard input holds no graph.', ''],
    ['draw - --index 1', '--index 1 is past the last graph. Use at most 0.'],
    ['draw -', 'one picture holds at most 100 graphs. Pick one with --index.', '@\n'.repeat(101)],
  ].map(([args, message, input = 'Bw\n']) => [args, message, input]),
)('%j exits with 2, and one line', async (args, message, input) => {
  const { code, out, err } = await runCli(args, input);
  expect(err).toContain(message);
  expect([code, out, err]).toEqual([2, '', expect.stringMatching(/^fast-check-planar: .*\n$/)]);
});
