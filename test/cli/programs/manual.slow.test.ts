import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isAlive } from '../../support/programs.js';
import { buildPackageIn, scratchFolder } from '../../support/scratch.js';

const page = readFileSync(join(__dirname, '../../../docs/programs.md'), 'utf8');
const folder = scratchFolder();
const sources = Object.fromEntries(
  [...page.matchAll(/^```(?:python|cpp)\n((?:#|\/\/) (\S+)\n[^]*?)^```/gm)].map(([, code, name]) => [
    name,
    code,
  ]),
);

beforeAll(() => {
  buildPackageIn(folder);
  for (const [name, code] of Object.entries(sources)) writeFileSync(join(folder, name), code);
});

/** Debian's Python is the one that has NetworkX. */
function shell(line: string) {
  const script = `npx() { ./dist/bin.js "\${@:2}"; }; ulimit -c 0; ${line}`;
  const env = { ...process.env, PATH: `${join(process.execPath, '..')}:/usr/bin:${process.env.PATH}` };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script], {
    cwd: folder,
    encoding: 'utf8',
    env,
  });
  return { status, stdout, stderr };
}

test('the commands of the page print what it shows', () => {
  // The way to the smallest graph may change with each release, and so may the order of its edges.
  const steady = (text) => text.replace(/in [\d,]+ runs|^\d+ \d+$|'\d+ \d+\\n.*'/gm, '…');
  const commands = [...page.matchAll(/^\$ (.*)\n((?:[^$`].*\n)*)/gm)];
  expect(commands).toHaveLength(page.match(/npx |g\+\+ /g).length - page.match(/^Replay: /gm).length);
  for (const [, line, expected] of commands) {
    const { stdout, stderr } = shell(line);
    expect(steady(stderr + stdout)).toBe(steady(expected));
  }
});

describe.each([
  // Euler's bound is not enough.
  ['planarity', 'planarity.py', 'nx.check_planarity(graph)[0]', 'n < 3 or m <= 3 * n - 6', /^6 (9|10)\n/],
  // The lightest node is not always the lightest cut.
  [
    'min-cut',
    'min_cut.py',
    'nx.stoer_wagner(graph)',
    'min((d, ([v], 0)) for v, d in graph.degree(weight="weight"))',
    /^4 3\n(\d \d [12]\n){3}$/,
  ],
])('--check %s on NetworkX', (kind, file, call, fault, smallest) => {
  const command = `npx fast-check-planar test --check ${kind} --keep-alive --seed 2 --runs 1000 -- python3`;

  test('passes 1,000 runs', () => {
    expect(shell(`${command} ${file}`)).toEqual({ status: 0, stdout: '', stderr: 'Passed 1,000 runs.\n' });
  });

  test('finds a fault and shrinks it, and the printed commands replay it', () => {
    writeFileSync(join(folder, 'faulty.py'), sources[file].replace(call, fault));
    const { status, stdout, stderr } = shell(`${command} faulty.py`);
    expect([status, stdout]).toEqual([1, expect.stringMatching(smallest)]);
    expect(shell(/^Replay: (.*)/m.exec(stderr)[1])).toMatchObject({ status: 1, stdout });
    expect(stderr).toContain(
      `Standard output:\n  ${shell(/^Run the program on it: (.*)/m.exec(stderr)[1]).stdout}`,
    );
  });
});

test('the printed commands keep any argument as text', () => {
  const program = String.raw`sh -c 'echo "$0" >&2; cat; exit 3' "it's \$(a) \\ %s;*"`;
  const { stdout, stderr } = shell(`npx fast-check-planar test tree --nodes 2 --seed "a 'b" -- ${program}`);
  expect(shell(/^Replay: (.*)/m.exec(stderr)[1]).stderr).toBe(stderr.replace('of 100', 'of 1'));
  expect(shell(/^Run the program on it: (.*)/m.exec(stderr)[1])).toEqual({
    status: 3,
    stdout,
    stderr: "it's $(a) \\ %s;*\n",
  });
});

test('an endless flood is a timeout, in little memory', () => {
  const { status, stderr } = shell(
    'NODE_OPTIONS=--max-old-space-size=64 npx fast-check-planar test tree --nodes 1 --check planarity --timeout 1 -- yes',
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('The program ran past 1 s.')]);
});

test('a real Ctrl-C prints the best graph, and leaves no process and no file', async () => {
  const [temporary, pidFile] = ['temporary', 'pid'].map((name) => join(folder, name));
  mkdirSync(temporary);
  const script =
    'read n m; [ $n -gt 5 ] && exit 3; timeout 60 sh -c "echo \\$\\$ > pid; exec sleep 60"; exit';
  const args = ['dist/bin.js', 'test', 'tree', '--seed=3', '--', 'sh', '-c', script];
  const child = spawn(process.execPath, args, { cwd: folder, env: { ...process.env, TMPDIR: temporary } });
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  while (!existsSync(pidFile) || readFileSync(pidFile).length === 0) await setTimeout(10);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([1, null]);
  expect(stdout).toMatch(/^\d+ \d+\n/);
  expect([isAlive(Number(readFileSync(pidFile))), readdirSync(temporary)]).toEqual([false, []]);
});
