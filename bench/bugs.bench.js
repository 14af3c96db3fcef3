// How many seeded faults each generator finds. The faults are the edits in faults/hard.json. Those at even
// places are for tuning `anyPlanarGraph`, and those at odd places, which no tuning may look at, for reporting.
import * as fc from 'fast-check';
import { generators } from './faults/generators.js';
import { faults } from './faults/hard.js';
import { inputOf } from './faults/input.js';
import { printTable } from './measure.js';

const SEEDS = Number(process.env.SEEDS ?? 20);
const MOST_RUNS = 1000;
const DEFAULT_RUNS = 100;

/** For each fault, the run in which each seed finds it. A miss takes infinitely many. */
function hunt(arbitrary) {
  const runs = faults.map(() => []);
  for (let seed = 0; seed < SEEDS; seed++) {
    const inputs = fc.sample(arbitrary, { seed, numRuns: MOST_RUNS }).map(inputOf);
    faults.forEach(({ exposes }, fault) => runs[fault].push(inputs.findIndex(exposes) + 1 || Infinity));
  }
  return runs;
}

function share(runs, most, isCounted) {
  const counted = runs.filter((_, fault) => isCounted(fault)).flat();
  return `${((100 * counted.filter((run) => run <= most).length) / counted.length).toFixed(1)}%`;
}

// `node bench/bugs.bench.js any` runs only the generators whose names start so.
const [prefix = ''] = process.argv.slice(2);
const results = Object.entries(generators)
  .filter(([name]) => name.startsWith(prefix))
  .map(([name, arbitrary]) => [name, hunt(arbitrary)]);
const isReported = (fault) => fault % 2 === 1;

printTable(
  `Faults found, of the ${faults.length >> 1} that were not tuned on, over ${SEEDS} seeds`,
  results.map(([name, runs]) => ({
    generator: name,
    'in 100 runs': share(runs, DEFAULT_RUNS, isReported),
    'in 1,000': share(runs, MOST_RUNS, isReported),
    'tuning half, in 100': share(runs, DEFAULT_RUNS, (fault) => !isReported(fault)),
  })),
);
printTable(
  `All ${faults.length} faults by algorithm, found in 100 runs`,
  [...new Set(faults.map(({ name }) => name))].map((name) => ({
    algorithm: name,
    faults: faults.filter((fault) => fault.name === name).length,
    ...Object.fromEntries(
      results
        .slice(0, 4)
        .map(([generator, runs]) => [
          generator,
          share(runs, DEFAULT_RUNS, (fault) => faults[fault].name === name),
        ]),
    ),
  })),
);
