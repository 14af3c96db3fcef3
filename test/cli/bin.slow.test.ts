import { spawnSync } from 'node:child_process';
import { buildPackageIn, scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
beforeAll(() => buildPackageIn(folder));

/** Runs a pipeline, in which `bin` is the built command. */
function shell(pipeline: string) {
  const script = `bin() { ./dist/bin.js "$@"; }; set -o pipefail; ${pipeline}`;
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script], { cwd: folder, encoding: 'utf8' });
  return { status, stdout, stderr };
}

test('a closed pipe ends it quietly', () => {
  const ran = shell('bin sample tree --nodes 1 --seed 1 --count 1e12 | head -n 2');
  expect(ran).toEqual({ status: 0, stdout: ':@\n:@\n', stderr: '' });
});

test('check agrees with nauty on every graph of 7 nodes', () => {
  const { status, stdout } = shell('nauty-geng -q 7 | bin check -');
  const planar = new Set(shell('nauty-geng -q 7 | nauty-planarg -q').stdout.split('\n'));
  const graphs = shell('nauty-geng -q 7').stdout.trim().split('\n');
  expect(status).toBe(1);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => line.endsWith(': planar')),
  ).toEqual(graphs.map((line) => planar.has(line)));
});

test('nauty reads a triangulation of a million nodes, and writes the same bytes back', () => {
  // Subdividing no edge makes a copy. nauty-copyg would need a matrix of all pairs.
  const copied = 'nauty-subdivideg -q -k0 big.s6 | cmp - big.s6';
  const ran = shell(
    `bin sample triangulation --nodes 1000000 --seed 1 --out big.s6 && ${copied} && head -c 9 big.s6`,
  );
  expect(ran).toEqual({ status: 0, stdout: ':~~??BsH?', stderr: '' });
});

test('bad input exits with 2 and no stack trace', () => {
  expect(shell('echo Bww | bin check -')).toEqual({
    status: 2,
    stdout: '',
    stderr:
      'fast-check-planar: standard input: line 1: graph6 on 3 nodes has 2 characters, but this has 3.\n',
  });
});
