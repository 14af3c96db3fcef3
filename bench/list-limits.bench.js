// Each family can be listed at its limit in minutes, and in under 500 MB.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from './measure.js';

const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
const reportUsage = 'process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

function row(request) {
  const command = [process.execPath, '--import', `data:text/javascript,${reportUsage}`, bin, 'list'];
  const script = `set -o pipefail; "$@" ${request} --format graph6 | wc -l`;
  const child = spawnSync('bash', ['-c', script, 'bash', ...command], { encoding: 'utf8' });
  if (child.status !== 0) throw new Error(child.stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(child.stderr);
  return {
    list: request,
    graphs: Number(child.stdout),
    'CPU, s': (userCPUTime + systemCPUTime) / 1e6,
    'peak memory, MB': maxRSS / 1024,
  };
}

const requests = [
  'planar --nodes 10',
  'planar --nodes 10 --shard 0/8',
  'planar --nodes 11',
  'polyhedral --nodes 11',
  'triangulation --nodes 15',
  'cubic --nodes 24',
  'outerplanar --nodes 13',
  'series-parallel --nodes 12',
  'cactus --nodes 15',
  'tree --nodes 20',
  'non-planar --nodes 10',
];
printTable('Listing on the command line, in graph6', requests.map(row));
