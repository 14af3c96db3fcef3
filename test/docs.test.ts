import { transformSync } from '@swc/core';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const root = join(__dirname, '..');
const pages = ['', 'docs'].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);

test('the manual names every export', () => {
  const manual = pages.map((page) => readFileSync(join(root, page), 'utf8')).join('');
  const names = ['', '/matchers', '/node'].flatMap((entry) =>
    Object.keys(jest.requireActual(`fast-check-planar${entry}`)),
  );
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual))).toEqual([]);
});

/** Runs a sample as a module of its own, and then the tests that it declared. Returns its exports. */
async function run(code: string, print: (...values: unknown[]) => void, modules = {}) {
  const compiled = transformSync(code, {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    module: { type: 'commonjs' },
  });
  const bodies = [];
  const declare = (_name, body) => bodies.push(body);
  const load = (name) =>
    modules[name] ?? (name.startsWith('node:') ? createRequire(__filename)(name) : jest.requireActual(name));
  const scope = { require: load, exports: {}, test: declare, expect, console: { log: print } };
  const body = `return (async () => {\n${compiled.code}\n})();`;
  await new Function(...Object.keys(scope), body)(...Object.values(scope));
  for (const declared of bodies) await declared();
  return scope.exports;
}

/**
 * Every `ts` block runs. A block marked `ts fails` must throw. A `text` block straight after either
 * holds lines that the sample prints, or that its error says, perhaps cut off by `…`. A block marked `ts file=name.ts` is a
 * module that the page's other samples may import.
 */
describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');

  for (const match of text.matchAll(/^```ts( fails)?\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)) {
    const [, fails, code, output = ''] = match;
    test(`the sample at line ${text.slice(0, match.index).split('\n').length} runs`, async () => {
      const [home, scratch] = [process.cwd(), mkdtempSync(join(tmpdir(), 'docs-'))];
      const printed = [];
      const modules = {};
      for (const [, name, source] of text.matchAll(/^```ts file=(.*)\.ts\n([^]*?)^```/gm)) {
        modules[`./${name}.js`] = await run(source, () => {});
      }
      let error;
      process.chdir(scratch);
      try {
        await run(code, (...values) => printed.push(values.join(' ')), modules);
      } catch (thrown) {
        if (!fails) throw thrown;
        error = thrown;
      } finally {
        process.chdir(home);
        rmSync(scratch, { recursive: true });
      }
      expect(error !== undefined).toBe(fails !== undefined);
      const said = [...printed, error?.message].join('\n');
      for (const line of output.split('\n')) expect(said).toContain(line.replace(/…$/, '').trim());
    });
  }

  test('its samples await what fast-check 5 returns as a promise', () => {
    const samples = text.match(/^```ts[^]*?^```/gm) ?? [];
    const lines = samples.flatMap((sample) => sample.split('\n'));
    expect(lines.filter((line) => /(?<!await )\bfc\.(assert|sample)\(|\bfc\.check\(/.test(line))).toEqual([]);
  });

  test('its links to headings find them', () => {
    const anchorsIn = (file) =>
      [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    for (const [, target, anchor] of text.matchAll(/\]\(([\w./-]*)#([^)]+)\)/g)) {
      expect(anchorsIn(target ? join(root, dirname(page), target) : join(root, page))).toContain(anchor);
    }
  });

  test('the files of the project that it names exist', () => {
    const paths = [...text.matchAll(/`((?:src|arbitraries|test|bench|docs)\/[\w./-]*)`/g)].map(
      ([, path]) => path,
    );
    expect(paths.filter((path) => !existsSync(join(root, path)))).toEqual([]);
  });

  test('its links lead somewhere', () => {
    const targets = [...text.matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});
