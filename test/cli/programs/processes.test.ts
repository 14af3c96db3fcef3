import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { node, runOn } from '../../support/programs.js';
import { scratchFolder } from '../../support/scratch.js';

const folder = scratchFolder();
const ONCE = 'test tree --nodes 1 --seed 1 --runs 1';
const fileNamed = (name) => [join(folder, name), JSON.stringify(join(folder, name))];

test('arguments stay as given, but for {}, whose file is gone afterwards', async () => {
  const [log, LOG] = fileNamed('arguments');
  const args = ['{}', '--in={}', '$HOME; *', 'd = {}', '', '--help'];
  const script = `const [, ...args] = process.argv;
    fs.writeFileSync(${LOG}, JSON.stringify([fs.readFileSync(args[0], 'utf8'), ...args]))`;
  expect((await runOn(ONCE, node(script, ...args))).code).toBe(0);
  const [text, file, ...rest] = JSON.parse(readFileSync(log, 'utf8'));
  expect([text, ...rest]).toEqual(['1 0\n', `--in=${file}`, ...args.slice(2)]);
  expect(existsSync(dirname(file))).toBe(false);
});

test.each(['', ' --keep-alive'])('a program need not read a large input%s', async (flag) => {
  const program = node("fs.closeSync(0); console.log('ok')");
  expect((await runOn(`test triangulation --nodes 10000 --seed 1 --runs 2${flag}`, program)).err).toBe(
    'Passed 2 runs.\n',
  );
});

test.each(['', ' --keep-alive'])('a program that cannot start exits with 2%s', async (flag) => {
  expect(await runOn(ONCE + flag, ['./no-such-program'])).toMatchObject({
    code: 2,
    err: 'fast-check-planar: cannot start ./no-such-program: no such file or directory.\n',
  });
});

test('a crash is named by its signal, and a lasting program starts again', async () => {
  const program = node(
    "process.stdin.on('data', (text) => parseInt(text) > 2 ? process.kill(process.pid, 'SIGKILL') : console.log('ok'))",
  );
  const { code, out, err } = await runOn('test tree --max-nodes 5 --seed 1 --keep-alive', program);
  expect([code, out, err]).toEqual([1, '3 2\n0 1\n0 2\n', expect.stringContaining(': signal SIGKILL.')]);
});

test.each([
  ['answers once and exits', node("console.log('ok')"), /^Passed/],
  [
    'prints a second line',
    node("process.stdin.on('data', () => console.log('ok\\nmore'))"),
    /^The program printed more than one line.*\nPassed/,
  ],
])('with --keep-alive, a program that %s stays in step', async (_, program, report) => {
  expect((await runOn('test tree --seed 1 --runs 3 --keep-alive', program)).err).toMatch(report);
});
