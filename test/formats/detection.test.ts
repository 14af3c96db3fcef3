import { graphOf, parse } from 'fast-check-planar';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/command-line.js';
import { summaryOf } from '../support/files.js';
import { scratchFolder } from '../support/scratch.js';

const K33 = '0-3 0-4 0-5 1-3 1-4 1-5 2-3 2-4 2-5';
const pairs = K33.split(' ').map((edge) => edge.split('-').map(Number));
/** The edges of K3,3, a line each. */
const rows = (write) => pairs.map(([u, v], index) => `${write(u, v, index)}\n`).join('');
const fromOne = K33.replace(/\d/g, (digit) => `${Number(digit) + 1}`);
const weighted = (weight) => K33.replace(/\d-\d/g, `$&:${weight}`);
const lines = (text) => text.replaceAll(' / ', '\n');

describe('the ends of an edge are found', () => {
  test.each([
    ['after the index of pandas', `,u,v\n${rows((u, v, i) => [i, u, v])}`, K33],
    ['in columns that pandas numbered', `,0,1\n${rows((u, v, i) => [i, u, v])}`, K33],
    ['after an index with tabs', `\tp\tq\n${rows((u, v, i) => `${i}\t${u}\t${v}`)}`, K33],
    ['after two indexes', `,Unnamed: 0,p,q\n${rows((u, v, i) => [i, i, u, v])}`, K33],
    ["in R's write.csv", `"","V1","V2"\n${rows((u, v, i) => [`"${i + 1}"`, u, v])}`, K33],
    ["in R's write.table", `"V1" "V2"\n${rows((u, v, i) => `"${i + 1}" ${u} ${v}`)}`, K33],
    ['under from and to with row names', `"from" "to"\n${rows((u, v, i) => `"${i + 1}" ${u} ${v}`)}`, K33],
    ['in a printed data frame', `   p  q\n${rows((u, v, i) => `${i}  ${u}  ${v}`)}`, K33],
    ['after an id', `id,node1,node2\n${rows((u, v, i) => [i, u, v])}`, K33],
    ['under names with spaces', `ID,Node 1,Node 2\n${rows((u, v, i) => [i, u, v])}`, K33],
    ['between an id and a length', `edge_id,u,v,length\n${rows((u, v, i) => [i, u, v, 7])}`, K33],
    ['after a weight', `weight,a,b\n${rows((u, v) => [2, u, v])}`, weighted(2)],
    ['after a weight, with spaces', `weight p q\n${rows((u, v) => `2 ${u} ${v}`)}`, weighted(2)],
    ['beside a fraction', `foo,bar,baz\n${rows((u, v) => [0.5, u, v])}`, K33],
    ['among times', `start_time,end_time,start_station,end_station\n${rows((u, v) => [8, 9, u, v])}`, K33],
    ['under any two names with a comma', `p,q\n${rows((u, v) => [u, v])}`, K33],
    ['before a time', rows((u, v, i) => `${u} ${v} 1 ${1_600_000_000 + i}`), weighted(1)],
    ['before a date', rows((u, v) => [u, v, 1, '2020-01-31']), weighted(1)],
    [
      "before NetworkX's dictionaries",
      rows((u, v) => `${u} ${v} {'color': 'a b', 'weight': np.float64(2.0), 'x': (1, None)}`),
      weighted(2),
    ],
    ...[
      'Von;Nach',
      'city;neighbor',
      'Origen;Destino',
      'départ;arrivée',
      'Откуда;Куда',
      '起点;终点',
      'node1;node2',
      'Knoten A;Knoten B',
      'parent;child',
      'de;à',
      'Startknoten;Endknoten',
      "sommet de départ;sommet d'arrivée",
      'Από;Προς',
      'Column1;Column2',
    ].map((header) => [`under ${header}`, `${header}\nA;B\nB;C\n`, 'A-B B-C']),
    ['in a first row that only looks like a header', 'start,end\nend,exit\n', 'end-exit end-start'],
    ['in a last row that only looks like sums', 'a b\nb c\nsum c\n', 'a-b b-c c-sum'],
    ['in lists that are all the same pair', '0: 3 4\n1: 3 4\n2: 3 4\n', '0-3 0-4 1-3 1-4 2-3 2-4'],
    ['in the lists of a triangle', '0: 1 2\n1: 0 2\n2: 0 1\n', '0-1 0-2 1-2'],
    ['in nodes that are numbered like columns', 'v1 v2\nv3 v4\n', 'v1-v2 v3-v4'],
    ['in the first row under a declaration', '# undirected graph\nVon Nach\nA B\n', 'A-B Nach-Von'],
    ["with Gephi's directions", 'Source,Target,Type\na,b,Directed\nb,c,Undirected\n', 'a>b b-c'],
    ["with KONECT's direction", '% asym unweighted\n1 2\n2 3\n', '1>2 2>3'],
  ])('%s', (_how, text, expected) => {
    expect(parse(text).map(summaryOf)).toEqual([expected]);
  });
});

test.each([
  [`6 9\n${rows((u, v) => `${u} ${v}`)}`, K33],
  [`6 9\n${rows((u, v) => `${u + 1} ${v + 1}`)}`, fromOne],
  [`K3,3\n7\n9\n${rows((u, v) => `${u} ${v}`)}`, `${K33} 6`],
  [`6\n${rows((u, v) => [u, v, 2])}`, weighted(2)],
  ['3 3 / 0 1 / 1 2 / 2 0', '0-1 0-2 1-2'],
  ['3 2 / 0 1 5 / 1 2 5', '0-1:5 1-2:5'],
  ['1 2 / 2 3 / 3 1', '1-2 1-3 2-3'],
  ['0 1 5 / 1 2 3 / 2 0 4', '0-1:5 0-2:4 1-2:3'],
  ['0 1 2 / 1 2 3 / 2 3 1 / 3 4 2', '0-1:2 1-2:3 2-3:1 3-4:2'],
  ['0 1 / 1 0', '0-1 0-1'],
  [rows((u, v) => `e ${u + 1} ${v + 1}`), fromOne],
  [K33, K33],
  [`graph 0: not planar: a subdivision of K3,3 has the edges ${K33}`, K33],
  ["'a b'-c c-'it\\'s' c-d", "a b-c c-d c-it's"],
  ['a-b, b-c; c-a', 'a-b a-c b-c'],
  ['Roads / a - b / b - c / d', 'a-b b-c d'],
  ['a -> b / c <- b / a--c', 'a-c a>b b>c'],
  ['0 -> 1, 2 / 1 -> 2', '0>1 0>2 1>2'],
  ['a -> b -> c', 'a>b b>c'],
  ['New York - Saint-Denis 2.5 / Saint-Denis - Bern : 3', 'Bern-Saint-Denis:3 New York-Saint-Denis:2.5'],
  ['0-0 0-1 / 0-1 1-1', '0-0-0-1 0-1-1-1'],
  ['Paris - Nord,Lyon / Lyon,Nice', 'Lyon-Nice Lyon-Paris - Nord'],
  ['1 -2 -1e-5 / -2 3 2', '-2-1:-0.00001 -2-3:2'],
  ['GO:1 GO:2 / GO:2 http://x', 'GO:1-GO:2 GO:2-http://x'],
  ['[(0, 3), (0, 4)]', '0-3 0-4'],
  ['[[0, 3], [0, 4]]', '0-3 0-4'],
  ["edges = [('a', 'b', 2), ('b', 'c', {'weight': 3})]", 'a-b:2 b-c:3'],
  ['(a, b) / (b, c)', 'a-b b-c'],
  ['{{0, 1}, {1, 2}};', '0-1 1-2'],
  ['[((0, 0), (0, 1))]', '(0, 0)-(0, 1)'],
  ['[{"from": 1, "to": 2}]', '1-2'],
  ['[[1, 2, 3], [0], [0], [0]]', '0-1 0-2 0-3'],
  ['{"0": [3, 4, 5], "1": [3, 4, 5], "2": [3, 4, 5]}', K33],
  ["{'a': {'b'}, 'b': {'a'}, 'c': set()}", 'a-b c'],
  ['{"a": {"b": 2}, "b": {"a": 3}}', 'a>b:2 b>a:3'],
  ['0: 3 4 5 / 1: 3, 4, 5 / 2: [3, 4, 5]', K33],
  ['Title: a path / 0: 1 / 1: 0 2 / 2: 1', '0-1 1-2'],
  ['a: b / b: a c / c:', 'a>b b>a b>c'],
  ['# directed graph / 0: 1 2', '0>1 0>2'],
  ['N=3 / 1: 2 0 / 2: 1 0 / 3: 0', '1-2 3'],
  ['N=2 / 0: 1 -1 / 1: 0 -1 / <DrawPlanar> / 0: 1 0 0 / </DrawPlanar>', '0-1'],
  ['Graph 1, order 3. /   0 : 1 /      2; /   1 : 0; /   2 : 0;', '0-1 0-2'],
  ['0 3 4 5 / 1 3 4 5 / 2 3 4 5 / 3 / 4 / 5', K33],
  ['#x.py / # GMT Mon Jan  1 00:00:00 2024 / # / 0 1 2 / 1 2 0 / 2', '0>1 0>2 1>0 1>2'],
  ['#x.py / # GMT Mon Jan  1 00:00:00 2024 / (0, 0) (0, 1) / (0, 1)', '(0, 0)-(0, 1)'],
  [',A,B,C / A,0,1,1 / B,1,0,0 / C,1,0,0', 'A-B A-C'],
  [';A;B / B;2,5; / A;;2,5', 'A-B:2.5'],
  ['"V1" "V2" "V3" / "1" 0 1 0 / "2" 0 0 1 / "3" 0 0 0', '1>2 2>3'],
  ['A B C / 0 1 1 / 1 0 0 / 1 0 0', 'A-B A-C'],
  ['0 1 0 0 / 1 0 1 0 / 0 1 0 0 / 0 0 0 1', '0-1 1-2 3-3'],
  ['4 / 0100 / 1010 / 0100 / 0000', '0-1 1-2 3'],
  ['4 / 1 0 0 / 1 0 / 0', '0-1 1-2 3'],
  ['[[0, 1, 0, 0], [1, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0]]', '0-1 2 3'],
  ['0,1,2,3 / 0,1,1,0 / 1,0,0,0 / 1,0,0,0 / 0,0,0,0', '0-1 0-2 3'],
  ['[[0. 1. 1. 0.] /  [1. 0. 0. 0.] /  [1. 0. 0. 0.] /  [0. 0. 0. 0.]]', '0-1 0-2 3'],
  ['{"source": "a", "target": "b"} / {"source": "b", "target": "c"}', 'a-b b-c'],
  ['id,p,q / e1,a,b / e2,b,c', 'a-b b-c'],
  ['"V1","V2" / "a","b"', 'a-b'],
  ['source,target / a-1,a-2 / b-1,b-2', 'a-1-a-2 b-1-b-2'],
  ['A B C / B C / C', 'A-B A-C B-C'],
  ['v 1 / v 2 / v 3 / e 1 2', '1-2 3'],
  ['# directed graph / digraph { a -> b }', 'a>b'],
  ['/* / 1 2 / */ / graph { a }', 'a'],
  ['3 bc,ca,ab', 'a-b a-c b-c'],
  ['weight,a,b / 2,a,b / 6,b,c', 'a-b:2 b-c:6'],
  ['a 1 2 / b 2 3 / e 1 4', '1-a:2 1-e:4 2-b:3'],
  ['x,y,weight / 0,1,0 / 1,0,1 / 1,2,0', '0-1:0 0-1:1 1-2:0'],
  ['0,1 / a,b / b,c', 'a-b b-c'],
  ['0 -1 / 1 0 / 2 0 / 3 1', '-1-0 0-1 0-2 1-3'],
  ['* x / * y / = *', '*-= *-x *-y'],
  ['0 1; / 1 2; / 2 0', '0-1 0-2 1-2'],
  ["0|1|{'weight': 2}", '0-1:2'],
  ['a b c d / b c d / c / d', 'a-b a-c a-d b-c b-d'],
  ['a b e / b c d / c / d / e', 'a-b a-e b-c b-d'],
  ['N=2 / 0: 1 -4 / 1: 0 +1 -4', '0-1 1-1'],
  ['4 /  101 /   10 /    0', '0-1 0-3 1-2'],
  ['EdgeView([(0, 1), (1, 2)])', '0-1 1-2'],
  ['{"adj": [[1, 2], [0], [0]]}', '0-1 0-2'],
  ['p td 2 1 / 1 2 / \x1a', '1-2'],
])('%j is read', (text, expected) => {
  expect(parse(lines(text)).map(summaryOf)).toEqual([expected]);
});

test.each([
  ['0 1 1 / 1 0 1 / 1 1 0', { edgelist: '0-1:1 0-1:1 1-1:0', matrix: '0-1 0-2 1-2' }],
  ['[[0, 1, 1], [1, 0, 1], [1, 1, 0]]', { edgelist: '0-1:1 0-1:1 1-1:0', matrix: '0-1 0-2 1-2' }],
  ['3 2 / 0 1 / 1 2', { edgelist: '0-1 1-2 2-3', plain: '0-1 1-2' }],
  ['0 1 3 / 1 0 2 / 2 1 3 / 3 0 2', { edgelist: '0-1:2 0-1:3 0-3:2 1-2:3', adjacency: '0-1 0-3 1-2 2-3' }],
])('%j is ambiguous, until its format is named', (text, readings) => {
  expect(() => parse(lines(text))).toThrow(
    `ambiguous. Name the format: ${Object.keys(readings).join(' or ')}.`,
  );
  for (const [format, expected] of Object.entries(readings))
    expect(summaryOf(parse(lines(text), format)[0])).toBe(expected);
});

test.each([
  ['6 9 / 4 5 6 / 4 5 6 / 4 5 6 / 1 2 3 / 1 2 3 / 1 2 3', 'METIS'],
  ['% a comment / 3 1 1 / 3 7 /  / 1 7', 'METIS'],
  ['4 4 / 2 4 / 1 3 / 2 4 / 1 3', 'METIS'],
  ['3 3 100 / 1 2 3 / 2 1 / 3 1 2', 'METIS'],
  ['6 9 / 3 4 5 / 3 4 5 / 3 4 5 / 0 1 2 / 0 1 2 / 0 1 2', 'METIS'],
  ['# a / b 1 / c 2 / # b / c 3', 'LGL'],
  ['v 0 0 0 / v 1 0 0 / v 0 1 0 / f 1 2 3', 'a mesh'],
  ['     [,1] [,2] / [1,]    1    2', 'a matrix or a graph as R prints it'],
  ['ann / bo / cy / # / ann bo', 'TGF'],
  ['1 A / 2 B / # / 1 2', 'TGF'],
  ['1 / 2 / # / 1 2', 'TGF'],
  ['nodedef>name VARCHAR / a / edgedef>node1,node2 / a,a', 'GDF'],
  ['% made by hand / *Vertices 2 / 1 "a" / *Edges / 1 2', 'Pajek'],
  ['LEDA.GRAPH / void / void / 0 / 0', 'LEDA'],
  ['dl / n = 2 / data: / 0 1 / 1 0', 'UCINET DL'],
  ['(tlp "2.0" / (nodes 0 1) / )', 'Tulip'],
  ['graph TD / a --> b', 'Mermaid'],
  ['<?xml version="1.0"?><gxl/>', 'XML'],
])('%j is refused as %s, with a way to convert it', (text, name) => {
  expect(() => parse(lines(text))).toThrow(
    new RegExp(`this looks like ${name}.*, which is not read\\. [A-Z]`),
  );
});

test.each([
  [`foo,bar,baz\n${rows((u, v) => [7, u, v])}`, 'does not tell which two columns hold the nodes'],
  [',a,b,c / x,1,0,1 / y,0,1,1', 'no adjacency matrix'],
  [',A,B / A,0,n/a / B,1,0', 'no adjacency matrix'],
  [',u,v / 0,0, / 1,0,', "lacks an edge's target"],
  ['Id,Label / 1,2 / 2,3', 'a table of nodes'],
  ['Id,Label,born / a,Ann,1970 / b,Bo,1980', 'a table of nodes'],
  ['name,alias,size / a,a,1 / b,b,2 / c,c,3', 'does not tell which two columns'],
  ['id,node1,node2 / 1,0, / 2,0,', "lacks an edge's target"],
  ['0 0.5 0.25 / 1 0.75 0.1 / 2 0.3 0.9', 'a coordinate or a measurement'],
  ['0 1 / 1 2 / 2 0 / -1 -1', "line 4: '-1' among numbered nodes"],
  ['0 1 / 1 2 / 2 0 / 3 edges', "line 4: 'edges' among numbered nodes"],
  ['a b / b c / Total 2', "line 3: 'Total' looks like the start of a row of sums"],
  ['u,v,weight / a,b,1 / b,c,2 / Grand Total,-,3', 'the start of a row of sums'],
  [',a,b,c,All / a,0,1,1,2 / b,1,0,0,1 / c,1,0,0,1 / All,2,1,1,4', "'All' looks like this matrix's sums"],
  ['0: 0 3 / 1: 0 4 / 2: 1 3 / 3: 1 4', 'could be numbered edges'],
  ['1: a b / 2: b c / 3: a c', 'could be numbered edges'],
  ['AB / BC / CA', "line 1: 'AB' has bits that graph6 leaves empty"],
  ['\x1b[1m%%MatrixMarket matrix coordinate real general\x1b[0m / 3 3 1 / 2 1 5', 'color codes'],
  ['u,v / 0,1 / 1,2 / 2,NA', "line 4: 'NA' among numbered nodes"],
  ['0\t3,4 / 1\t3,4 / 2\t3,4', "'3,4' looks like a list of neighbors"],
  [rows((u, v) => `edge(${u}, ${v}).`), 'looks like notation'],
  [rows((u, v) => `<${u},${v}>`), 'looks like notation'],
  [rows((u, v) => `${u} > ${v}`), 'or stand for the edge'],
  [rows((u, v, i) => `${140 + 20 * i} ${u} ${v}`), 'the first column could hold nodes'],
  [rows((u, v, i) => [`2020-01-0${i + 1}`, u, v]), 'the first column could hold nodes'],
  [`9\n${rows((u, v) => `${u} ${v}`)}`, 'could count the nodes or the edges'],
  ['4 / 0 1 2 3 / 1 0 / 2 0 / 3 0', 'could be the node count, or a node without edges'],
  ['3 3 2 / 2 1 / 3 2', 'could be an edge or the counts'],
  ['a likes b / b likes c', 'in the third column is no weight'],
  ['0 1 2 3 / 1 0 1 1 / 2 1 0 1 / 3 1 1 0', 'could be labels or weights'],
  ['n/a,1,1,0 / 1,0,1,0 / 1,1,0,1 / 0,0,1,0', 'could be an edge or a header'],
  ['a b / b c / x: y', 'line 3'],
  ['{"u": [0, 0, 1], "v": [3, 4, 3]}', 'the columns of a table'],
  ['{"triples": [[0, 1, 1], [1, 2, 1]]}', 'is no neighbor'],
  [rows((u, v, i) => [i, u, v]), 'the first column could hold nodes, or number'],
  [rows((u, v, i) => `${i} ${u} ${v} 0.5`), 'the first column could hold nodes, or number'],
  [rows((u, v) => `edge ${u} ${v}`), "'edge' could be a node, or only a tag"],
  [rows((u, v) => `${u} pp ${v}`), 'a relation as in SIF'],
  ['0 3 4 5 / 1 3 4 5 / 2 3 4 5', 'lists of neighbors'],
  [`6 12\n${rows((u, v) => `${u} ${v}`)}`, 'though 9 rows follow and not 12'],
  [`6 6 9\n${rows((u, v) => `${u} ${v}`)}`, 'could be an edge or the counts'],
  ['3 2 / a b / b c', 'could be an edge or the counts'],
  ['Graph 1 / 0 1 / 1 2', 'could be an edge or a header'],
  ['4 nodes / 0 1 / 1 2', 'could be an edge or a header'],
  ['id,x,y / 1,5,2 / 2,3,4', 'does not tell which two columns'],
  ['"1",1,4 / "2",1,5', 'the first column could hold nodes, or number'],
  ['e1,1,2 / e2,2,3 / e3,3,4', 'the first column could hold nodes, or number'],
  ['# id,u,v / 5,1,2 / 9,2,3', 'puts the ends in other columns'],
  ['3 4 5 / 3 4 5 / 3 4 5 / 0 1 2 / 0 1 2 / 0 1 2', "each row could list a node's neighbors"],
  ['1 1 0 / 1 0 1 / 0 1 1 / 0 0 0', 'a matrix that is not square'],
  ['| a | b | / | b | c |', 'line 1'],
  ['0-3 0-4', 'could be two edges or two nodes'],
  ['0-1 5 / 1-2 7', 'could be two nodes, or an edge and its weight'],
  ['0 -> 1 2 / 1 -> 2', "is not like 'a - b'"],
  ['0 -> 1 -> 2 / 1 -> 0 / 2 -> 0', 'could be a path, or a node and its neighbors'],
  ['0: 1,5 2,7 / 1: 0,5', 'holds more than neighbors'],
  ['(0, 0) (0, 1) / (0, 1) (1, 1)', 'an edge whose nodes are tuples'],
  ['{"source": [0, 1], "target": [1, 2]}', 'the columns of a table'],
  ['% bip unweighted / 1 1 / 1 2', 'bipartite'],
  ['0 -1 2 3 / -1 0 1 1 / 2 1 0 1 / 3 1 1 0', '-1 could be a weight or no edge'],
  ['N=3 / 0: 1 -1 / 1: 0 -1', '3 nodes are declared, but 2 lists follow'],
  ['graphOf(2, [[0, process.exit(1)]])', "'process.exit(…)' is code, which is never run"],
])('%j is refused', (text, cause) => {
  expect(() => parse(lines(text))).toThrow(cause);
});

test('a printed call is read wherever it stands', () => {
  const graph = graphOf(['a', 'b'], [[0, 1, { weight: -0, tags: new Set([1n]) }]], {
    directed: true,
    attributes: { terminals: ['b'] },
  });
  const call =
    "graphOf(['a', 'b'], [['a', 'b', { weight: -0, tags: new Set([1n]) }]], { directed: true, attributes: { terminals: ['b'] } })";
  for (const text of [call, `Counterexample: [${call},7]`, `[${call}]`, `const graph = ${call};`]) {
    expect(parse(text).map((each) => each.export())).toEqual([graph.export()]);
  }
});

describe('the command line', () => {
  const folder = scratchFolder();

  test('warns of a first row whose ends occur nowhere else', async () => {
    expect((await runCli('check -', 'foo,bar\nA,B\nB,C\n')).err).toMatch(
      /^warning: standard input: line 1: 'foo,bar' was read as an edge/,
    );
    expect((await runCli('check -', 'A,B\nB,C\n')).err).toBe('');
  });

  test("lets a file's extension break a tie, but not overrule the content", async () => {
    const codeOf = async (name, text) => {
      const file = join(folder, name);
      writeFileSync(file, text);
      return (await runCli(['check', file])).code;
    };
    const square = lines('0 1 1 / 1 0 1 / 1 1 0');
    expect([
      await codeOf('a.txt', square),
      await codeOf('a.mat', square),
      await codeOf('a.edges', square),
    ]).toEqual([2, 0, 0]);
    expect([
      await codeOf('a.adjlist', lines('0 3 4 5 / 1 3 4 5 / 2 3 4 5')),
      await codeOf('a.gml', K33),
    ]).toEqual([1, 1]);
  });
});
