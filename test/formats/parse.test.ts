import { graphOf, parse } from 'fast-check-planar';
import { contentsOf } from '../support/files.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const roads = graphOf(
  ['Zürich', 'Bern', 'Sion’s'],
  [
    [0, 1, { weight: 1.5 }],
    [1, 2, { weight: -20 }],
  ],
);
const csv = 'source,target,weight\nZürich,Bern,1.5\nBern,Sion’s,-20\n';
const json = JSON.stringify(roads.export(), null, 2);

describe.each([
  ['an edge list', csv],
  ['json', json],
])('%s reads the same', (_name, text) => {
  test.each([
    ['with a byte-order mark', `\ufeff${text}`],
    ['as UTF-8 bytes with a mark', Buffer.from(`\ufeff${text}`)],
    ['as an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['in Windows-1252', latin1(text.replaceAll('’', '\x92'))],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['with comments', `# it's "one\n// two\n${text.replace('\n', '\n  # three\n')}`],
    ['with empty lines', `\n\n${text.replaceAll('\n', '\n \n')}`],
  ])('%s', (_how, data) => {
    expect(parse(data).map(contentsOf)).toEqual([contentsOf(roads)]);
  });
});

describe('an edge list reads the same', () => {
  const body = csv.slice(csv.indexOf('\n') + 1);
  const quoted = (mark) => csv.replace(/[^,\n]+/g, `${mark}$&${mark}`);

  test.each([
    ['with semicolons', csv.replaceAll(',', ';')],
    ['with semicolons and decimal commas', `sep=;\n${csv.replaceAll(',', ';').replace('.', ',')}`],
    ['with tabs', csv.replaceAll(',', '\t')],
    ['with runs of spaces', csv.replaceAll(',', '   ')],
    ['with spaces after commas', csv.replaceAll(',', ', ')],
    ['with double quotes', quoted('"')],
    ['with single quotes', quoted("'")],
    ['without a header', body],
    ['with a header in capitals', `FROM,To,Weight\n${body}`],
    ['with unknown column names', `city,other city,WEIGHT\n${body}`],
    ['with columns in another order', 'Weight,Target,Source\n1.5,Bern,Zürich\n-20,Sion’s,Bern'],
    ['under a title', `Roads, as of May\nGraphs\n\n${csv}`],
    ['under a title that reads as a header', `Roads from Bern to Sion\n${csv.replaceAll(',', ' ')}`],
    ['with empty rows and columns', csv.replaceAll('\n', ',,\n,,,,\n')],
    ['with a comment after a row', csv.replace('1.5', '1.5 # the A1')],
    ['with its header repeated', csv.replace('1.5\n', '1.5\nsource,target,weight\n')],
    ["with NetworkX's dictionaries", "Zürich Bern {'weight': 1.5}\nBern Sion’s {'weight': -20}\n"],
  ])('%s', (_how, data) => {
    expect(parse(data).map(contentsOf)).toEqual([contentsOf(roads)]);
  });

  test.each(['u v\n', 'A graph of three nodes\n', 'Graphs\n'])('in numbers under %j', (start) => {
    expect(parse(`${start}0 1\n1 2\n`).map(contentsOf)).toEqual([
      contentsOf(
        graphOf(3, [
          [0, 1],
          [1, 2],
        ]),
      ),
    ]);
  });
});

test('further columns become edge attributes, and keys stay text', () => {
  const [graph] = parse('# Directed graph: roads\nsource,target,lanes,name\n007,7,2,A1\n');
  expect(graph.type).toBe('directed');
  expect(graph.getEdgeAttributes('007', '7')).toEqual({ lanes: 2, name: 'A1' });
});

test('a column without a name, as R writes its row numbers, is no attribute', () => {
  const [graph] = parse('"","from","to"\n"1","a","b"\n');
  expect(graph.getEdgeAttributes('a', 'b')).toEqual({});
});

test('under a declaration, a key may look like notation', () => {
  expect(parse('# undirected graph\n-> C:\n')[0].nodes()).toEqual(['->', 'C:']);
});

test("json may be a list, and takes graphology's defaults", () => {
  const one = '{"nodes": [{"key": 1}, {"key": 2},], /* why */ "edges": [{"source": 1, "target": 2}]}';
  const expected = graphOf(['1', '2'], [[0, 1]], { directed: [true] }).export();
  expect(parse(`[${one}, ${one}]`).map((graph) => graph.export())).toEqual([expected, expected]);
});

test('headers, and lines of both kinds, are read', () => {
  expect(parse('>>graph6<<Bw\n:Bf\r\n>>sparse6<<:AF').map((graph) => graph.size)).toEqual([3, 1, 1]);
  expect([parse(''), parse('>>graph6<<'), parse(latin1('>>planar_code<<'))]).toEqual([[], [], []]);
});

test.each([
  ['>>planar_code le<<', '\0\x02\0\x02\0\0\0\x01\0\0\0'],
  ['>>planar_code be<<', '\0\0\x02\0\x02\0\0\0\x01\0\0'],
  ['>>planar_code<<', '\0\x02\0\x02\0\0\0\x01\0\0\0'],
  ['', '\x02\x02\0\x01\0'],
])('planar_code is read under the header %j', (header, code) => {
  expect(parse(latin1(header + code), 'planar_code').map(contentsOf)).toEqual([
    contentsOf(graphOf(2, [[0, 1]])),
  ]);
});

test.each([
  ['Bw\nBww\n', 'line 2: graph6 on 3 nodes has 2 characters, but this has 3.'],
  ['Bw\nBw\nB!\n', "line 3: '!' cannot occur in graph6."],
  [':B~~~\n', 'line 1: this sparse6 declares 3 nodes, but goes on past them.'],
  [':~?\n', 'line 1: the sparse6 ends inside its node count.'],
  [':~~~~~~~~\n', 'line 1: this sparse6 declares 68719476735 nodes, which is past the limit of 2000000.'],
  [':~~??Bsh?\n'.repeat(3), 'the graphs together have at least 2004096 nodes'],
  ['&B?o\n', 'line 1: this is digraph6'],
  [':Bf\n;f\n', 'line 2: this is incremental sparse6.'],
  ['>>planar_code<<', 'planar_code is binary. Give its bytes'],
  [latin1('>>planar_code<<\x02\x02\0'), 'the planar_code at byte 15 is cut short.'],
  [
    latin1('>>planar_code<<\x02\x02\0\0'),
    'the planar_code at byte 15 lists an edge of nodes 1 and 2 at one end only.',
  ],
  [latin1('>>planar_code<<\x01\x02\0'), 'the planar_code at byte 15 has 1 nodes, but names node 2.'],
  [latin1('>>planar_code<<\0\0\0\x7f\0\0\x7f'), 'the planar_code at byte 15 declares 2130706559 nodes'],
  ['a b\n"b\nc" d\nd\n', "line 4: 'd' lacks an edge's target."],
  ['# undirected graph\na b\nb c\nc,d\n', "line 4: 'c,d' lacks an edge's target."],
  ['a b\nb c 1 2\n', "line 2: 'b c 1 2' has 4 fields"],
  ['a b\nb "c\n', 'line 2: a quote is opened and never closed.'],
  ['a b 1\nb c heavy\n', "line 2: the weight 'heavy' is not a number."],
  ['a;b;1,234\n', "line 1: '1,234' could be 1234 or 1.234."],
  ['a;b;1,5\nb;c;1.234\n', "line 2: '1.234' has a point, but '1,5' has a decimal comma."],
  ['My graph\n0 1\n1 2\n', "line 1: 'My graph' could be an edge or a header."],
  ['a b\nfrom to\nb c\n', "line 1: 'a b' could be an edge or a title."],
  [Buffer.concat([Buffer.from('é a\n'), latin1('é b\n')]), 'line 2: this line is not UTF-8, but others are.'],
  [latin1('\x1f\x8b\x08\0'), 'the data is gzipped.'],
  [latin1('a b\n\xcc\xee\xf1\xea b\n'), 'line 2: this line is neither UTF-8 nor Windows-1252.'],
  ['| from | to |\n|---|---|\n| a | b |\n', "line 2: '---' looks like notation"],
  ['0,1\n#REF!,2\n', "line 2: '#REF!' is a spreadsheet's error"],
  ['0,1\n1.0,2\n', "line 2: '1.0' and '1' could be one node or two."],
  ['target,weight\na,1\n', 'line 1: the header needs a source and a target'],
  ['{"nodes": [\n{"key": "a"}\n{"key": "b"}]}', "line 3: the JSON needs ',' or ']' here"],
  ['{"nodes": [{"key": "a"},\n{"key": "a"}]}', "line 2: the node 'a' is listed twice."],
  ['{"nodes": [{"key": "a"}, {}]}', 'line 1: "key" must be a string or an integer, but is missing.'],
  [
    '{"nodes": [],\n"edges": [\n{"source": "a", "target": "a"}]}',
    "line 3: an edge ends at 'a', which is not in",
  ],
  ['{"name": "x"}', 'line 1: a graph in json is an object with'],
  [`{"x": ${'['.repeat(100_000)}`, 'line 1: the JSON nests deeper than 200.'],
  [undefined, "data must be a file's contents"],
])('a broken or ambiguous file is refused, case %#', (data, message) => {
  expect(() => parse(data)).toThrow(`parse: ${message}`);
});

test.each([
  'a __proto__\na __proto__\n',
  'a constructor\n',
  'source,target,__proto__\na,b,1\n',
  '{"nodes": [{"key": "__proto__"}]}',
  '{"nodes": [{"key": "a", "attributes": {"__proto__": {"polluted": 1}}}]}',
  '{"attributes": {"__proto__": {"polluted": 1}}, "nodes": []}',
])('%j is refused by name, and pollutes nothing', (data) => {
  const before = Object.getOwnPropertyNames(Object.prototype);
  expect(() => parse(data)).toThrow(
    /line 1: graphology cannot hold an? (node|attribute) named '(__proto__|constructor)'/,
  );
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});

test('__proto__ deeper in a value is plain data', () => {
  const [graph] = parse('{"attributes": {"x": {"__proto__": {"polluted": 1}}}, "nodes": []}');
  expect(Object.keys(graph.getAttribute('x'))).toEqual(['__proto__']);
  expect([graph.getAttribute('x').polluted, {}.polluted]).toEqual([undefined, undefined]);
});
