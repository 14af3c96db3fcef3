import { edgeCountOf } from '../../algorithms/edge-list.js';
import { edgeKeyOf, firstParallelEdge, type GraphData, hasArcs, keyOf } from '../../graphology/graph-data.js';
import { checkOneDirection } from '../fitting.js';
import { without } from './source.js';
import { attributesJson } from './write.js';

/** What NetworkX's `node_link_data` gives, with the list `links` that d3 expects, on one line. */
export function* writeNodeLink(data: GraphData): Generator<string> {
  checkOneDirection(data, 'node-link');
  const { order, ends } = data;
  const multi = data.multi ?? firstParallelEdge(data, data.directed) >= 0;
  const graph = attributesJson(data.attributes, 'the graph');
  yield `{"directed":${hasArcs(data)},"multigraph":${multi},"graph":${graph},"nodes":[`;
  for (let node = 0; node < order; node++) {
    const id = keyOf(data, node);
    const members = { id, ...without(data.nodeAttributes?.[node] ?? {}, ['id']) };
    yield `${node ? ',' : ''}${attributesJson(members, `node ${JSON.stringify(id)}`)}`;
  }
  yield '],"links":[';
  const reserved = multi ? ['source', 'target', 'key'] : ['source', 'target'];
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const [source, target] = [keyOf(data, ends[2 * edge]), keyOf(data, ends[2 * edge + 1])];
    const members = { source, target, ...without(data.edgeAttributes?.[edge] ?? {}, reserved) };
    yield `${edge ? ',' : ''}${attributesJson(members, `edge ${JSON.stringify(edgeKeyOf(data, edge))}`)}`;
  }
  yield ']}\n';
}
