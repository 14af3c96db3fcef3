import * as fc from 'fast-check';
import {
  graphOf,
  planarGraph,
  planarMap,
  planarMultigraph,
  sample,
  serialize,
  tree,
  triangulation,
} from 'fast-check-planar';
import { completeGraph, cyclic, HOSTILE_KEYS } from '../support/files.js';
import { clearances, clockwiseAt, crossings, gap, gapToPath, readPicture } from '../support/picture.js';

const pictureOf = (graph) => readPicture(serialize(graph, 'svg'));
const few = { numRuns: 12, endOnFailure: true };

/** Nodes are 28 pixels across. */
function expectRoomy(graph, picture) {
  const { toNode, toEdge } = clearances(picture);
  expect(toNode).toBeGreaterThan(49);
  expect(toEdge).toBeGreaterThan(19.5);
  const centerOf = (key) => picture.nodes.find(({ title }) => title === key);
  expect(picture.edges).toHaveLength(graph.size);
  for (const { title, path } of picture.edges) {
    const [source, target] = graph.extremities(title.split(',')[0]).map(centerOf);
    expect(gap(path[0], source) + gap(path.at(-1), target)).toBeLessThan(0.5);
  }
}

test.each([
  ['planar graphs', planarGraph({ maxNodes: 30, edges: 'any' })],
  ['triangulations', triangulation({ minNodes: 25, maxNodes: 30 })],
  ['multigraphs', planarMultigraph({ maxNodes: 16, directed: true })],
  ['maps', planarMap({ maxEdges: 30 })],
  ['rooted trees', tree({ maxNodes: 30, rooted: true })],
])('%s are drawn with room, and without crossings', (_name, graphs) => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const picture = pictureOf(graph);
      expect(crossings(picture)).toBe(0);
      expectRoomy(graph, picture);
    }),
    few,
  );
});

test('a map or a plane tree keeps its embedding', () => {
  fc.assert(
    fc.property(
      fc.oneof(planarMap({ maxEdges: 12 }), tree({ plane: true, rooted: true, maxNodes: 12 })),
      (graph) => {
        const picture = pictureOf(graph);
        for (const node of picture.nodes) {
          const drawn = clockwiseAt(picture, node).map((edge) =>
            graph.multi ? edge : graph.opposite(node.title, edge),
          );
          expect(cyclic(drawn)).toBe(cyclic(graph.getAttribute('embedding')[node.title]));
        }
      },
    ),
    { numRuns: 40 },
  );
});

test.each(['near-triangulation', 'c-net'])('the outer face of a %s is outside', (family) => {
  const graph = sample(family, { nodes: 12, outerFace: 3, seed: 1 });
  const { nodes } = pictureOf(graph);
  const corners = graph.getAttribute('outerFace').map((key) => nodes.find(({ title }) => title === key));
  const area = (a, b, c) => Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  for (const node of nodes) {
    const parts = corners.map((corner, index) => area(node, corner, corners[(index + 1) % 3]));
    expect(parts[0] + parts[1] + parts[2]).toBeCloseTo(area(...corners), 3);
  }
});

test('loops and parallel edges each have a stretch of their own', () => {
  const { edges, nodes } = pictureOf(
    graphOf(2, [
      [0, 1],
      [1, 0],
      [0, 1],
      [0, 1],
      [0, 0],
      [0, 0],
      [1, 1],
    ]),
  );
  for (const edge of edges) {
    const middle = edge.path[edge.path.length >> 1];
    for (const node of nodes) expect(gap(middle, node)).toBeGreaterThan(24);
    for (const other of edges) if (other !== edge) expect(gapToPath(middle, other.path)).toBeGreaterThan(10);
  }
});

test('weights lie on their edges and apart, arrows point at targets, and terminals are marked', () => {
  const graph = sample('planar', { nodes: 14, directed: true, terminals: 2, seed: 1 });
  graph.edges().forEach((edge, weight) => graph.setEdgeAttribute(edge, 'weight', weight));
  const { nodes, edges, values } = pictureOf(graph);
  edges.forEach(({ path, arrow: [tip, side] }, weight) => {
    const value = values.find(({ label }) => label === `${weight}`);
    expect(gapToPath(value, path)).toBeLessThan(0.5);
    for (const other of [...values, ...nodes])
      if (other !== value) expect(gap(value, other)).toBeGreaterThan(14);
    expect(gap(tip, path.at(-1))).toBeLessThan(gap(side, path.at(-1)));
    expect(gap(tip, path.at(-1))).toBeGreaterThan(13);
  });
  const marked = nodes.filter(({ mark }) => mark === 'terminal').map(({ label }) => label);
  expect(marked.sort()).toEqual(graph.getAttribute('terminals').toSorted());
});

test('the obstruction of a non-planar graph is highlighted and named', () => {
  const paths = [0, 2, 4].flatMap((one) =>
    [1, 3, 5].map((other) => (one + other === 1 ? [0, 6] : [one, other])),
  );
  const graph = graphOf(9, [...paths, [6, 1], [6, 7], [7, 8], [8, 8]]);
  const svg = serialize(graph, 'svg');
  const highlighted = readPicture(svg).edges.filter(({ mark }) => mark === 'obstruction');
  expect(highlighted.map(({ title }) => title)).toEqual(graph.edges().slice(0, 10));
  expect(svg).toContain('not planar: K3,3 on 0, 2, 4 and 1, 3, 5');
  expect(crossings(readPicture(svg))).toBeLessThan(3);
});

test.each([5, 6, 10])('no edge of K%i runs over a node', (order) => {
  expectRoomy(completeGraph(order), pictureOf(completeGraph(order)));
});

test('hostile keys and attributes stay text', () => {
  const hostile = '</text><script>"&';
  const graph = graphOf(HOSTILE_KEYS, [[0, 1, { [hostile]: hostile }]], {
    edgeKeys: [hostile],
    attributes: { terminals: HOSTILE_KEYS, root: '<script>', embedding: 7, outerFace: [null, {}] },
  });
  const svg = serialize(graph, 'svg');
  const tags = new Set(svg.match(/(?<=<\/?)[^\s>/]+/g));
  expect([...tags].sort()).toEqual(['circle', 'g', 'polyline', 'rect', 'svg', 'text', 'title']);
  expect(svg).not.toMatch(/[^\n -~…]|&(?!#\d+;)/);
  expect(
    readPicture(svg)
      .nodes.slice(0, 3)
      .map(({ label }) => label),
  ).toEqual(['<script>', '"]; x', 'a\\nb']);
});

test('blank keys can be told apart, in the nodes and in the legend', () => {
  const svg = serialize(graphOf(['', ' ', 'a ', 'a b'], [], { attributes: { root: '' } }), 'svg');
  expect(readPicture(svg).nodes.map(({ label }) => label)).toEqual(["''", "' '", "'a '", 'a b']);
  expect(svg).toContain('root: &#39;&#39;');
});

test('the empty graph has a picture, with a background', () => {
  expect(serialize(graphOf(0), 'svg')).toMatch(
    /^<svg [^>]*>\n<rect width="\d+" height="\d+" rx="6" fill="#ffffff"/,
  );
});
