import { graphOf, isPlanar, parse, sample, sampleEdges, serialize } from 'fast-check-planar';
import { execFileSync } from 'node:child_process';
import { writePlanarCode } from '../../src/formats/nauty/planar-code.js';
import { writeSparse6 } from '../../src/formats/nauty/sparse6.js';
import { readGraphs } from '../../src/formats/parse.js';
import { Random } from '../../src/random/random.js';
import { contentsOf, withoutRepeats } from '../support/files.js';

const run = (program, args, input) => execFileSync(program, args, { input, maxBuffer: 1 << 28 });
const python = (script, input) =>
  run('/usr/bin/python3', ['-c', `import json, sys\nimport networkx as nx\n${script}`], input).toString();
const contents = ([order, edges]) => contentsOf(graphOf(order, edges));

/** Sparse and dense graphs, and ones whose last node has no edge, which sparse6 pads with care. */
function graphsOn(order: number, multi: boolean) {
  const random = new Random(`tools ${order}`);
  const sizes = order > 100 ? [3 * order] : [0, 1, 2, 3, 4, 5, 6, 7, order, 3 * order];
  return sizes.flatMap((size) =>
    [order, order - 1].map((used) => {
      const edges = Array.from({ length: used > 0 ? size : 0 }, (_, edge) => [
        random.below(used),
        edge === 0 ? used - 1 : random.below(used),
      ]);
      return [order, multi ? edges : withoutRepeats(edges)];
    }),
  );
}

/** The graphs as nauty lists them: the counts of nodes and edges, then the ends. */
function listedByNauty(data) {
  const numbers = run('nauty-listg', ['-eq'], data).toString().trim().split(/\s+/).map(Number).values();
  const next = () => numbers.next().value;
  return Array.from(numbers, (order) => [order, Array.from({ length: next() }, () => [next(), next()])]);
}

describe.each([0, 1, 2, 4, 8, 16, 62, 63, 64, 1000])('on %i nodes', (order) => {
  describe.each(['graph6', 'sparse6'])('%s', (format) => {
    const ours = (graphs) => graphs.map((graph) => serialize(graphOf(...graph), format)).join('');

    test('nauty reads ours, and writes the same lines from the other format', () => {
      const graphs = graphsOn(order, false);
      expect(listedByNauty(ours(graphs)).map(contents)).toEqual(graphs.map(contents));
      const other = format === 'graph6' ? 'sparse6' : 'graph6';
      const source = graphs.map((graph) => serialize(graphOf(...graph), other)).join('');
      const theirs = run('nauty-copyg', [`-qh${format[0]}`], source);
      expect(parse(theirs).map(contentsOf)).toEqual(graphs.map(contents));
      expect(theirs.toString()).toBe(`>>${format}<<${ours(graphs)}`);
    });

    // On a single node, NetworkX spends two bits on a loop where nauty spends one. We follow nauty.
    const graphs = graphsOn(order, format === 'sparse6' && order !== 1);

    test('NetworkX reads ours', () => {
      const script = `
graphs = [nx.from_${format}_bytes(line.strip()) for line in sys.stdin.buffer]
print(json.dumps([[len(graph), list(graph.edges())] for graph in graphs]))`;
      expect(JSON.parse(python(script, ours(graphs))).map(contents)).toEqual(graphs.map(contents));
    });

    test("we read NetworkX's", () => {
      const script = `
for order, edges in json.load(sys.stdin):
    graph = nx.empty_graph(order, nx.${format === 'sparse6' ? 'MultiGraph' : 'Graph'})
    graph.add_edges_from(edges)
    sys.stdout.buffer.write(nx.to_${format}_bytes(graph))`;
      expect(parse(python(script, JSON.stringify(graphs))).map(contentsOf)).toEqual(graphs.map(contents));
    });
  });
});

test.each([258_047, 258_048])(
  'sparse6 on %i nodes, where the count widens, is the line that nauty writes',
  (order) => {
    const theirs = run('nauty-genspecialg', ['-qs', `-p${order}`]).toString();
    const [path] = readGraphs(theirs);
    expect([path.order, path.ends.length]).toEqual([order, 2 * (order - 1)]);
    expect(path.ends.every((node, dart) => node === (dart + 1) >> 1)).toBe(true);
    expect(writeSparse6(path) === theirs).toBe(true);
  },
);

test.each([1, 30, 255, 256, 65_535, 65_536])(
  "nauty's planar_code on %i nodes is read, and written back the same",
  (nodes) => {
    const graph = sampleEdges(nodes > 3 ? 'triangulation' : 'tree', { nodes, seed: 1 });
    const theirs = run('nauty-planarg', ['-qp'], writeSparse6(graph));
    const [read] = readGraphs(theirs);
    expect(writeSparse6(read) === writeSparse6(graph)).toBe(true);
    expect(theirs.subarray(15).equals(writePlanarCode(read))).toBe(true);
  },
);

test('nauty reads loops and parallel edges, also on a single node', () => {
  const graphs = [1, 2, 4, 8]
    .flatMap((order) => graphsOn(order, true))
    .map((graph) => graphOf(...graph))
    .filter(isPlanar);
  const theirs = run('nauty-planarg', ['-qp'], graphs.map((graph) => serialize(graph, 'sparse6')).join(''));
  expect(parse(theirs).map(contentsOf)).toEqual(graphs.map(contentsOf));
});

test('NetworkX reads our edge list, and we read the one that it writes', () => {
  const graph = sample('triangulation', { nodes: 20, seed: 1 });
  graph.edges().forEach((edge, index) => graph.setEdgeAttribute(edge, 'weight', index / 4));
  const script = 'nx.write_edgelist(nx.read_weighted_edgelist(sys.stdin.buffer), sys.stdout.buffer)';
  expect(parse(python(script, serialize(graph, 'edgelist'))).map(contentsOf)).toEqual([contentsOf(graph)]);
});
