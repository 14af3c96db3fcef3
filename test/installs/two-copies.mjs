// The package with one copy of fast-check, and the test with another. PLANAR is `import` or `require`.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { faultsOf, faultsOfGraphsUnder } from './combinators.cjs';

const loaders = [(name) => import(name), createRequire(import.meta.url)];
const [load, loadOther] = process.env.PLANAR === 'import' ? loaders : loaders.toReversed();
const [own, { planarGraph }] = [await load('fast-check'), await load('fast-check-planar')];
let other = await loadOther('fast-check');
// fast-check 5 is one ES module for both loaders. Under another URL it is loaded again.
if (other.tuple === own.tuple) other = await import(`${import.meta.resolve('fast-check')}?again`);
assert.notEqual(other.Random, own.Random);
const graphs = planarGraph({ maxNodes: 3 });

// This goes first, since the second test mends the other copy.
test('when the other copy runs the property, graphs add no fault', async () => {
  assert.deepEqual(await faultsOfGraphsUnder(other, graphs), []);
});

test('when our copy runs it, the combinators of the other lose nothing', async () => {
  for (const [outer, inner] of [
    [own, other],
    [other, own],
    [other, other],
  ]) {
    assert.deepEqual(await faultsOf({ run: own, outer, inner, graphs, keepsGraphs: true }), []);
  }
});
