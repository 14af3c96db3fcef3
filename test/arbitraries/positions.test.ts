import * as fc from 'fast-check';
import * as planar from 'fast-check-planar';
import { describeArbitrary } from '../support/arbitrary-suite.js';
import { range } from '../support/brute-force.js';
import { counterexampleOf } from '../support/shrinking.js';

const { anyPlanarGraph, cNet, graphOf, planarGraph, sample, tree } = planar;

const cross = (a, b, c) => BigInt(b.x - a.x) * BigInt(c.y - a.y) - BigInt(b.y - a.y) * BigInt(c.x - a.x);
const dot = (a, b, c) => BigInt(b.x - a.x) * BigInt(c.x - a.x) + BigInt(b.y - a.y) * BigInt(c.y - a.y);
const pointsOf = (graph) => graph.mapNodes((_node, at) => at);
const segmentsOf = (graph) => graph.mapEdges((_edge, _own, _from, _to, from, to) => [from, to]);

/** No two nodes meet, no node lies on an edge, and no two edges cross. */
function isPlane(graph) {
  const [points, segments] = [pointsOf(graph), segmentsOf(graph)];
  const isOn = (point, [a, b]) =>
    point !== a && point !== b && cross(point, a, b) === 0n && dot(point, a, b) <= 0n;
  const splits = ([a, b], [c, d]) => cross(a, b, c) * cross(a, b, d) < 0n;
  return (
    points.every(({ x, y }) => Object.is(x | 0, x) && Object.is(y | 0, y)) &&
    new Set(points.map(({ x, y }) => `${x} ${y}`)).size === points.length &&
    segments.every((one) => !points.some((point) => isOn(point, one))) &&
    segments.every(
      (one, place) => !segments.slice(place + 1).some((other) => splits(one, other) && splits(other, one)),
    )
  );
}

/** The outer face has the area of all others together. */
function showsOuterFace(graph) {
  const areaOf = (face) => {
    const corners = face.map((node) => graph.getNodeAttributes(node));
    const twice = corners.reduce(
      (sum, at, place) => sum + cross(corners[0], at, corners[(place + 1) % face.length]),
      0n,
    );
    return twice < 0n ? -twice : twice;
  };
  const total = planar.facesOf(graph).reduce((sum, face) => sum + areaOf(face), 0n);
  return 2n * areaOf(graph.getAttribute('outerFace')) === total;
}

function showsEmbedding(graph) {
  const drawn = planar.embeddingOf(graph, { positions: true });
  return Object.entries<string[]>(graph.getAttribute('embedding')).every(([node, ring]) =>
    ` ${[...ring, ...ring].join(' ')} `.includes(` ${drawn.get(node).join(' ')} `),
  );
}

const CASES = [
  ['any', anyPlanarGraph, {}, () => true],
  ['planar', planarGraph, { minNodes: 6, connectivity: 1, directed: 'acyclic' }, () => true],
  ['cubic', planar.cubicPlanarGraph, {}, () => true],
  ['c-net', cNet, {}, showsOuterFace],
  ['near-triangulation', planar.nearTriangulation, {}, showsOuterFace],
  ['tree', tree, { plane: true, rooted: true }, showsEmbedding],
] as const;

for (const [family, factory, constraints, showsStructure] of CASES) {
  const isValid = (graph) => isPlane(graph) && showsStructure(graph);
  describeArbitrary(
    `${family} with positions`,
    factory({ ...constraints, positions: true, maxNodes: 8 }),
    isValid,
  );

  test(`${family}: larger drawings are valid, and leave the graph as it was`, () => {
    for (const index of range(12)) {
      const [graph, bare] = [true, false].map((positions) =>
        sample(family, { ...constraints, positions, seed: 1, index, maxNodes: 24 }),
      );
      expect([isValid(graph), graph.export().edges]).toEqual([true, bare.export().edges]);
    }
  });
}

test('every style is common', () => {
  const graphs = range(150).map((index) => sample('any', { nodes: 16, positions: true, seed: 2, index }));
  const hasLine = (points) =>
    points.some((a, i) =>
      points.slice(0, i).some((b, j) => points.slice(0, j).some((c) => cross(a, b, c) === 0n)),
    );
  const hasEqual = (points) =>
    ['x', 'y'].some((axis) => new Set(points.map((at) => at[axis])).size < points.length);
  const styles = {
    general: (graph) => !hasLine(pointsOf(graph)) && !hasEqual(pointsOf(graph)),
    horizontal: (graph) => segmentsOf(graph).some(([a, b]) => a.y === b.y),
    vertical: (graph) => segmentsOf(graph).some(([a, b]) => a.x === b.x),
    collinear: (graph) =>
      segmentsOf(graph).some(([a, b]) =>
        segmentsOf(graph).some(([c, d]) => b === c && cross(a, b, d) === 0n),
      ),
    negative: (graph) => pointsOf(graph).some(({ x }) => x < 0),
    far: (graph) => pointsOf(graph).every(({ x }) => Math.abs(x) > 1e8),
    nested: (graph) => planar.regionsOf(graph).some(({ holes }) => holes.length > 0),
  };
  expect(Object.keys(styles).filter((name) => graphs.filter(styles[name]).length < 15)).toEqual([]);
});

test.each([1, 2, 3])('"no region has a hole" ends at two small triangles, seed %d', (seed) => {
  const holds = (graph) => planar.regionsOf(graph).every(({ holes }) => holes.length === 0);
  const [graph] = counterexampleOf(fc.property(anyPlanarGraph({ positions: true }), holds), {
    seed,
    numRuns: 100,
  });
  expect([graph.order, graph.size]).toEqual([5, 6]);
  expect(Math.max(...pointsOf(graph).flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]))).toBeLessThanOrEqual(
    20,
  );
});

test('a failure that needs a far coordinate keeps one, after few calls', () => {
  let calls = 0;
  const holds = (graph) => ++calls && (graph.size < 3 || pointsOf(graph).every(({ x }) => x < 1e6));
  const [graph] = counterexampleOf(fc.property(planarGraph({ positions: true }), holds));
  const sizes = pointsOf(graph)
    .flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)])
    .sort((a, b) => b - a);
  expect(sizes[0]).toBeLessThan(1.2e6);
  expect(sizes[1]).toBeLessThan(3);
  expect(calls).toBeLessThan(3000);
});

test('an example must be a plane drawing', () => {
  const square = (...pairs) =>
    graphOf(4, pairs, {
      nodeAttributes: [
        { x: 0, y: 0 },
        { x: 2, y: 0 },
        { x: 2, y: 2 },
        { x: 0, y: 2 },
      ],
    });
  const examples = [square([0, 1], [2, 3]), square([0, 2], [1, 3]), graphOf(2, [[0, 1]])];
  expect(examples.map((graph) => planarGraph({ positions: true }).canShrinkWithoutContext(graph))).toEqual([
    true,
    false,
    false,
  ]);
});

test('a picture puts the nodes at their positions, with y up', () => {
  const nodeAttributes = [
    { x: 0, y: 0 },
    { x: 4, y: 0 },
    { x: 0, y: 2 },
  ];
  const svg = planar.serialize(
    graphOf(
      3,
      [
        [0, 1],
        [0, 2],
      ],
      { nodeAttributes },
    ),
    'svg',
  );
  const [across, up] = [...svg.matchAll(/<polyline points="([^"]*)"/g)].map(([, text]) =>
    text.split(/[ ,]/).map(Number),
  );
  expect([across[3] - across[1], up[2] - up[0]]).toEqual([0, 0]);
  expect((across[2] - across[0]) / (up[1] - up[3])).toBeCloseTo(2);
  expect(svg).toContain('4, 0');
});

test.each([
  [planar.planarMultigraph, {}],
  [planar.planarMap, {}],
  [planar.nonPlanarGraph, {}],
  [anyPlanarGraph, { loops: true }],
])('positions are refused where no straight drawing exists, case %#', (factory, constraints) => {
  expect(() => factory({ ...constraints, positions: true })).toThrow(/Use simple planar graphs/);
});
