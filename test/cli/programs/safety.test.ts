import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Capture } from '../../../src/cli/programs/capture.js';
import { excerptOf } from '../../../src/cli/programs/excerpt.js';
import { Encoding } from '../../../src/cli/programs/encoding.js';
import { Program } from '../../../src/cli/programs/program.js';
import { Shrinking } from '../../../src/cli/programs/shrinking.js';
import { isAlive, node, onEachGraph, runOn } from '../../support/programs.js';
import { scratchFolder } from '../../support/scratch.js';

const folder = scratchFolder();
const ONCE = 'test tree --nodes 1 --seed 1 --runs 1';
const fileNamed = (name) => [join(folder, name), JSON.stringify(join(folder, name))];
const linesOf = (file) => readFileSync(file, 'utf8').trim().split('\n');

async function until(isDone) {
  for (let count = 0; count < 3000 && !isDone(); count++) await setTimeout(10);
  expect(isDone()).toBe(true);
}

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

test('a crash is named by its signal, and a lasting program starts again', async () => {
  const program = onEachGraph("if (n > 2) process.kill(process.pid, 'SIGKILL')");
  const { code, out, err } = await runOn('test tree --max-nodes 5 --seed 1 --keep-alive', program);
  expect([code, out, err]).toEqual([1, '3 2\n0 1\n0 2\n', expect.stringContaining(': signal SIGKILL.')]);
});

test('a timeout ends the children too', async () => {
  const [log, LOG] = fileNamed('children');
  const program = node(`
    const idle = ['-e', 'setInterval(() => {}, 1000)'];
    const child = child_process.spawn(process.execPath, idle, { stdio: 'inherit', detached: process.platform === 'linux' });
    fs.appendFileSync(${LOG}, process.pid + '\\n' + child.pid + '\\n');`);
  const { code, err } = await runOn(`${ONCE} --timeout 1.5`, program);
  expect([code, err]).toEqual([1, expect.stringContaining('The program ran past 1.5 s.')]);
  await until(() => !linesOf(log).map(Number).some(isAlive));
});

describe('a hang shrinks with a shorter timeout', () => {
  /** Takes 9 nodes down one at a time, on a program that would need `secondsFor(nodes)`. */
  async function shrink(secondsFor) {
    const limits = [];
    const run = async (input, seconds) => {
      limits.push(seconds);
      const ending = secondsFor(parseInt(input)) > seconds ? 'timeout' : { code: 0, signal: null };
      return { ending, stdout: new Capture(), stderr: new Capture() };
    };
    const program = new Program({ run, reset() {} }, new Encoding('plain', false), { timeout: 100 });
    const edgeless = (order) => ({ order, ends: new Int32Array() });
    await program.failureOn(edgeless(0));
    const first = { graph: edgeless(9), failure: await program.failureOn(edgeless(9)) };
    const shrinking = new Shrinking(program, first, () => {});
    await shrinking.run(function* () {
      for (let order = 8; yield edgeless(order);) order--;
    });
    const { best, flaky } = shrinking;
    return { order: best.graph.order, flaky, waits: limits.slice(2).filter((limit) => limit === 100).length };
  }

  test('and waits out the whole one once', async () => {
    expect(await shrink((nodes) => (nodes > 2 ? Infinity : 0))).toEqual({ order: 3, waits: 1 });
  });

  test('but a graph that is only slow is not reported', async () => {
    expect(await shrink((nodes) => 20 * nodes)).toMatchObject({ order: 6, flaky: undefined });
  });
});

test('of a flood, the report has the end, and --match sees all', async () => {
  const program = node(
    "process.stdout.write('needle\\n' + 'hay\\n'.repeat(1e6) + 'end\\n'); process.exitCode = 1",
  );
  const { code, err } = await runOn(`${ONCE} --match ^needle$`, program);
  expect([code, err]).toEqual([1, expect.stringContaining('  hay\n  end\n')]);
  expect(err.length).toBeLessThan(1000);
});

test('what is kept of a flood is bounded, even without line breaks', () => {
  const capture = new Capture();
  for (let count = 0; count < 500; count++) capture.add(Buffer.alloc(65_536, 'x'));
  expect([capture.isCut, capture.text.length <= 2 ** 20]).toEqual([true, true]);
});

test('an excerpt names the cause of a crash, and holds nothing that a terminal obeys', () => {
  const capture = new Capture();
  capture.add(Buffer.from(`start\n\x1b[31mSUMMARY: overflow\x1b[0m\n${'detail\n'.repeat(30)}a\rb\n`));
  const lines = excerptOf(capture);
  expect([lines[0], lines[1], lines.at(-1)]).toEqual(['  SUMMARY: overflow', '  …', '  a\\u{d}b']);
});

describe('a failure that does not always repeat is flaky', () => {
  test('if an earlier graph caused it', async () => {
    const { code, err } = await runOn(
      'test tree --seed 1 --keep-alive',
      onEachGraph("if (count === 3) return 'tired'"),
    );
    expect([code, err]).toEqual([1, expect.stringContaining('flaky: it came back in 0 of 4 repeats.')]);
    expect(err).toContain('Try without --keep-alive.');
  });

  test('and still shrinks if it comes back at times', async () => {
    const [, LOG] = fileNamed('turns');
    const program = onEachGraph(
      `fs.appendFileSync(${LOG}, '.'); if (n > 3 && fs.statSync(${LOG}).size % 2) return 'odd'`,
    );
    const { out, err } = await runOn('test tree --seed 1 --keep-alive', program);
    expect([out.slice(0, 4), err]).toEqual([
      '4 3\n',
      expect.stringContaining('came back in 2 of 4 repeats.'),
    ]);
  });
});

test.each([
  ['answers once and exits', node("console.log('ok')"), /^Passed/],
  [
    'prints a second line',
    onEachGraph("return 'ok\\nmore'"),
    /^The program printed more than one line.*\nPassed/,
  ],
])('with --keep-alive, a program that %s stays in step', async (_, program, report) => {
  expect((await runOn('test tree --seed 1 --runs 3 --keep-alive', program)).err).toMatch(report);
});

test.each([
  [
    'while shrinking prints the best graph so far',
    'n > 9 && process.exit(1)',
    1,
    /^1\d \d+\n/,
    'it was interrupted.',
  ],
  ['before any failure says so', '', 130, /^$/, 'Interrupted after 0 runs'],
])('Ctrl-C %s, and leaves nothing behind', async (name, failure, ...expected) => {
  const [log, LOG] = fileNamed(name);
  const program = node(
    `const n = parseInt(fs.readFileSync(0)); ${failure};
    fs.writeFileSync(${LOG}, process.pid + '\\n' + process.argv[1]); setInterval(() => {}, 1000)`,
    '{}',
  );
  const signals = new EventEmitter();
  const terminal = { on: signals.on.bind(signals), off: signals.off.bind(signals) };
  const running = runOn('test tree --max-nodes 19 --seed 3', program, '', terminal);
  await until(() => existsSync(log) && linesOf(log).length === 2);
  signals.emit('SIGINT');
  const { code, out, err } = await running;
  expect([code, out, err]).toEqual([
    expected[0],
    expect.stringMatching(expected[1]),
    expect.stringContaining(expected[2]),
  ]);
  const [pid, file] = linesOf(log);
  expect([isAlive(Number(pid)), existsSync(dirname(file)), signals.eventNames()]).toEqual([false, false, []]);
});
