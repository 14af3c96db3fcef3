// Compiled as an ES module and, under another name, as CommonJS. It is never run.
import { expect as jestExpect } from '@jest/globals';
import * as fc from 'fast-check';
import { count, planarGraph, sample } from 'fast-check-planar';
import { matchers } from 'fast-check-planar/matchers';
import { regressions } from 'fast-check-planar/node';
import type { ExpectStatic } from 'vitest' with { 'resolution-mode': 'import' };

expect.extend(matchers);

const networks = planarGraph({ terminals: 2, edgeAttributes: fc.record({ weight: fc.nat(9) }) });
const property = fc.property(networks, (graph) => {
  const [source] = graph.getAttribute('terminals');
  graph.getEdgeAttribute(graph.edges(source)[0], 'weight') satisfies number;
  // @ts-expect-error Edges have no other attribute.
  graph.getEdgeAttribute('e0', 'color');
  expect(graph).toBePlanar();
});
fc.assert(property, regressions('cuts.regressions.jsonl', { numRuns: 10 }));

count('cubic', { nodes: 8, labeled: false, rooted: true }) satisfies bigint;
// @ts-expect-error A seed is required.
sample('planar', { nodes: 5 });
// @ts-expect-error Trees take no connectivity.
sample('tree', { connectivity: 2, seed: 1 });

declare const vitestExpect: ExpectStatic;
const graph = sample('planar', { seed: 1 });
expect([graph, graph]).toEqual<(typeof graph)[]>([expect.toBePlanar(), expect.not.toEqualGraph(graph)]);
jestExpect([graph, graph]).toEqual([jestExpect.toBePlanar(), jestExpect.not.toEqualGraph(graph)]);
vitestExpect([graph, graph]).toEqual([vitestExpect.toBePlanar(), vitestExpect.not.toEqualGraph(graph)]);
// @ts-expect-error It takes a graph.
expect.toEqualGraph(1);
// @ts-expect-error It takes a graph.
jestExpect.toEqualGraph(1);
// @ts-expect-error It takes a graph.
vitestExpect.toEqualGraph(1);
