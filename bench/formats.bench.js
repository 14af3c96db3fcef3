// Each format is written and read in linear time, and pictures come quickly up to their limit.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { graphOf, parse, sample, serialize } from 'fast-check-planar';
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
  const formats = ['sparse6', 'planar_code', 'edgelist', 'json', 'plain', 'graphml', 'dot'];
  printTable('Sampling and writing a triangulation on the command line, CPU time', formats.map(formatRow));
} finally {
  rmSync(folder, { recursive: true });
}

/** A cycle as a file of each format that we have our own reader for, and of those with a library's parser. */
function cycleFiles(order) {
  const keys = Array.from({ length: order }, (_, node) => `n${node}`);
  const graph = graphOf(
    keys,
    keys.map((_, node) => [node, (node + 1) % order, { weight: node % 7 }]),
  );
  const each = (write) => keys.map((_, node) => write(node + 1, ((node + 1) % order) + 1)).join('\n');
  const written = [
    'sparse6',
    'planar_code',
    'edgelist',
    'json',
    'plain',
    'graphml',
    'gml',
    'dot',
    'dimacs',
    'adjacency',
    'node-link',
  ];
  const side = Math.round(Math.sqrt(10 * order));
  return {
    ...Object.fromEntries(written.map((format) => [format, serialize(graph, format)])),
    'edgelist with arrows': each((u, v) => `n${u} -> n${v}`),
    'edgelist of tuples': `[${each((u, v) => `(${u}, ${v}),`)}]`,
    gexf: `<gexf><graph><nodes>${each((u) => `<node id="${u}"/>`)}</nodes><edges>${each((u, v) => `<edge source="${u}" target="${v}"/>`)}</edges></graph></gexf>`,
    'matrix-market': `%%MatrixMarket matrix coordinate pattern general\n${order} ${order} ${order}\n${each((u, v) => `${u} ${v}`)}`,
    matrix: `${'0 '.repeat(side - 1)}1\n`.repeat(side),
    cytoscape: `[${each((u, v) => `{"data": {"id": ${u}}}, {"data": {"source": ${u}, "target": ${v}}},`)}]`,
    plantri: '6 bcdef,afc,abd,ace,adf,aeb\n'.repeat(order / 10),
    graphOf: `graphOf(${order + 1}, [${each((u, v) => `[${u}, ${v}],`)}])`,
  };
}

/** The least CPU milliseconds of three calls. */
function parseTime(data) {
  const once = () => {
    const start = process.cpuUsage();
    parse(data);
    return process.cpuUsage(start).user / 1000;
  };
  return Math.min(once(), once(), once());
}

function pictureRow(nodes) {
  const graphs = Array.from({ length: 5 }, (_, index) => sample('planar', { nodes, seed: 'bench', index }));
  const draw = (index) => serialize(graphs[index % graphs.length], 'svg');
  draw(0);
  return { nodes, 'serialize, ms': meanTime(draw, { calls: graphs.length }) };
}

const [small, large] = [10_000, 100_000].map(cycleFiles);
printTable(
  'Detecting and parsing a cycle, CPU time',
  Object.keys(small).map((format) => {
    const [few, many] = [parseTime(small[format]), parseTime(large[format])];
    return { format, '10,000 edges, ms': few, '100,000 edges, ms': many, 'ratio (linear is 10)': many / few };
  }),
);

printTable('Pictures of planar graphs', [10, 30, 100, 500].map(pictureRow));
