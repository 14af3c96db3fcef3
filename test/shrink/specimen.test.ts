import { edit } from '../../src/shrink/edit/edit.js';
import { follow } from '../../src/shrink/edit/follow.js';

const path = { order: 4, ends: Int32Array.of(0, 1, 1, 2, 2, 3) };
const terminalsAfter = (terminals, changes) =>
  follow({ shape: path, arcs: Int32Array.of(0, 2, 4), terminals }, edit(path, changes)).terminals;

test('a terminal follows its node into a contraction', () => {
  expect(terminalsAfter([3, 0], { contractEdges: [1, 2] })).toEqual([1, 0]);
});

test('a terminal whose node is gone or taken moves to a neighbor', () => {
  expect(terminalsAfter([3], { deleteNodes: [3] })).toEqual([2]);
  expect(terminalsAfter([1, 2], { contractEdges: [1] })).toEqual([1, 2]);
});

test('a two-way edge that becomes a loop keeps one arc', () => {
  const shape = { order: 2, ends: Int32Array.of(0, 1, 0, 1) };
  const { arcs } = follow({ shape, arcs: Int32Array.of(0, 2, 3) }, edit(shape, { contractEdges: [0] }));
  expect([...arcs]).toEqual([0]);
});
