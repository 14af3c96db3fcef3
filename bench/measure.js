import { spawnSync } from 'node:child_process';
import { sampleEdges } from 'fast-check-planar';
import { MultiUndirectedGraph, UndirectedGraph } from 'graphology';

/** Mean milliseconds per call of `work(index)`, over at least `calls` calls and `duration` milliseconds. */
export function meanTime(work, { duration = 300, calls = 1 } = {}) {
  const start = performance.now();
  let index = 0;
  while (index < calls || performance.now() - start < duration) work(index++);
  return (performance.now() - start) / index;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Times two jobs in turns, so that a busy machine slows both. Returns the medians of five rounds. */
export function compare(work, baseline, settings) {
  const round = () => [meanTime(work, settings), meanTime(baseline, settings)];
  round();
  const rounds = Array.from({ length: 5 }, round);
  return {
    time: median(rounds.map(([time]) => time)),
    baseline: median(rounds.map(([, time]) => time)),
    ratio: median(rounds.map(([time, base]) => time / base)),
  };
}

/** The floor: what graphology does to build a graph, with the node keys that suit it best. */
export function buildFloor({ order, ends }, multi = false) {
  const graph = multi ? new MultiUndirectedGraph() : new UndirectedGraph();
  const keys = Array.from({ length: order }, (_, node) => graph.addNode(`n${node}`));
  for (let dart = 0; dart < ends.length; dart += 2) {
    graph.addEdgeWithKey(`e${dart / 2}`, keys[ends[dart]], keys[ends[dart + 1]]);
  }
  return graph;
}

/** A table row for `sampleEdges` with warm tables, beside the floor for graphs of the same request. */
export function floorRow(family, constraints, duration) {
  const draw = (index) => sampleEdges(family, { ...constraints, seed: 'bench', index });
  const first = draw(0);
  const graphs = Array.from({ length: Math.ceil(Math.min(50, 2e5 / first.order)) }, (_, index) =>
    draw(index),
  );
  const multi = /multigraph|map/.test(family);
  let next = 0;
  const { time, baseline, ratio } = compare(
    () => draw(next++),
    (index) => buildFloor(graphs[index % graphs.length], multi),
    { duration: duration ?? (first.order > 50_000 ? 1000 : 200) },
  );
  return { graphs: describe(family, constraints), 'sampleEdges, ms': time, 'floor, ms': baseline, ratio };
}

/** A table row for one `sampleEdges` call in a new process, with a 2 GB heap: tables included. */
export function coldRow(family, constraints) {
  const script = `
    import { sampleEdges } from 'fast-check-planar';
    const start = performance.now();
    sampleEdges(${JSON.stringify(family)}, ${JSON.stringify({ ...constraints, seed: 'bench' })});
    console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS / 1024]));`;
  const flags = ['--max-old-space-size=2048', '--input-type=module', '--eval', script];
  const child = spawnSync(process.execPath, flags, { cwd: new URL('.', import.meta.url), encoding: 'utf8' });
  if (child.status !== 0) throw new Error(child.stderr);
  const [time, memory] = JSON.parse(child.stdout);
  return { graphs: describe(family, constraints), 'first graph, ms': time, 'peak memory, MB': memory };
}

export function describe(family, constraints) {
  return [family, ...Object.entries(constraints).map(([name, value]) => `${name}: ${value}`)].join(', ');
}

/** Prints rows with equal keys as a Markdown table, ready for the docs. */
export function printTable(title, rows) {
  const cell = (value) =>
    typeof value === 'number' ? value.toLocaleString('en-US', precisionFor(value)) : String(value);
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(cell))];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  console.log(`\n## ${title}\n`);
  for (const line of lines) console.log(`| ${line.map((text, i) => text.padEnd(widths[i])).join(' | ')} |`);
}

function precisionFor(value) {
  return value >= 10 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 2 };
}
