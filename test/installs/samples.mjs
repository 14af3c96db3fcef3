// Runs the samples of the pages in PAGES that use fast-check, against the installed copy. Needs Node 24.
import { expect } from 'expect';
import * as fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import { basename } from 'node:path';
import { test } from 'node:test';

fc.configureGlobal({ seed: 1 });
writeFileSync(
  'false-claims.mjs',
  `import * as fc from 'fast-check';
   export * from 'fast-check';
   export const property = (...parts) => fc.property(...parts.slice(0, -1), () => false);
   export const asyncProperty = (...parts) => fc.asyncProperty(...parts.slice(0, -1), async () => false);`,
);

let files = 0;

/** Loads a sample, and returns its tests. One that declares none is a test by itself. */
async function testsOf(code) {
  const bodies = [];
  Object.assign(globalThis, { expect, test: (_name, body) => bodies.push(body) });
  const file = `./sample-${files++}.mts`;
  writeFileSync(file, code);
  if (!/^test\(/m.test(code)) return [() => import(file)];
  await import(file);
  return bodies;
}

const runAll = async (code) => {
  for (const body of await testsOf(code)) await body();
};

for (const page of process.env.PAGES.split('\n')) {
  const text = readFileSync(page, 'utf8');
  for (const [, name, source] of text.matchAll(/^```ts file=(.*)\.ts\n([^]*?)^```/gm)) {
    writeFileSync(`${name}.js`, stripTypeScriptTypes(source));
  }
  for (const { 1: fails, 2: code, index } of text.matchAll(/^```ts( fails)?\n([^]*?)^```/gm)) {
    if (!code.includes("from 'fast-check'")) continue;
    const name = `${basename(page)}, line ${text.slice(0, index).split('\n').length}`;
    if (fails) {
      test(`${name} fails`, () => assert.rejects(runAll(code), /Counterexample/));
      continue;
    }
    test(`${name} passes`, () => runAll(code));
    if (!code.includes('fc.assert(')) continue;
    test(`${name} fails if its claims are false`, async () => {
      for (const body of await testsOf(code.replace("from 'fast-check'", "from './false-claims.mjs'"))) {
        await assert.rejects(async () => body(), /Counterexample/);
      }
    });
  }
}
