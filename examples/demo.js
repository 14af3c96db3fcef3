// `npm start`: two properties of a real library, js-graph-algorithms 1.0.18. One holds, and one finds a bug.
import * as fc from 'fast-check';
import { anyPlanarGraph, checkMinCut, maxFlowOf, serialize } from 'fast-check-planar';
import { mkdirSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fordFulkerson } from './ford-fulkerson.js';

const networks = anyPlanarGraph({ directed: 'oriented', terminals: 2, weights: true });

function terminalsOf(graph) {
  const [source, sink] = graph.getAttribute('terminals');
  return { source, sink };
}

const flowIsMaximum = fc.property(networks, (graph) => {
  return fordFulkerson(graph).flow === maxFlowOf(graph, terminalsOf(graph)).value;
});

const cutIsMinimum = fc.property(networks, (graph) => {
  const fault = checkMinCut(graph, fordFulkerson(graph).cut, terminalsOf(graph));
  if (fault) throw new Error(fault);
});

const seed = 2;
const sizeOf = ([graph]) => `${graph.order} nodes and ${graph.size} arcs`;

console.log('Testing FordFulkerson from js-graph-algorithms 1.0.18 on');
console.log("anyPlanarGraph({ directed: 'oriented', terminals: 2, weights: true }).\n");

console.log('1. "Its flow is a maximum flow."');
fc.assert(flowIsMaximum, { seed, numRuns: 100 });
console.log('   Passed on 100 networks.\n');

console.log('2. "Its minCut is a minimum cut."');
const failure = fc.check(cutIsMinimum, { seed, verbose: true });
if (!failure.failed) throw new Error('The bug was not found.');
console.log(`   Failed on run ${failure.numRuns}, with ${sizeOf(failure.failures[0])}.`);
console.log(`   Shrunk to ${sizeOf(failure.counterexample)}, ready to paste into a test:\n`);
console.log(`   ${fc.stringify(failure.counterexample[0])}\n`);
console.log(`   ${failure.errorInstance.message}`);
console.log('   The bug is real: minCut lists every saturated arc.\n');

const picture = new URL('output/min-cut.svg', import.meta.url);
mkdirSync(new URL('.', picture), { recursive: true });
writeFileSync(picture, serialize(failure.counterexample[0], 'svg'));
console.log(`   Picture: ${relative('.', fileURLToPath(picture))}\n`);

const path = failure.counterexamplePath;
console.log(`3. Replaying it from { seed: ${seed}, path: '${path}', endOnFailure: true }`);
const replay = fc.check(cutIsMinimum, { seed, path, endOnFailure: true });
console.log(`   Failed on run ${replay.numRuns}, with the same graph:\n`);
console.log(`   ${fc.stringify(replay.counterexample[0])}`);
