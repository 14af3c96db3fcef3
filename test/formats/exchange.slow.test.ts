import { graphOf, parse, sample, serialize } from 'fast-check-planar';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contentsOf } from '../support/files.js';
import { scratchFolder } from '../support/scratch.js';

const run = (program, args, input = '') => execFileSync(program, args, { input, encoding: 'utf8' });
const python = (script, input) =>
  run(
    '/usr/bin/python3',
    [
      '-c',
      `import json, sys\nimport networkx as nx\nstdin, stdout = sys.stdin.buffer, sys.stdout.buffer\n${script}`,
    ],
    input,
  );

const AWKWARD = ['a b', '<&>"', 'é\n电', '007', '7', "it's", 'node'];
const SIMPLE = ['a', 'é', '007', '7', 'x-y', 'node', 'z'];
const NUMBERS = ['0', '1', '2', '3', '4', '5', '6'];

/** A multigraph with a loop, and a last node without edges. */
function network(keys, directed, weighted = true) {
  const ends = [
    [0, 1],
    [1, 0],
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 4],
    [4, 5],
    [5, 5],
  ];
  const weights = [1, 2.5, -3, 1e-7, 1e21, 0, 7, 8];
  return graphOf(
    keys,
    ends.map((pair, edge) => [...pair, weighted ? { weight: weights[edge] } : {}]),
    { directed },
  );
}

const withoutLoneNodes = (graph) => ({
  ...contentsOf(graph),
  nodes: graph.filterNodes((node) => graph.degree(node) > 0).sort(),
});

describe.each([false, true])('directed: %s', (directed) => {
  const kind = directed ? 'nx.MultiDiGraph' : 'nx.MultiGraph';

  test.each([
    ['graphml', AWKWARD, 'graph = nx.read_graphml(stdin)'],
    ['gml', AWKWARD, 'graph = nx.read_gml(stdin)'],
    ['node-link', AWKWARD, 'graph = nx.node_link_graph(json.load(stdin))'],
    ['adjacency', SIMPLE, `graph = nx.read_adjlist(stdin, create_using=${kind})`],
    [
      'plain',
      NUMBERS,
      `graph = nx.empty_graph(int(input().split()[0]), ${kind})\ngraph.update(nx.parse_edgelist(sys.stdin, create_using=${kind}, nodetype=int, data=[('weight', float)]).edges(data=True))`,
    ],
    [
      'dimacs',
      NUMBERS.map((key) => `${Number(key) + 1}`),
      `graph = nx.empty_graph(range(1, int(input().split()[2]) + 1), ${kind})\ngraph.update(nx.parse_edgelist((line[2:] for line in sys.stdin), create_using=${kind}, nodetype=int, data=[('weight', float)]).edges(data=True))`,
    ],
  ])('NetworkX reads our %s', (format, keys, script) => {
    const graph = network(keys, directed, format !== 'adjacency');
    const report =
      'print(json.dumps([[str(node) for node in graph], [[str(u), str(v), data] for u, v, data in graph.edges(data=True)], graph.is_directed()]))';
    const [nodes, edges, isDirected] = JSON.parse(python(`${script}\n${report}`, serialize(graph, format)));
    expect(contentsOf(graphOf(nodes, edges, { directed: isDirected }))).toEqual(contentsOf(graph));
  });

  test.each(
    [
      ['nx.write_graphml(graph, stdout)', AWKWARD],
      ['nx.write_gml(graph, stdout)', AWKWARD],
      ['nx.write_gexf(graph, stdout)', AWKWARD],
      ['print(json.dumps(nx.node_link_data(graph)))', AWKWARD],
      ['print(json.dumps(nx.adjacency_data(graph)))', AWKWARD],
      ['print(json.dumps(nx.cytoscape_data(graph)))', AWKWARD],
      ['nx.write_adjlist(graph, stdout)', SIMPLE, 'without weights'],
      ['nx.write_edgelist(graph, stdout)', SIMPLE, 'without lone nodes'],
      ['print(list(graph.edges(data=True)))', AWKWARD, 'without lone nodes'],
    ].map(([script, keys, loss]) => ({ script, keys, loss })),
  )('we read $script', ({ script, keys, loss }) => {
    const graph = network(keys, directed, loss !== 'without weights');
    const given = JSON.stringify([
      keys,
      graph.mapEdges((_edge, attributes, source, target) => [source, target, attributes]),
    ]);
    const text = python(
      `nodes, edges = json.load(stdin)\ngraph = nx.empty_graph(nodes, ${kind})\ngraph.add_edges_from((u, v, {name: float(value) for name, value in data.items()}) for u, v, data in edges)\n${script}`,
      given,
    );
    const view = loss === 'without lone nodes' ? withoutLoneNodes : contentsOf;
    expect(parse(text, undefined, loss ? { directed } : {}).map(view)).toEqual([view(graph)]);
  });

  test('Graphviz reads our dot, and we read what it writes of it', () => {
    const graph = network([...AWKWARD.slice(0, 6), 'a\\'], directed);
    const [placed] = parse(run('dot', ['-Tdot'], serialize(graph, 'dot')));
    expect(contentsOf(placed)).toEqual(contentsOf(graph));
    expect(placed.everyNode((_node, { x, y }) => Number.isFinite(x + y))).toBe(true);
  });
});

test.each(['nx.write_pajek', 'nx.write_multiline_adjlist'])('what %s writes is refused by name', (writer) => {
  expect(() => parse(python(`${writer}(nx.petersen_graph(), stdout)`, ''))).toThrow(
    /looks like (Pajek|NetworkX's multiline)/,
  );
});

test('Graphviz shows a key that starts with %', () => {
  expect(run('dot', ['-Tsvg'], serialize(graphOf(['%1', 'b'], [[0, 1]]), 'dot'))).toContain('>%1</text>');
});

test.each([
  'graph { a, b -- c, d; e -- { f -- g } -- h }',
  'strict digraph { a -> b; a -> b; b -> a; a -> a }',
  'graph { subgraph s { a } subgraph s { b } -- c; 7 -- 007; "x" + "y" -- xy:p:n; a -- b [key=k]; b -- a [key=k] }',
])('we agree with Graphviz on %j', (text) => {
  const lines = run('gvpr', ['N { print($.name) } E { print($.tail.name, " ", $.head.name) }'], text)
    .trim()
    .split('\n');
  const [nodes, edges] = [1, 2].map((length) =>
    lines.map((line) => line.split(' ')).filter((words) => words.length === length),
  );
  expect(contentsOf(parse(text)[0])).toEqual(
    contentsOf(graphOf(nodes.flat(), edges, { directed: text.includes('digraph') })),
  );
});

describe('with a triangulation', () => {
  const graph = sample('triangulation', { nodes: 40, seed: 1 });
  const file = join(scratchFolder(), 'graph.col');
  const sparse6 = serialize(graph, 'sparse6');

  test('nauty reads our dimacs', () => {
    writeFileSync(file, serialize(graph, 'dimacs'));
    expect(parse(run('nauty-dimacs2g', [file])).map(contentsOf)).toEqual([contentsOf(graph)]);
  });

  test.each(['-l20', '-aq', '-Aq', '-y'])("we read nauty's listg %s", (flags) => {
    expect(parse(run('nauty-listg', [flags], sparse6)).map(contentsOf)).toEqual([contentsOf(graph)]);
  });

  test("we read Graphviz's GML", () => {
    const [read] = parse(run('gv2gml', [], serialize(graph, 'dot')));
    expect(contentsOf(read)).toEqual(contentsOf(graph));
  });
});
