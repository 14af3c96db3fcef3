import * as fc from 'fast-check';
import { fileURLToPath } from 'node:url';
import { isAttributes } from '../graphology/values.js';
import { ConstraintError } from '../input/constraint-error.js';
import { show } from '../input/wording.js';
import { RegressionFile } from './file.js';
import { hooksFor } from './hooks.js';
import { startOf } from './paths.js';
import { type Details, Recorder } from './recorder.js';

const DEFAULT_RUNS = 100;

/**
 * Parameters for `fc.assert` that keep a property's failures in a file. The saved counterexamples run first,
 * on top of `numRuns`. A new failure is shrunk, appended and drawn beside the file, and then fails as usual.
 * The seed and path that it reports replay however the file has grown. Throws if the file is damaged.
 *
 * @param file - One for each property, relative to the working directory. It is made on the first failure.
 * @param parameters - fast-check's own, `seed` and `path` included. They default to its global settings.
 * @example
 * const property = fc.property(planarGraph(), (graph) => isPlanar(graph));
 * await fc.assert(property, regressions('planarity.regressions.jsonl', { numRuns: 500 }));
 */
export function regressions<Arguments>(
  file: string | URL,
  parameters: fc.Parameters<Arguments> = {},
): fc.Parameters<Arguments> {
  if (!isAttributes(parameters)) {
    throw new ConstraintError(
      `regressions: parameters must be an object such as { numRuns: 500 }, but is ${show(parameters)}.`,
    );
  }
  const store = new RegressionFile(nameOf(file));
  const settings = { ...fc.readConfigureGlobal(), ...parameters } as fc.Parameters<object>;
  const { entries, unfinished } = store.read();
  for (const line of unfinished) {
    console.warn(
      `regressions: ${store.name}, line ${line}: an interrupted write left this. Delete the line.`,
    );
  }
  const { saved, path } = store.naming(() => startOf(settings.path ?? '', entries));

  // In `{ ...regressions(file), path }` the path would count the saved cases, and replay another run.
  const checkPath = ({ runConfiguration }: Details): void => {
    if (saved.length === 0 || (runConfiguration.path ?? '') === path) return;
    throw new ConstraintError(
      'regressions: the path came too late. Write regressions(file, { seed, path }).',
    );
  };
  return {
    ...parameters,
    ...(path !== '' && { path }),
    examples: [...saved.map(({ values }) => values), ...(settings.examples ?? [])],
    numRuns: (settings.numRuns ?? DEFAULT_RUNS) + saved.length,
    ...hooksFor(new Recorder(store, saved), settings, checkPath),
  } as fc.Parameters<Arguments>;
}

function nameOf(file: unknown): string {
  if (typeof file === 'string' && file !== '') return file;
  if (isAttributes(file) && file.protocol === 'file:') return fileURLToPath(file.href);
  throw new ConstraintError(
    `regressions: file must be a path such as 'cuts.regressions.jsonl' or a file URL, but is ${show(file)}.`,
  );
}
