import * as fc from 'fast-check';
import { edit } from '../../src/shrink/edit/edit.js';
import { compose } from '../../src/shrink/edit/reduction.js';

const shapeOf = (order, ends, rest = {}) => ({ order, ends: Int32Array.from(ends), ...rest });
/** A square 0 1 2 3 with the diagonal 02, drawn in the plane. */
const diamond = shapeOf(4, [0, 1, 1, 2, 2, 3, 3, 0, 0, 2], {
  rotation: Int32Array.from([8, 2, 1, 4, 9, 6, 5, 0, 7, 3]),
  root: 0,
  rootDart: 0,
  outerFace: [0, 1, 2, 3],
});

function cycleCount(length, next) {
  const seen = new Set();
  let cycles = 0;
  for (let start = 0; start < length; start++) {
    if (!seen.has(start)) cycles++;
    for (let item = start; !seen.has(item); item = next(item)) seen.add(item);
  }
  return cycles;
}

function expectPlaneAndConnected({ order, ends, rotation, root, rootDart }) {
  expect([...rotation].map((dart) => ends[dart])).toEqual([...ends]);
  if (ends.length === 0) return expect([order, rootDart]).toEqual([1, undefined]);
  expect(cycleCount(ends.length, (dart) => rotation[dart])).toBe(order);
  expect(order - ends.length / 2 + cycleCount(ends.length, (dart) => rotation[dart ^ 1])).toBe(2);
  expect(ends[rootDart]).toBe(root);
}

test('deleting a node takes its edges, and passes the root to a neighbor', () => {
  const { shape, nodeOrigins, edgeOrigins, nodeImages } = edit(diamond, { deleteNodes: [0] });
  expect([...shape.ends]).toEqual([0, 1, 1, 2]);
  expect([[...nodeOrigins], [...edgeOrigins], [...nodeImages]]).toEqual([
    [1, 2, 3],
    [1, 2],
    [-1, 0, 1, 2],
  ]);
  expectPlaneAndConnected(shape);
});

test('contracting keeps parallel edges unless told to simplify', () => {
  expect([...edit(diamond, { contractEdges: [0] }).shape.ends]).toEqual([0, 1, 1, 2, 2, 0, 0, 1]);
  const { shape, nodeOrigins } = edit(diamond, { contractEdges: [3], survivor: 3, simplify: true });
  expect([[...shape.ends], [...nodeOrigins], shape.outerFace]).toEqual([
    [2, 0, 0, 1, 1, 2],
    [1, 2, 3],
    [2, 0, 1],
  ]);
});

test('a new edge takes the attributes of its origin, and its place in the embedding', () => {
  const flip = { from: 1, to: 3, origin: 4, after: [2, 6] as const };
  const { shape, edgeOrigins } = edit(diamond, { addEdges: [flip], deleteEdges: [4] });
  expect([...shape.ends.slice(8), edgeOrigins[4]]).toEqual([1, 3, 4]);
  expectPlaneAndConnected(shape);
  expect(edit(diamond, { addEdges: [{ ...flip, after: undefined }] }).shape.rotation).toBeUndefined();
});

test('any contractions keep the embedding plane', () => {
  const edges = fc.shuffledSubarray([0, 1, 2, 3, 4]);
  fc.assert(
    fc.property(edges, fc.boolean(), (contractEdges, simplify) => {
      expectPlaneAndConnected(edit(diamond, { contractEdges, simplify }).shape);
    }),
  );
});

test('two steps compose to the same reduction as one', () => {
  const first = edit(diamond, { deleteNodes: [1] });
  const both = edit(diamond, { deleteNodes: [1], contractEdges: [2] });
  expect(compose(first, edit(first.shape, { contractEdges: [0] }))).toEqual(both);
});
