// Listing the planar graphs with 9 nodes takes at most 3 times as long as filtering nauty's graphs.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, printTable } from './measure.js';

const env = {
  ...process.env,
  LC_ALL: 'C',
  NODE: process.execPath,
  BIN: fileURLToPath(new URL('../dist/bin.js', import.meta.url)),
};

/** Seconds for a whole pipeline, start-up included, and the number of lines that it writes. */
function run(pipeline) {
  const script = `set -o pipefail; TIMEFORMAT='%R %U %S'; time ${pipeline} | wc -l`;
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script], { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${pipeline} failed. This benchmark needs Debian's nauty.\n${stderr}`);
  const [elapsed, user, system] = stderr.trim().split(' ').map(Number);
  return { graphs: Number(stdout), elapsed, cpu: user + system };
}

function row(request, gengFlags) {
  const rounds = Array.from({ length: 3 }, () => [
    run(`"$NODE" "$BIN" list ${request} --format graph6`),
    run(`nauty-geng -q ${gengFlags} | nauty-planarg -q`),
  ]);
  const [[{ graphs }, theirs]] = rounds;
  if (graphs !== theirs.graphs)
    throw new Error(`list ${request} gave ${graphs} graphs, not ${theirs.graphs}.`);
  return {
    list: request,
    graphs,
    'CPU, ms': 1000 * median(rounds.map(([ours]) => ours.cpu)),
    'nauty, CPU, ms': 1000 * median(rounds.map(([, nauty]) => nauty.cpu)),
    'ratio, CPU': median(rounds.map(([ours, nauty]) => ours.cpu / nauty.cpu)),
    'ratio, elapsed': median(rounds.map(([ours, nauty]) => ours.elapsed / nauty.elapsed)),
  };
}

printTable('The command list beside geng | planarg, in graph6', [
  row('planar --nodes 9', '9'),
  row('planar --nodes 9 --connectivity 2', '-C 9'),
  row('cubic --nodes 16', '-c -d3 -D3 16'),
]);
