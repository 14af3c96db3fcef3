// The benchmark of seeded faults judges each edit against the unedited algorithm, so those must be right.
import * as fc from 'fast-check';
import * as planar from 'fast-check-planar';
import * as bidirectional from '../bench/faults/algorithms/bidirectional.js';
import * as blocks from '../bench/faults/algorithms/blocks.js';
import * as blossom from '../bench/faults/algorithms/blossom.js';
import * as boruvka from '../bench/faults/algorithms/boruvka.js';
import * as dijkstra from '../bench/faults/algorithms/dijkstra.js';
import * as dinic from '../bench/faults/algorithms/dinic.js';
import * as faces from '../bench/faults/algorithms/faces.js';
import * as fiveColors from '../bench/faults/algorithms/five-colors.js';
import * as girth from '../bench/faults/algorithms/girth.js';
import * as leftRight from '../bench/faults/algorithms/left-right.js';
import * as pushRelabel from '../bench/faults/algorithms/push-relabel.js';
import * as stoerWagner from '../bench/faults/algorithms/stoer-wagner.js';
import * as threeEdge from '../bench/faults/algorithms/three-edge-components.js';
import { inputOf } from '../bench/faults/input.js';

const graphs = fc.sample(planar.anyPlanarGraph({ minNodes: 2, maxNodes: 20, weights: true }), 40);
const ends = (graph) => ({ source: '0', sink: `${graph.order - 1}` });
const distances = (graph) => [...planar.distancesOf(graph, { source: '0' }).values()];
const flow = (graph) => planar.maxFlowOf(graph, ends(graph)).value;
const keys = (edges) => edges.map((edge) => `e${edge}`);
const unweighted = (graph, without?) =>
  planar.graphOf(
    graph.order,
    graph.filterEdges((edge) => edge !== without).map((edge) => graph.extremities(edge)),
  );
const cycleThrough = (graph, edge) =>
  1 + planar.distancesOf(unweighted(graph, edge), { source: graph.source(edge) }).get(graph.target(edge));

test.each([
  ['left-right', leftRight, (graph, rings) => !planar.checkEmbedding(graph, rings)],
  ['faces', faces, (graph, answer) => answer.faces.length === planar.facesOf(graph).length],
  [
    'blocks',
    blocks,
    (graph, answer) =>
      !planar.checkBlocks(graph, answer.blocks.map(keys)) &&
      `${answer.cutNodes.map(String).sort()}` === `${planar.cutNodesOf(graph).sort()}`,
  ],
  [
    'Stoer–Wagner',
    stoerWagner,
    (graph, side) => stoerWagner.summary(inputOf(graph), side) === planar.minCutOf(graph).weight,
  ],
  ['Dinic', dinic, (graph, value) => value === flow(graph)],
  ['push-relabel', pushRelabel, (graph, value) => value === flow(graph)],
  ['Dijkstra', dijkstra, (graph, list) => `${list}` === `${distances(graph)}`],
  ['bidirectional', bidirectional, (graph, length) => length === distances(graph).at(-1)],
  [
    'blossom',
    blossom,
    (graph, mate) =>
      !planar.checkMatching(
        graph,
        mate.flatMap((w, v) => (w > v ? [[v, w]] : [])),
      ),
  ],
  ['five colors', fiveColors, (graph, colors) => !planar.checkColoring(graph, colors, { most: 5 })],
  ['Borůvka', boruvka, (graph, forest) => !planar.checkSpanningTree(graph, keys(forest))],
  [
    'girth',
    girth,
    (graph, length) => length === Math.min(...graph.mapEdges((edge) => cycleThrough(graph, edge))),
  ],
  [
    'three-edge components',
    threeEdge,
    (graph, classes) =>
      classes.every(
        (own, node) =>
          node === 0 ||
          (own === classes[0]) ===
            planar.minCutOf(unweighted(graph), { source: '0', sink: `${node}` }).weight > 2,
      ),
  ],
])('%s is right', (_name, { solve }, isRight) => {
  expect(graphs.filter((graph) => !isRight(graph, solve(inputOf(graph)))).map(fc.stringify)).toEqual([]);
});
