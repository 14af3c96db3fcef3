import * as fc from 'fast-check';
import { planarGraph, sample, sampleEdges } from 'fast-check-planar';
import { families } from '../src/families/registry.js';
import pins from './fixtures/seeds.json';
import digest from './installs/digest.cjs';

// Users rely on these for ever. Add rows for new families and options, and never change one.
test.each(pins)('%s with %j keeps its graphs', (family, constraints, pinned) => {
  expect(digest([0, 1].map((index) => sample(family, { ...constraints, seed: 'pinned', index })))).toBe(
    pinned,
  );
});

test('every family is pinned, but for the one that is tuned', () => {
  expect(new Set(['any', ...pins.map(([family]) => family)])).toEqual(new Set(Object.keys(families)));
});

test('an arbitrary keeps its graphs for a seed of fast-check, bias included', () => {
  const graphs = fc.sample(
    fc.property(planarGraph({ terminals: 2 }), () => true),
    { seed: 1, numRuns: 30 },
  );
  expect(digest(graphs.flat())).toBe('0790d96dd2377760');
});

test('what was sampled before changes no graph', () => {
  const requests = [{ nodes: 40 }, { nodes: 20, edges: 25 }, { nodes: 50, method: 'boltzmann' }] as const;
  const drawAll = (draw) => requests.map((request) => [...draw('planar', { ...request, seed: 1 }).ends]);
  let fresh;
  jest.isolateModules(() => (fresh = drawAll(jest.requireActual('fast-check-planar').sampleEdges)));
  sampleEdges('planar', { nodes: 700, seed: 2 });
  for (let edges = 0; edges < 140; edges++) sampleEdges('planar', { nodes: 50, edges, seed: 2 });
  expect(drawAll(sampleEdges)).toEqual(fresh);
});

test("1 is the same seed as '1', and another than '11'", () => {
  const [number, text, longer] = [1, '1', '11'].map((seed) =>
    sampleEdges('planar', { nodes: 20, seed }).ends.join(),
  );
  expect(number).toBe(text);
  expect(longer).not.toBe(text);
});
