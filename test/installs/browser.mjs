// Bundles the main entry for a browser, and runs it with none of Node's globals.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';

writeFileSync('page.mjs', "export * from 'fast-check-planar';");
const [{ output }] = await build({
  logLevel: 'warn',
  build: { write: false, minify: false, lib: { entry: 'page.mjs', formats: ['iife'], name: 'planar' } },
});
const { code } = output[0];
assert.doesNotMatch(code, /browser-external|["']node:/);
const browserGlobals = { clearTimeout, setTimeout, TextDecoder, TextEncoder };
const use = "planar.serialize(planar.sample('planar', { nodes: 9, seed: 1 }), 'svg')";
assert.match(runInNewContext(`${code}; ${use}`, browserGlobals), /<svg/);
// The libraries that load on first use have to be in the bundle too.
for (const format of ['graphml', 'dot']) {
  const read = `planar.parse(planar.serialize(planar.graphOf(3), '${format}'))[0].order`;
  assert.equal(runInNewContext(`${code}; ${read}`, browserGlobals), 3);
}
assert.equal(
  runInNewContext(`${code}; planar.profileOf(planar.graphOf(2, [[0, 1]])).diameter`, browserGlobals),
  1,
);
