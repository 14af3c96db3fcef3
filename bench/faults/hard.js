import { readFileSync } from 'node:fs';
import { algorithms } from './trial.js';

/** The faults that select.js chose. `exposes(input)` says whether a graph shows one. */
export const faults = JSON.parse(readFileSync(new URL('hard.json', import.meta.url))).map(
  ([name, at, from, to]) => ({
    name,
    exposes: algorithms.find((algorithm) => algorithm.name === name).withEdit({ at, from, to }),
  }),
);
