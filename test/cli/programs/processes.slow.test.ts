import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isAlive, node, runOn } from '../../support/programs.js';
import { scratchFolder } from '../../support/scratch.js';

const folder = scratchFolder();
const ONCE = 'test tree --nodes 1 --seed 1 --runs 1';
const fileNamed = (name) => [join(folder, name), JSON.stringify(join(folder, name))];
const linesOf = (file) => readFileSync(file, 'utf8').trim().split('\n');

async function until(isDone) {
  for (let count = 0; count < 3000 && !isDone(); count++) await setTimeout(10);
  expect(isDone()).toBe(true);
}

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

test('of a flood, the report has the end, and --match sees all', async () => {
  const program = node(
    "process.stdout.write('needle\\n' + 'hay\\n'.repeat(1e6) + 'end\\n'); process.exitCode = 1",
  );
  const { code, err } = await runOn(`${ONCE} --match ^needle$`, program);
  expect([code, err]).toEqual([1, expect.stringContaining('  hay\n  end\n')]);
  expect(err.length).toBeLessThan(1000);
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
