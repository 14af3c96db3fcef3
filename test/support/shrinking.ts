import * as fc from 'fast-check';

/** The shrunk arguments of a property that must fail, by returning false and not by an error. */
export function counterexampleOf(property, parameters = {}) {
  const details: fc.RunDetails<unknown[]> = fc.check(property, { numRuns: 1000, ...parameters });
  expect(details.errorInstance).toHaveProperty('message', 'Property failed by returning false');
  return details.counterexample;
}

/** How the report prints the graph to which a false claim shrinks. */
export function shrunk(arbitrary, holds, parameters = {}) {
  return fc.stringify(counterexampleOf(fc.property(arbitrary, holds), parameters)[0]);
}

/** The node and edge counts at which a false claim ends, over a few seeds, without repeats. */
export function endsOf(arbitrary, holds, seeds = 3) {
  const ends = Array.from({ length: seeds }, (_, seed) => {
    const [graph] = counterexampleOf(fc.property(arbitrary, holds), { seed, unbiased: true });
    return `${graph.order}, ${graph.size}`;
  });
  return [...new Set(ends)];
}

/** Parameters that run a property on this graph alone. */
export const only = (graph) => ({ examples: [[graph]], numRuns: 1 });
