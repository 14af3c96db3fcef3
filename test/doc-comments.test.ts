import * as fc from 'fast-check';
import assert from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './support/scratch.js';

const root = join(__dirname, '..');
const exported = Object.assign(
  {},
  ...['', '/matchers', '/node'].map((entry) => jest.requireActual(`fast-check-planar${entry}`)),
);
const sources = ['src', 'arbitraries'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(join(root, folder, name), 'utf8')),
);

/** The code after `@example`, in the comments above the declarations of this name. */
function examplesOf(name: string) {
  const pattern = new RegExp(
    `@example\\n((?: \\*(?!/).*\\n)+) \\*/\\nexport (?:function\\*?|const) ${name}\\b`,
    'g',
  );
  return sources.flatMap((text) =>
    [...text.matchAll(pattern)].map(([, lines]) => lines.replace(/^ \* ?/gm, '')),
  );
}

/** A comment after an expression that is itself a value, as in `count(…); // 1023n`, becomes an assertion. */
function withAssertions(code: string) {
  return code.replace(
    /^(?!const |\s)(.*); \/\/ ((?:[[{'\d-]|true|false|undefined|Infinity).*)$/gm,
    (line, expression, result) => {
      try {
        new Function(`(${expression}); (${result})`);
        return `expect(${expression}).toEqual(${result});`;
      } catch {
        return line;
      }
    },
  );
}

// `fc.statistics` prints.
jest.spyOn(console, 'log').mockImplementation(() => {});

const folder = scratchFolder();
const AsyncFunction = Object.getPrototypeOf(async () => {}).constructor;

test.each(Object.keys(exported))('%s has an example, which runs', async (name) => {
  const examples = examplesOf(name);
  expect(examples).not.toEqual([]);
  const scope = { ...exported, fc, expect, assert };
  const home = process.cwd();
  process.chdir(folder);
  try {
    for (const code of examples) {
      await new AsyncFunction(...Object.keys(scope), withAssertions(code))(...Object.values(scope));
    }
  } finally {
    process.chdir(home);
  }
});
