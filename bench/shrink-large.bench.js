// The time and memory that a failure on 5,000 nodes takes to shrink, each in a process of its own.
import * as fc from 'fast-check';
import { planarGraph, sample } from 'fast-check-planar';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { degreesOf, isBipartite } from './graph-facts.js';
import { printTable } from './measure.js';

const NODES = 5000;

/** No fresh sample has the two marks, so only reductions can shrink this failure. */
function twoMarks(connectivity) {
  const example = sample('planar', { nodes: NODES, connectivity, seed: 'bench' });
  for (const node of ['1000', '4000']) example.setNodeAttribute(node, 'isMarked', true);
  return {
    constraints: { maxNodes: NODES, connectivity },
    example,
    holds: (graph) => graph.filterNodes((_node, { isMarked }) => isMarked).length < 2,
  };
}

const startingAt = (holds) => ({
  constraints: { maxNodes: NODES },
  example: sample('planar', { nodes: NODES, seed: 'bench' }),
  holds,
});

const cases = {
  'has no degree above 15': () => startingAt((graph) => degreesOf(graph).every((degree) => degree <= 15)),
  'has under 4,000 nodes': () => startingAt((graph) => graph.order < 4000),
  'connected: has under two marked nodes': () => twoMarks(1),
  '3-connected: has under two marked nodes': () => twoMarks(3),
  '5,000 nodes exactly: is bipartite': () => ({ constraints: { nodes: NODES }, holds: isBipartite }),
};

function measure(claim) {
  const { constraints, example, holds } = cases[claim]();
  let calls = 0;
  const property = fc.property(planarGraph(constraints), (graph) => ++calls && holds(graph));
  const start = process.cpuUsage();
  const [graph] = fc.check(property, { seed: 1, examples: example ? [[example]] : [] }).counterexample;
  const { user, system } = process.cpuUsage(start);
  return {
    'false claim': claim,
    'ends at: nodes, edges': `${graph.order}, ${graph.size}`,
    calls,
    'CPU seconds': (user + system) / 1e6,
    'peak memory, MB': process.resourceUsage().maxRSS / 1024,
  };
}

const inNewProcess = (claim) =>
  JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), claim]));

if (process.argv[2]) console.log(JSON.stringify(measure(process.argv[2])));
else printTable('Shrinking a failure on 5,000 nodes', Object.keys(cases).map(inNewProcess));
