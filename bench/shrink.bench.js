// How well failures shrink. Each file in claims/ exports a list of false claims as its default:
//   { graphs: 'planar', claim: 'is bipartite', arbitrary, holds(graph), minimum: [nodes, edges] }
// Either count of the minimum may be undefined, and `isMinimal(graph)` may ask for more. The benchmark fails if
// under 95% of the runs reach the minimum, or if the median calls pass `mostCalls`, which is 300 by default.
import * as fc from 'fast-check';
import { anyPlanarGraph } from 'fast-check-planar';
import { readdirSync } from 'node:fs';
import { faults } from './faults/hard.js';
import { inputOf } from './faults/input.js';
import { median, printTable } from './measure.js';

const SEEDS = Number(process.env.SEEDS ?? 100);
const folder = new URL('claims/', import.meta.url);

/** For each pass of the shrinker, its candidates that the property saw, and those that failed. */
const tallies = new Map();

/** The arbitrary, with a note of the pass that made each candidate. */
function watched(arbitrary, note) {
  const shrink = (value, context) =>
    arbitrary.shrink(value, context).map((candidate) => {
      note(candidate.context.progress.pass);
      return candidate;
    });
  return Object.assign(Object.create(arbitrary), { shrink, generate: arbitrary.generate.bind(arbitrary) });
}

/** The calls count from the first failure, which is drawn without bias: from the whole range of sizes. */
function shrink({ arbitrary, holds }, seed, numRuns = 1e5) {
  let calls = 0;
  let start;
  let tally;
  const note = ({ name, tries }) => {
    if (!tallies.has(name)) tallies.set(name, { pass: name, calls: 0, successes: 0, tries });
    tally = tallies.get(name);
  };
  const property = fc.property(watched(arbitrary, note), (graph) => {
    const result = holds(graph);
    if (tally) {
      calls++;
      tally.calls++;
      if (!result) tally.successes++;
    } else if (!result) start = graph.order;
    return result;
  });
  const { failed, counterexample, errorInstance } = fc.check(property, {
    seed,
    numRuns,
    unbiased: true,
  });
  if (!failed) return undefined;
  if (!/returning false/.test(errorInstance.message)) throw errorInstance;
  return { graph: counterexample[0], calls, start };
}

function rowFor(entry) {
  const { graphs, claim, minimum, isMinimal = () => true, mostCalls = 300 } = entry;
  const [nodes, edges] = minimum;
  const runs = Array.from({ length: SEEDS }, (_, seed) => shrink(entry, seed));
  if (runs.includes(undefined)) throw new Error(`Some seed found no counterexample to: ${claim}.`);
  const hits = runs.filter(
    ({ graph }) =>
      graph.order === (nodes ?? graph.order) && graph.size === (edges ?? graph.size) && isMinimal(graph),
  );
  const row = {
    graphs,
    'false claim': claim,
    'minimum: nodes, edges': `${nodes ?? 'any'}, ${edges ?? 'any'}`,
    'median start, nodes': median(runs.map(({ start }) => start)),
    'runs that reach it, %': (100 * hits.length) / SEEDS,
    'median calls': median(runs.map(({ calls }) => calls)),
  };
  if (hits.length < 0.95 * SEEDS || row['median calls'] > mostCalls) process.exitCode = 1;
  return row;
}

// `node bench/shrink.bench.js cubic` runs only the files whose names start so.
const [prefix = ''] = process.argv.slice(2);
for (const name of readdirSync(folder).filter((file) => file.startsWith(prefix))) {
  const { default: claims } = await import(new URL(name, folder));
  printTable(`Shrinking, ${SEEDS} seeds per claim: ${name.replace('.js', '')}`, claims.map(rowFor));
}

// Real faults depend on the listing and the weights as no claim does, so some passes earn their calls only here.
if ('faults'.startsWith(prefix)) {
  const arbitrary = anyPlanarGraph({ weights: true });
  const runs = faults.flatMap(
    ({ exposes }) => shrink({ arbitrary, holds: (graph) => !exposes(inputOf(graph)) }, 1, 100) ?? [],
  );
  printTable('Shrinking the seeded faults that 100 runs find: medians', [
    {
      faults: runs.length,
      'start, nodes': median(runs.map(({ start }) => start)),
      'end, nodes': median(runs.map(({ graph }) => graph.order)),
      'end, edges': median(runs.map(({ graph }) => graph.size)),
      calls: median(runs.map(({ calls }) => calls)),
    },
  ]);
}
printTable(
  'Calls and successes by pass, over all of the above',
  [...tallies.values()].sort((a, b) => b.calls - a.calls),
);
