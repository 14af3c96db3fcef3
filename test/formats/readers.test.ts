import { parse } from 'fast-check-planar';
import { summaryOf } from '../support/files.js';

const lines = (text) => text.replaceAll(' / ', '\n');
const graphml = (inner, keys = '') =>
  `<graphml>${keys}<graph edgedefault="undirected">${inner}</graph></graphml>`;

test.each([
  ['graph { a, b -- c, d }', 'a-c a-d b-c b-d'],
  ['digraph G { a -> { b -> c } -> d; { rank=same; e } }', 'a>b a>c b>c b>d c>d e'],
  ['/* x */ STRICT Graph "a b" / { a -- b; b -- a [weight="2"] }', 'a-b:2'],
  ['graph { 7 -- 007 -- 7.0; "a" + "b" -- ab; é:p:n -- <<b>x</b>> }', '007-7 007-7.0 <b>x</b>-é ab-ab'],
  ['graph { a [label="one / two \\" }"]; // b / # c / edge [weight=3] a -- d }', 'a-d:3'],
  ['graph { subgraph s { edge [weight=3] a -- b } subgraph s { c } -- d }', 'a-b:3 a-d b-d c-d'],
  ['digraph { a -> b [dir=none]; b -> c [label=4] }', 'a-b b>c:4'],
  [`graph { ${'{'.repeat(90)} a ${'}'.repeat(90)} }`, 'a'],
  ['Creator "x" / directed 1 / graph / [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 ] ]', '2>1'],
  [
    'graph [ node [ id 1 label "a&amp;&#233;" ] node [ id 2 label "] / #" ] edge [ source 1 target 2 weight 1.5E2 ] ]',
    ']\n#-a&é:150',
  ],
  ['graph [ node [ id 1 label "" ] node [ id 2 label "" ] ]', '1 2'],
  [
    graphml(
      '<edge source="a" target="a::b" directed="true"/><node id="a"><graph><node id="a::b"/></graph></node>',
    ),
    'a>a::b',
  ],
  [
    graphml(
      '<node id="a"/><edge source="a" target="a"/>',
      '<key id="w" for="edge" attr.name="weight" attr.type="int"><default>4</default></key>',
    ),
    'a-a:4',
  ],
  [
    `\n<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "graphml.dtd"><!-- x -->${graphml('<node id="a"/>')}`,
    'a',
  ],
  [
    '<gexf><graph defaultedgetype="directed"><nodes><node id="a"><nodes><node id="b"/></nodes></node></nodes><edges><edge source="a" target="b" weight="2"/><edge source="b" target="a" type="mutual"/></edges></graph></gexf>',
    'a-b a>b:2',
  ],
  ['digraph G /** a*b */ { a -> b };', 'a>b'],
  ['graph / # x / [ node [ id 1 label "a \\"b\\"" ] ]', 'a "b"'],
  ['graph [ node [ id 1 label "a\\" ] ]', 'a\\'],
  [
    graphml(
      '<edge source="a" target="b"><data key="weight">2</data></edge><edge source="b" target="c"><data key="weight">NA</data></edge>',
      '<key id="weight" for="edge" attr.name="Weight" attr.type="double"/>',
    ),
    'a-b:2 b-c',
  ],
  ['% MatrixMarket matrix coordinate pattern symmetric / % 2 2 2 / 3 3 1 / 2 1', '1-2 3'],
  ['{"multigraph": false, "nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}', '1-2'],
  [
    '{"nodes": [{"id": 1, "name": "a"}, {"id": 2, "name": "b"}], "links": [{"source": "a", "target": "b"}]}',
    'a-b',
  ],
  ['c a path / p edge 4 2 / e 1 2 / e 2 3', '1-2 2-3 4'],
  ['p col 2 2 / e 1 2 / e 2 1', '1-2'],
  ['p tw 3 2 / 1 2 / c x / 2 3', '1-2 2-3'],
  ['p sp 2 1 / a 2 1 7', '2>1:7'],
  ['p min 2 1 / n 1 4 / a 1 2 0 5 9', '1>2:5'],
  ['%%MatrixMarket matrix coordinate real general / % x / 3 3 2 / 1 2 0.5 / 2 2 1', '1>2:0.5 2>2:1 3'],
  ['%MatrixMarket matrix coordinate pattern symmetric / %3 3 2 / 2 1 / 3 1', '1-2 1-3'],
  ['%%MatrixMarket matrix array integer symmetric / 3 3 / 0 / 4 / 0 / 0 / 5 / 0', '1-2:4 2-3:5'],
  [
    '{"directed": true, "nodes": [{"id": 1}, {"id": [0, 1]}], "edges": [{"source": 1, "target": [0, 1], "weight": NaN}]}',
    '1>(0, 1):NaN',
  ],
  ['{"nodes": [{"name": "1"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]}', '1-b'],
  ['{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]}', 'a-b'],
  ['{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": {"id": "a"}, "target": {"id": "b"}}]}', 'a-b'],
  ['{"directed": false, "nodes": [{"id": 0}, {"id": 1}], "adjacency": [[{"id": 1}], [{"id": 0}]]}', '0-1'],
  [
    '{"graph": {"directed": true, "nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}}',
    'a>b',
  ],
  [
    '{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": [{"data": {"source": "a", "target": "b"}}]}}',
    'a-b',
  ],
  ['[{"data": {"source": "a", "target": "a", "weight": 2}}, {"data": {"id": "a"}}]', 'a-a:2'],
])('%j is read', (text, expected) => {
  expect(parse(lines(text)).map(summaryOf)).toEqual([expected]);
});

test.each([
  'graph { a [pos="1,2.5!", color=red] }',
  'graph [ node [ id 0 label "a" color "red" graphics [ x 1 y 2.5 w 9 ] ] ]',
  graphml(
    '<node id="a"><data key="color">red</data><data key="g"><y:ShapeNode><y:Geometry x="1" y="2.5"/></y:ShapeNode></data></node>',
  ),
  '<gexf><graph><attributes class="node"><attribute id="0" title="color" type="string"/></attributes><nodes><node id="a"><attvalues><attvalue for="0" value="red"/></attvalues><viz:position x="1" y="2.5"/></node></nodes></graph></gexf>',
  '{"elements": [{"data": {"id": "a", "color": "red"}, "position": {"x": 1, "y": 2.5}}]}',
])('%j gives a position and a color', (text) => {
  expect(parse(text)[0].getNodeAttributes('a')).toEqual({ x: 1, y: 2.5, color: 'red' });
});

test.each([
  ['graph { charset=latin1; "\xe4\xf6\xfc\xdf" }', 'äöüß'],
  [`<?xml version="1.0" encoding="windows-1251"?>${graphml('<node id="\xe4\xe0"/>')}`, 'да'],
])('%j is decoded as it declares', (bytes, key) => {
  expect(parse(Buffer.from(bytes, 'latin1'))[0].nodes()).toEqual([key]);
});

test('packed data is refused as such', () => {
  expect(() => parse(Buffer.from('\xfd7zXZ\0', 'latin1'))).toThrow('packed with xz');
});

test('the source and the sink of a flow problem are the terminals', () => {
  expect(parse(lines('p max 3 1 / n 1 t / n 3 s / a 3 1 5'))[0].getAttribute('terminals')).toEqual([
    '3',
    '1',
  ]);
});

test("plantri's lists are the embedding", () => {
  expect(parse('3 bc,ca,ab\n')[0].getAttribute('embedding')).toEqual({
    a: ['b', 'c'],
    b: ['c', 'a'],
    c: ['a', 'b'],
  });
});

test.each([
  ['graph { / a -> b }', 'line 2: the edges of a graph are written --, not ->.'],
  ['graph { / a -- ; }', "line 2: DOT does not allow ';' here."],
  ['graph { a -- b', 'line 1: the DOT ends too early.'],
  ['graph { subgraph s; }', "line 1: 'subgraph' is a keyword of DOT, and lacks its { }."],
  ['graph { a -- node [color=red] }', "line 1: 'node' is a keyword of DOT"],
  ['graph { a [shape=edge] }', "line 1: 'edge' is a keyword of DOT"],
  [`graph { ${'{'.repeat(200)}`, 'line 1: the DOT nests deeper than 100.'],
  [`graph { ${'a -- '.repeat(50_000)} a }`, 'a statement of this DOT is too long.'],
  [
    'graph [ node [ id 1 ] / edge [ source 1 target 2 ] ]',
    "line 2: an edge ends at '2', which is no node's id.",
  ],
  ['graph [ node [ id 1 ]', "line 1: this '[' is never closed."],
  [graphml('\n<node id="a">'), 'line 2: the XML is broken.'],
  [graphml('<hyperedge/>'), 'line 1: a graph has no hyperedges.'],
  [graphml('<a>'.repeat(50_000)), 'the XML nests too deeply.'],
  [
    `<!DOCTYPE graphml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${graphml('<node id="&b;"/>')}`,
    'Entities of a DTD are never expanded',
  ],
  [
    `<!DOCTYPE graphml [<!ENTITY a SYSTEM "other.txt">]>${graphml('<node id="a">&a;</node>')}`,
    'Entities of a DTD are never expanded',
  ],
  ['p edge 3 3 / e 1 2 / e 2 3', 'line 1: 3 edges are declared, but 2 follow.'],
  ['p edge 3 1 / e 1 4', "line 2: '4' is not one of the 3 nodes"],
  ['p cnf 3 1 / 1 2 0', "line 1: the DIMACS problem 'cnf' is no plain graph."],
  ['p edge 3000000 0', 'line 1: this graph declares 3000000 nodes'],
  ['%%MatrixMarket matrix coordinate real general / 2 3 1 / 1 3 1', 'line 2: this matrix is 2 by 3'],
  ['3 bc,ca,a', 'line 1: these lists have an edge at one end only.'],
  [
    '{"nodes": [{"id": 1}], "links": [ / {"source": 1, "target": 2}]}',
    'line 2: an edge ends at 2, which is not in "nodes".',
  ],
  ['graph { a [__proto__=1] }', "graphology cannot hold an attribute named '__proto__'"],
  [
    graphml('<node id="a"><data key="__proto__">1</data></node>'),
    "graphology cannot hold an attribute named '__proto__'",
  ],
  ['{"__proto__": ["a"]}', "graphology cannot hold a node named '__proto__'"],
])('a broken file is refused, case %#', (text, message) => {
  expect(() => parse(lines(text))).toThrow(message);
});
