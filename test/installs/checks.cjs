const assert = require('node:assert/strict');
const { existsSync, mkdtempSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { faultsOf } = require('./combinators.cjs');
const digest = require('./digest.cjs');

/** The message with which a property fails. fast-check 5 rejects where earlier versions throw. */
async function failureOf(fc, property, parameters) {
  try {
    await fc.assert(property, parameters);
  } catch (error) {
    return error.message;
  }
  assert.fail('The property passed.');
}

/** Declares the tests that every installed copy passes, under any runner and either module system. */
module.exports = function declareChecks(test, fc, { isPlanar, planarGraph, sample }, { regressions }) {
  const hasLowDegrees = fc.property(planarGraph(), (graph) =>
    graph.everyNode((node) => graph.degree(node) < 3),
  );
  const counterexampleIn = (message) => /Counterexample: (.*)/.exec(message)[1];

  test('a true property passes', async () => {
    await fc.assert(fc.property(planarGraph({ connectivity: 2 }), isPlanar), { seed: 1 });
  });

  test('a false one shrinks to a star, and replays', async () => {
    const message = await failureOf(fc, hasLowDegrees, { seed: 1 });
    assert.match(counterexampleIn(message), /^\[graphOf\(4, \[(\[\d, \d\](, )?){3}\]\)\]$/);
    const [, path] = /path: "(.*?)"/.exec(message);
    const replayed = await failureOf(fc, hasLowDegrees, { seed: 1, path, endOnFailure: true });
    assert.equal(counterexampleIn(replayed), counterexampleIn(message));
  });

  test('a number stays beside a graph that is filtered, changed and shrunk', async () => {
    const pairs = fc.tuple(planarGraph(), fc.nat()).filter(([graph]) => graph.order !== 5);
    const property = fc.property(pairs, fc.nat(), ([graph, first], second) => {
      const holds = graph.size < 1 || first < 5 || second < 7;
      graph.clear();
      return holds;
    });
    const message = await failureOf(fc, property, { seed: 1 });
    assert.equal(counterexampleIn(message), '[[graphOf(2, [[0, 1]]),5],7]');
  });

  test('inside any two combinators, no item is lost and no changed graph comes again', async () => {
    const faults = await faultsOf({ run: fc, graphs: planarGraph({ maxNodes: 3 }), keepsGraphs: true });
    assert.equal(faults.join('\n'), '');
  });

  test('a saved failure runs first', async () => {
    const file = join(mkdtempSync('saved-'), 'degrees.regressions.jsonl');
    const first = await failureOf(fc, hasLowDegrees, regressions(file, { seed: 1 }));
    assert.ok(existsSync(file));
    const second = await failureOf(fc, hasLowDegrees, regressions(file, { seed: 2, numRuns: 1 }));
    assert.equal(counterexampleIn(second), counterexampleIn(first));
  });

  test('every pinned seed keeps its graphs', () => {
    for (const [family, constraints, pinned] of JSON.parse(readFileSync('seeds.json', 'utf8'))) {
      const graphs = [0, 1].map((index) => sample(family, { ...constraints, seed: 'pinned', index }));
      assert.equal(digest(graphs), pinned, `${family} ${JSON.stringify(constraints)}`);
    }
  });
};
