import * as fc from 'fast-check';
import { canEmbed } from '../../src/algorithms/planarity/planarity.js';
import { byAddingNodes } from '../../src/enumeration/constructions/add-node.js';
import { enumerate } from '../../src/enumeration/enumerate.js';
import { range } from '../support/brute-force.js';
import { list, listableVariants } from '../support/listable.js';

const textOf = ({ order, ends }) => `${order}:${ends}`;

function expectPartition(family, constraints, shards) {
  const places = new Map(list(family, constraints).map((graph, place) => [textOf(graph), place]));
  const parts = range(shards).map((index) =>
    list(family, { ...constraints, shard: [index, shards] }).map((graph) => places.get(textOf(graph))),
  );
  const ascending = (numbers) => `${numbers.toSorted((a, b) => a - b)}`;
  for (const part of parts) expect(`${part}`).toBe(ascending(part));
  expect(ascending(parts.flat())).toBe(`${range(places.size)}`);
  return parts.map((part) => (part.length * shards) / places.size);
}

test('the shards of any small list hold each of its graphs once, in its order', () => {
  const shards = fc.integer({ min: 1, max: 7 });
  fc.assert(
    fc.property(fc.constantFrom(...listableVariants), fc.nat(6), shards, ([family, own], minNodes, count) => {
      expectPartition(family, { ...own, minNodes, maxNodes: 6 }, count);
    }),
    { numRuns: 50 },
  );
});

test.each([
  ['planar', { maxNodes: 8 }],
  ['planar', { nodes: 9, connectivity: 2, maxEdges: 13 }],
  ['triangulation', { nodes: 12 }],
  ['cubic', { nodes: 18, connectivity: 0 }],
  ['tree', { nodes: 14 }],
])(
  'so do those of %s graphs with %j, which divide ancestors, and they are about even',
  (family, constraints) => {
    for (const share of expectPartition(family, constraints, 2))
      expect(Math.abs(share - 1)).toBeLessThan(0.2);
  },
);

/** How many planarity tests it takes to list some of the planar graphs of one order, up to 14 edges. */
function testsFor(order, shard, wanted = Infinity) {
  let tests = 0;
  const construction = byAddingNodes(5, (graph) => ++tests > 0 && canEmbed(graph));
  const level = { order, minEdges: 0, maxEdges: 14 };
  const graphs = enumerate({ construction, connectivity: 0 }, [level], shard);
  for (let made = 0; made < wanted && !graphs.next().done;) made++;
  return tests;
}

test('each of four shards does less than a third of the work', () => {
  const whole = testsFor(9, [0, 1]);
  for (const index of range(4)) expect(testsFor(9, [index, 4]) / whole).toBeLessThan(1 / 3);
});

test('the first graphs come without the work for the rest', () => {
  expect(testsFor(11, [0, 1], 1000)).toBeLessThan(1000);
});
