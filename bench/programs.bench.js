// How many graphs a second `test` gives a program, with a process for each and with --keep-alive.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, printTable } from './measure.js';

const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

/** Each reads graphs in plain, and answers ok. */
const programs = {
  Node: [
    process.execPath,
    '-e',
    `let left = 0;
    require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
      left = left > 0 ? left - 1 : Number(line.split(' ')[1]);
      if (left === 0) console.log('ok');
    });`,
  ],
  Python: ['python3', '-c', python('sys')],
  'Python with NetworkX': ['/usr/bin/python3', '-c', python('sys, networkx')],
};

function python(modules) {
  return `import ${modules}
for header in sys.stdin:
    for _ in range(int(header.split()[1])): sys.stdin.readline()
    print('ok', flush=True)`;
}

/** By the clock, start-up included. */
function runsPerSecond(program, runs, ...flags) {
  const rates = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const args = [bin, 'test', '--seed=bench', `--runs=${runs}`, ...flags, '--', ...program];
    const child = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (child.status !== 0) throw new Error(child.stderr);
    return (1000 * runs) / (performance.now() - start);
  });
  return median(rates);
}

const rows = Object.entries(programs).flatMap(([name, program]) => {
  if (spawnSync(program[0], program.slice(1)).status !== 0) {
    console.log(`${name} is not installed.`);
    return [];
  }
  const [fresh, lasting] = [runsPerSecond(program, 30), runsPerSecond(program, 5000, '--keep-alive')];
  return { program: name, 'a process each': fresh, '--keep-alive': lasting, ratio: lasting / fresh };
});
printTable('Runs a second of a trivial program, at the default sizes', rows);
