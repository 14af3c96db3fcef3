// Writes hard.json: the edits that few graphs expose. It takes some minutes, and needs a build.
import * as fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { editsOf } from './edits.js';
import { generators } from './generators.js';
import { inputOf } from './input.js';
import { algorithms } from './trial.js';

/** Equal parts of these make the pool, so a sixth of it comes from the mix that is to be judged. */
const POOL = [
  'anyPlanarGraph()',
  'planarGraph({ maxNodes: 100 })',
  "planarGraph({ edges: 'any' })",
  'Delaunay triangulations',
  'grids',
  'arrays of pairs, filtered',
];
const RUNS = 250;
/** An edit is hard if some graphs of the pool expose it, and at most this share. */
const MOST_EXPOSING = 0.1;
const MOST_PER_ALGORITHM = 20;

const samples = POOL.map((name) => fc.sample(generators[name], { seed: -1, numRuns: RUNS }).map(inputOf));
const pool = samples[0].flatMap((_, run) => samples.map((inputs) => inputs[run]));

/** The places in the pool of the graphs that expose an edit, unless there are too many. */
function exposing(algorithm, edit) {
  const places = [];
  try {
    const exposes = algorithm.withEdit(edit);
    for (const [place, input] of pool.entries()) {
      if (exposes(input) && places.push(place) > MOST_EXPOSING * Math.min(pool.length, 60 + 1.5 * place))
        return [];
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return places;
}

const hard = algorithms.flatMap((algorithm) => {
  const edits = editsOf(algorithm.source);
  // Edits that the very same graphs expose count as one fault.
  const distinct = new Map(edits.map((edit) => [`${exposing(algorithm, edit)}`, edit]));
  distinct.delete('');
  const all = [...distinct.values()].sort((a, b) => a.at - b.at);
  const step = Math.max(1, all.length / MOST_PER_ALGORITHM);
  const kept = all.filter((_, place) => place % step < 1);
  console.log(`${algorithm.name}: ${edits.length} edits, ${all.length} hard, ${kept.length} kept`);
  return kept.map(({ at, from, to }) => [algorithm.name, at, from, to]);
});
writeFileSync(
  new URL('hard.json', import.meta.url),
  `[\n${hard.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]\n`,
);
