// Our arbitraries inside fast-check's combinators, two deep and in each position.
const assert = require('node:assert/strict');

const MOST_CALLS = 40;

const isNumber = (value) => assert.equal(typeof value, 'number');

/**
 * Each combinator puts an arbitrary among numbers. `open` takes a value apart again, throws if anything
 * is missing, and lists the values of the inner arbitrary.
 */
function combinatorsOf(fc) {
  const number = fc.nat(9);
  const table = {};
  for (const place of [0, 1, 2]) {
    const among = (inner) => [0, 1, 2].map((index) => (index === place ? inner : number));
    const open = (items) => {
      assert.equal(items.length, 3);
      items.filter((_item, index) => index !== place).forEach(isNumber);
      return [items[place]];
    };
    table[`tuple ${place}`] = { wrap: (inner) => fc.tuple(...among(inner)), open };
    table[`record ${place}`] = {
      wrap: (inner) => fc.record(Object.fromEntries(among(inner).map((item, index) => ['abc'[index], item]))),
      open: ({ a, b, c }) => open([a, b, c]),
    };
    table[`gen ${place}`] = {
      wrap(inner) {
        const makers = among(inner).map((item) => () => item);
        return fc.gen().map((gen) => ({ draw: () => makers.map((maker) => gen(maker)) }));
      },
      open: ({ draw }) => open(draw()),
    };
  }
  const some = (items) => (assert.ok(items.length > 0), items);
  const first = ([item, other]) => (isNumber(other), [item]);
  return {
    ...table,
    array: { wrap: (inner) => fc.array(inner, { minLength: 1, maxLength: 2 }), open: some },
    dictionary: {
      wrap: (inner) => fc.dictionary(fc.constantFrom('a', 'b'), inner, { minKeys: 1, maxKeys: 2 }),
      open: (items) => some(Object.values(items)),
    },
    oneof: {
      wrap: (inner) => fc.oneof(inner, number),
      open: (item) => (typeof item === 'number' ? [] : [item]),
    },
    option: { wrap: (inner) => fc.option(inner), open: (item) => (item === null ? [] : [item]) },
    clone: { wrap: (inner) => fc.clone(inner, 2), open: (items) => (assert.equal(items.length, 2), items) },
    map: { wrap: (inner) => inner.map((item) => ({ item })), open: ({ item }) => [item] },
    filter: { wrap: (inner) => inner.filter(() => true), open: (item) => [item] },
    'chain from': {
      wrap: (inner) => inner.chain((item) => fc.tuple(fc.constant(item), number)),
      open: first,
    },
    'chain to': { wrap: (inner) => number.chain(() => fc.tuple(inner, number)), open: first },
  };
}

/**
 * Runs the table, and lists what went wrong. `run`, `outer` and `inner` are the copies of fast-check that
 * run the property and make the two combinators. With `keepsGraphs`, no graph may arrive changed.
 */
async function faultsOf({ run, outer = run, inner = run, graphs, keepsGraphs }) {
  const faults = new Set();
  let seed = 0;
  for (const [outerName, outside] of Object.entries(combinatorsOf(outer))) {
    for (const [innerName, inside] of Object.entries(combinatorsOf(inner))) {
      for (const changes of [false, true]) {
        const name = `${innerName} in ${outerName}${changes ? ', changed' : ''}`;
        const holds = (before, value, after) => {
          try {
            [before, after].forEach(isNumber);
            const found = outside.open(value).flatMap(inside.open);
            for (const graph of found) {
              assert.equal(typeof graph.order, 'number');
              if (keepsGraphs) assert.ok(!graph.hasNode('added'), 'a changed graph came again');
            }
            if (changes) for (const graph of found) graph.mergeNode('added');
            return true;
          } catch (error) {
            faults.add(`${name}: ${error.message.split('\n')[0]}`);
            return false;
          }
        };
        const passes = async (values, predicate) => {
          try {
            await run.assert(run.property(run.nat(9), values, run.nat(9), predicate), {
              seed: ++seed,
              numRuns: 3,
            });
            return true;
          } catch (error) {
            if (!/^Property failed/.test(error.message)) faults.add(`${name}: ${error.message}`);
            return false;
          }
        };
        const values = outside.wrap(inside.wrap(graphs));
        // The filter makes fast-check clone the value in every run.
        const filtered = values.filter(() => true);
        if (!(await passes(filtered, holds))) faults.add(`${name}: a true property failed`);
        // Two calls in three fail, so that every part of the value gets to shrink, and not to the end at once.
        let calls = 0;
        const fails = (...parameters) => holds(...parameters) && (++calls % 3 === 2 || calls > MOST_CALLS);
        if (await passes(values, fails)) faults.add(`${name}: a false property passed`);
      }
    }
  }
  return [...faults];
}

/**
 * The faults under a copy of fast-check that the package cannot mend, but for the cases that fail without
 * any graph: `fc.gen` is cloneable itself, and so loses what follows it in a tuple.
 */
async function faultsOfGraphsUnder(run, graphs) {
  const caseOf = (fault) => fault.split(/[,:]/)[0];
  const standIns = run.nat().map((order) => ({ order, mergeNode() {} }));
  const known = (await faultsOf({ run, graphs: standIns })).map(caseOf).filter((name) => /^gen/.test(name));
  return (await faultsOf({ run, graphs })).filter((fault) => !known.includes(caseOf(fault)));
}

module.exports = { faultsOf, faultsOfGraphsUnder };
