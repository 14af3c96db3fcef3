import { incidenceOf } from '../../algorithms/incidence.js';
import { type GraphData, hasArcs, keyOf } from '../../graphology/graph-data.js';
import { fieldOf } from '../edgelist/write.js';
import { checkOneDirection } from '../fitting.js';

/** NetworkX's adjlist under a comment: each node, then its neighbors. An edge is listed at one end only. */
export function* writeAdjacency(data: GraphData): Generator<string> {
  checkOneDirection(data, 'adjacency');
  const { order, ends } = data;
  const isDirected = hasArcs(data);
  const { start, darts } = incidenceOf(data);
  const isListed = (dart: number): boolean =>
    isDirected || ends[dart] === ends[dart ^ 1] ? dart % 2 === 0 : ends[dart] < ends[dart ^ 1];
  yield `# ${isDirected ? 'directed' : 'undirected'} adjacency list\n`;
  for (let node = 0; node < order; node++) {
    const neighbors = darts
      .subarray(start[node], start[node + 1])
      .filter(isListed)
      .map((dart) => ends[dart ^ 1]);
    yield `${[node, ...neighbors].map((each) => fieldOf(keyOf(data, each))).join(' ')}\n`;
  }
}
