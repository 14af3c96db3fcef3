// Builds dist/. With a folder as its argument, it builds only the ES modules there, for tests that run them.
import { chmodSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { 'if-stale': { type: 'boolean' } },
  allowPositionals: true,
});
const [scratch] = positionals;
const dir = scratch ?? 'dist';
const entries = (...names) => Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));

const shared = {
  // robust-predicates is bundled: it is ESM only, so the CommonJS build could not require it.
  external: (id, importer) =>
    importer !== undefined && !isAbsolute(id) && !/^\.|^robust-predicates$/.test(id),
  platform: 'node',
  checks: { pluginTimings: false },
};

/** This file loads libraries on first use, which takes a real `require`. So it is copied, not bundled. */
const keepLoaders = {
  name: 'keep-loaders',
  resolveId: {
    filter: { id: /\/libraries\.cjs$/ },
    handler: () => ({ id: './libraries.cjs', external: true }),
  },
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'libraries.cjs',
      source: readFileSync('src/runtime/libraries.cjs'),
    });
  },
};

/** Node reads and compiles pure ASCII sooner, which shows in the time that an import takes. */
const escapeUnicode = {
  name: 'escape-unicode',
  generateBundle(_options, bundle) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(bundle))
      if (file.code) file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

/** The same declarations serve CommonJS, under names that say so. */
const declareForCommonJs = {
  name: 'declare-for-commonjs',
  generateBundle(_options, bundle) {
    for (const { fileName, code } of Object.values(bundle)) {
      const source = code.replace(/(from "\.\/[^"]*)\.js"/g, '$1.cjs"');
      this.emitFile({ type: 'asset', fileName: fileName.replace(/ts$/, 'cts'), source });
    }
  },
};

const makeExecutable = { name: 'make-executable', writeBundle: () => chmodSync(`${dir}/bin.js`, 0o755) };

/** Users read the comments in the declarations. In the code they would only slow the import. */
const comments = { legal: true, annotation: true, jsdoc: false };

const modules = {
  input: entries('index', 'matchers', 'node', 'bin'),
  plugins: [keepLoaders, escapeUnicode, makeExecutable],
  output: { dir, comments, format: 'esm' },
};
const commonJs = {
  input: entries('index', 'matchers', 'node'),
  plugins: [keepLoaders, escapeUnicode],
  output: { dir, comments, format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
};
const declarations = async () => ({
  input: commonJs.input,
  plugins: [(await import('rolldown-plugin-dts')).dts({ emitDtsOnly: true }), declareForCommonJs],
  output: { dir, format: 'esm' },
});

function isFresh() {
  const timeOf = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const within = (folder) =>
    ['', ...readdirSync(folder, { recursive: true })].map((name) => `${folder}/${name}`);
  const sources = ['build.js', 'package.json', 'tsconfig.json', ...within('src'), ...within('arbitraries')];
  const built = Math.min(...['index.js', 'index.cjs', 'index.d.ts'].map((name) => timeOf(`dist/${name}`)));
  return sources.every((path) => timeOf(path) < built);
}

// An install from a git URL runs `prepare` twice.
if (values['if-stale'] && isFresh()) process.exit();

const { build } = await import('rolldown');
if (!scratch) rmSync(dir, { recursive: true, force: true });
const parts = scratch ? [modules] : [modules, commonJs, await declarations()];
await Promise.all(parts.map((part) => build({ ...shared, ...part })));
