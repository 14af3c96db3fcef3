import { graphOf, parse, sample } from 'fast-check-planar';
import { summaryOf } from '../support/files.js';

// Detection goes by what the rows hold, so the same layout must read alike for any graph and any keys.

/** For each node, its key and then what `cellsOf` makes of it. */
const table = (graph, cellsOf) => graph.mapNodes((node) => [node, ...cellsOf(node)]);
const matrix = (graph, no = '0') =>
  table(graph, (node) => graph.mapNodes((other) => (graph.hasEdge(node, other) ? '1' : no)));
const lists = (graph, write) => graph.mapNodes((node) => write(node, graph.neighbors(node)));
const edges = (graph, write) => graph.mapEdges((_edge, _attributes, u, v) => [u, v]).map(write);

const LAYOUTS = {
  'a matrix with labels': (graph) => [['', ...graph.nodes()], ...matrix(graph)],
  'a matrix with labels and empty cells': (graph) => [['', ...graph.nodes()], ...matrix(graph, '')],
  'a matrix with labels on its rows': matrix,
  'a matrix with labels on its columns': (graph) => [
    graph.nodes(),
    ...matrix(graph).map((row) => row.slice(1)),
  ],
  'a matrix with colons': (graph) => matrix(graph).map(([node, ...row]) => `${node}: ${row.join(' ')}`),
  'lists after a tab': (graph) => lists(graph, (node, all) => `${node}\t${all}`),
  'lists after a comma': (graph) => lists(graph, (node, all) => `${node},${all.join(' ')}`),
  'lists in brackets': (graph) => lists(graph, (node, all) => `${node} [${all.join(', ')}]`),
  'lists under a header': (graph) => [
    'node,neighbors',
    ...lists(graph, (node, all) => `${node},${all.join(';')}`),
  ],
  'edges after an index': (graph) => [',u,v', ...edges(graph, (ends, index) => [index, ...ends])],
};

const KEYS = {
  'numbers from 0': (place) => place,
  'numbers from 1': (place) => place + 1,
  'numbers with gaps': (place) => 7 * place + 3,
  letters: (place) => 'abcdefghi'[place],
};

describe.each(Object.entries(LAYOUTS))('%s', (_layout, rowsOf) => {
  test.each(Object.entries(KEYS))('is read with %s for keys', (_keys, keyAt) => {
    for (let index = 0; index < 12; index++) {
      const shape = sample('planar', { nodes: 4 + (index % 6), connectivity: 2, seed: 1, index });
      const places = shape.nodes();
      const keys = places.map((_, place) => `${keyAt(place)}`);
      const graph = graphOf(
        keys,
        edges(shape, (ends) => ends.map((end) => places.indexOf(end))),
      );
      const text = rowsOf(graph).join('\n');
      expect([text, ...parse(text).map(summaryOf)]).toEqual([text, summaryOf(graph)]);
    }
  });
});
