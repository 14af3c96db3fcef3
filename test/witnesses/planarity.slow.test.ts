import {
  checkDrawing,
  checkEmbedding,
  checkKuratowski,
  drawingOf,
  embeddingOf,
  isPlanar,
  kuratowskiOf,
} from 'fast-check-planar';
import { execFileSync } from 'node:child_process';
import { isPlanarWithConnectivity } from '../../src/algorithms/connectivity.js';
import { allPairs, connectivityOf, edgeListOf } from '../support/brute-force.js';
import { graphFrom } from '../support/keyed-graphs.js';

const run = (command, flags, input?) =>
  execFileSync(command, ['-q', ...flags], { input, encoding: 'latin1' });

/** graph6 holds the upper triangle column by column, six bits to a character. */
function decode(line: string) {
  const all = allPairs(8);
  const isSet = (bit) => ((line.charCodeAt(1 + Math.floor(bit / 6)) - 63) >> (5 - (bit % 6))) & 1;
  return { order: 8, pairs: all.filter((_, bit) => isSet(bit)) };
}

test('all graphs on 8 nodes get the answer of nauty, with a certificate', () => {
  const text = run('nauty-geng', ['8']);
  const lines = text.trimEnd().split('\n');
  const planarLines = new Set(run('nauty-planarg', [], text).trimEnd().split('\n'));
  expect([lines.length, planarLines.size]).toEqual([12_346, 6966]);

  const wrong = lines.filter((line) => {
    const pairs = decode(line);
    const graph = graphFrom(pairs);
    if (isPlanar(graph) !== planarLines.has(line)) return true;
    if (!planarLines.has(line)) return checkKuratowski(graph, kuratowskiOf(graph)) !== undefined;
    if (isPlanarWithConnectivity(edgeListOf(pairs), 3) !== (connectivityOf(pairs) === 3)) return true;
    return (checkEmbedding(graph, embeddingOf(graph)) ?? checkDrawing(graph, drawingOf(graph))) !== undefined;
  });
  expect(wrong).toEqual([]);
});
