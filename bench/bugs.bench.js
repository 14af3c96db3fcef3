// How soon seeded faults are found, and how far they shrink. Each file of faults exports a list as its default:
//   { name, fault, holds(graph, fault), multi?, weights?, terminals? }
// `holds` runs an algorithm, with the fault switched on if it is given, and says whether the answer is right.
import * as fc from 'fast-check';
import blocks from './faults/blocks.js';
import cuts from './faults/cuts.js';
import faces from './faults/faces.js';
import { grid, ours, pairs } from './faults/generators.js';
import planarity from './faults/planarity.js';
import { median, printTable } from './measure.js';

const SEEDS = Number(process.env.SEEDS ?? 25);
const MOST_RUNS = 300;
const DEFAULT_RUNS = 100;

const faults = [...planarity, ...faces, ...blocks, ...cuts];
const contenders = {
  defaults: ours({}),
  "edges: 'any'": ours({ edges: 'any' }),
  'short pairs': pairs(10, {}),
  'long pairs': pairs(24, { maxLength: 66, size: 'max' }),
  'dense pairs': pairs(8, { maxLength: 30, size: 'max' }),
  grid,
};
const variations = {
  'no bias': (needs) => fc.noBias(ours({})(needs)),
  'up to 6 nodes': ours({ maxNodes: 6 }),
  'up to 12 nodes': ours({ maxNodes: 12 }),
  'up to 48 nodes': ours({ maxNodes: 48 }),
};

/** For each seed, the run that first failed and its counterexample. A miss takes infinitely many runs. */
function hunt(entry, generator, parameters) {
  const arbitrary = generator(entry);
  // A failure that the sound algorithm shares would be the benchmark's own.
  fc.assert(
    fc.property(arbitrary, (graph) => entry.holds(graph)),
    { seed: 0 },
  );
  const property = fc.property(arbitrary, (graph) => entry.holds(graph, entry.fault));
  return Array.from({ length: SEEDS }, (_, seed) => {
    const { failed, numRuns, counterexample } = fc.check(property, { seed, ...parameters });
    if (!failed) return { runs: Infinity };
    if (!entry.holds(counterexample[0])) throw new Error(`${entry.name}: the sound algorithm fails too.`);
    return { runs: numRuns, graph: counterexample[0] };
  });
}

function huntAll(generators, parameters) {
  return faults.map((entry) =>
    Object.entries(generators).map(([name, generator]) => [name, hunt(entry, generator, parameters)]),
  );
}

function rowsOf(results, cell) {
  return results.map((row, index) => ({
    fault: faults[index].name,
    ...Object.fromEntries(row.map(([name, hunts]) => [name, cell(hunts)])),
  }));
}

function medianRuns(hunts) {
  const runs = median(hunts.map((result) => result.runs));
  return runs === Infinity ? `over ${MOST_RUNS}` : runs;
}

function shrunkSize(hunts) {
  const graphs = hunts.flatMap(({ graph }) => graph ?? []);
  if (graphs.length === 0) return 'none';
  return `${median(graphs.map(({ order }) => order))}, ${median(graphs.map(({ size }) => size))}`;
}

const share = (hunts) => (100 * hunts.filter(({ runs }) => runs <= DEFAULT_RUNS).length) / hunts.length;

function printShares(title, results) {
  const means = results[0].map(([name], column) => [name, share(results.flatMap((row) => row[column][1]))]);
  printTable(title, [...rowsOf(results, share), { fault: 'all ten', ...Object.fromEntries(means) }]);
}

const results = huntAll(contenders, { numRuns: MOST_RUNS });
printTable(`Runs to the first failure, median of ${SEEDS} seeds`, rowsOf(results, medianRuns));
printShares(`Seeds that find the fault in ${DEFAULT_RUNS} runs, %`, results);
printTable('Shrunk graph: median nodes, median edges', rowsOf(results, shrunkSize));
printShares(
  `Other sizes and no bias: seeds that find the fault in ${DEFAULT_RUNS} runs, %`,
  huntAll(variations, { numRuns: DEFAULT_RUNS, endOnFailure: true }),
);
