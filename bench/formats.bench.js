// The command line writes each format in linear time, and pictures come quickly up to their limit.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sample, serialize } from 'fast-check-planar';
import { meanTime, printTable } from './measure.js';

const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
const reportTime = 'process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';
const folder = mkdtempSync(join(tmpdir(), 'formats-'));
const file = join(folder, 'graph');

/** CPU milliseconds and peak megabytes of one whole run of the command line, with a 2 GB heap. */
function run(...args) {
  const flags = ['--max-old-space-size=2048', '--import', `data:text/javascript,${reportTime}`];
  const child = spawnSync(process.execPath, [...flags, bin, ...args], { encoding: 'utf8' });
  if (child.status !== 0) throw new Error(child.stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(child.stderr);
  return { time: (userCPUTime + systemCPUTime) / 1000, memory: maxRSS / 1024 };
}

function formatRow(format) {
  const [tiny, quarter, whole] = [4, 250_000, 1_000_000].map((nodes) =>
    run('sample', 'triangulation', `--nodes=${nodes}`, '--seed=bench', `--format=${format}`, `--out=${file}`),
  );
  return {
    format,
    '250,000 nodes, ms': quarter.time,
    '1,000,000 nodes, ms': whole.time,
    'ratio past start-up (linear is 4)': (whole.time - tiny.time) / (quarter.time - tiny.time),
    'peak memory, MB': whole.memory,
    'file, MB': statSync(file).size / 1e6,
  };
}

try {
  const formats = ['sparse6', 'planar_code', 'edgelist', 'json', 'dot'];
  printTable('Sampling and writing a triangulation on the command line, CPU time', formats.map(formatRow));
} finally {
  rmSync(folder, { recursive: true });
}

function pictureRow(nodes) {
  const graphs = Array.from({ length: 5 }, (_, index) => sample('planar', { nodes, seed: 'bench', index }));
  const draw = (index) => serialize(graphs[index % graphs.length], 'svg');
  draw(0);
  return { nodes, 'serialize, ms': meanTime(draw, { calls: graphs.length }) };
}

printTable('Pictures of planar graphs', [10, 30, 100, 500].map(pictureRow));
