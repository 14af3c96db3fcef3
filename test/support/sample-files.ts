import * as fc from 'fast-check';
import { graphOf, serialize } from 'fast-check-planar';

const WRITTEN = ['edgelist', 'json', 'plain', 'graphml', 'gml', 'dot', 'dimacs', 'adjacency', 'node-link'];

/** A wheel with this many spokes, as a file of each readable format that is text and has words. */
export function wheelFiles(spokes: number): Record<string, string> {
  const rim = Array.from({ length: spokes }, (_, place) => place + 1);
  const edges = rim.flatMap((node) => [
    [0, node],
    [node, (node % spokes) + 1],
  ]);
  const graph = graphOf(spokes + 1, edges);
  const each = (write) => edges.map(([u, v], index) => write(u, v, index)).join('\n');
  const nodes = graph.nodes();
  const letter = (node) => String.fromCharCode(97 + Number(node));
  return {
    ...Object.fromEntries(WRITTEN.map((format) => [format, serialize(graph, format)])),
    'edgelist with an index': `,u,v\n${each((u, v, index) => [index, u, v])}\n`,
    'edgelist with arrows': `${each((u, v) => `n${u} -- n${v}`)}\n`,
    'edgelist of tuples': `[${each((u, v) => `(${u}, ${v}),`)}]\n`,
    'adjacency with colons': `N=${spokes + 1}\n${nodes.map((node) => `${node}: ${graph.neighbors(node).join(' ')} -1\n`).join('')}`,
    gexf: `<gexf><graph><nodes>\n${nodes.map((id) => `<node id="${id}"/>\n`).join('')}</nodes><edges>\n${each((u, v) => `<edge source="${u}" target="${v}"/>`)}\n</edges></graph></gexf>\n`,
    'matrix-market': `%%MatrixMarket matrix coordinate pattern symmetric\n${spokes + 1} ${spokes + 1} ${edges.length}\n${each((u, v) => `${u + 1} ${v + 1}`)}\n`,
    cytoscape: JSON.stringify(
      {
        elements: [
          ...nodes.map((id) => ({ data: { id } })),
          ...edges.map(([source, target]) => ({ data: { source, target } })),
        ],
      },
      null,
      1,
    ),
    graphOf: `${fc.stringify(graph)}\n`,
    ...(spokes < 26 && {
      matrix: nodes.map((u) => `${nodes.map((v) => Number(graph.hasEdge(u, v))).join(' ')}\n`).join(''),
      plantri: `${spokes + 1} ${nodes.map((node) => graph.neighbors(node).map(letter).join(''))}\n`,
    }),
  };
}
