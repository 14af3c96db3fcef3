import * as fc from 'fast-check';
import { regressions } from 'fast-check-planar/node';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './scratch.js';

const folder = scratchFolder();
let files = 0;

/** The path of a new regression file, which exists only if it is given contents. */
export function newFile(contents?: string | Uint8Array) {
  const file = join(folder, `${files++}.regressions.jsonl`);
  if (contents !== undefined) writeFileSync(file, contents);
  return file;
}

export const lineFor = (...values) => `${JSON.stringify({ format: 1, arguments: values })}\n`;
export const linesIn = (file) => readFileSync(file, 'utf8').split('\n').slice(0, -1);
export const savedIn = (file) => regressions(file).examples;

/** The error of `fc.assert`, with the seed, path and counterexample that it reports. */
export function failureOf(property, parameters) {
  try {
    fc.assert(property, parameters);
  } catch (error) {
    const [, seed, path, counterexample] =
      error.message.match(/seed: (.*), path: "(.*)".*\nCounterexample: (.*)/) ?? [];
    return { error, message: error.message, seed: Number(seed), path, counterexample };
  }
  throw new Error('The property passed.');
}

/** Fails a property on exactly these arguments, without running the saved cases. */
export function failOn(file, ...values) {
  const property = fc.property(...values.map((value) => fc.constant(value)), () => false);
  return failureOf(property, regressions(file, { seed: 1, path: '0' }));
}

/** The parameters as fast-check before 4.10 sees them. */
export const withoutPlugins = (parameters) => ({ ...parameters, plugins: [] });

/** Collects what `console.warn` is told in each test of the calling file. */
export function watchWarnings() {
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    jest.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  });
  return warnings;
}
