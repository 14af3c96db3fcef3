import * as fc from 'fast-check';
import { cactusGraph, outerplanarGraph, seriesParallelGraph, tree } from 'fast-check-planar';
import { describeArbitrary, valuesOf } from '../support/arbitrary-suite.js';
import { connectivityOf } from '../support/brute-force.js';
import { pairsIn } from '../support/polyhedra.js';
import { oracles } from '../support/thin-graphs.js';

const cases = [
  ['outerplanar', outerplanarGraph, { connectivity: 0 }],
  ['outerplanar', outerplanarGraph, { connectivity: 2, labeled: false }],
  ['cactus', cactusGraph, { connectivity: 1, labeled: false, method: 'boltzmann' }],
  ['cactus', cactusGraph, { connectivity: 0 }],
  ['series-parallel', seriesParallelGraph, { connectivity: 1 }],
  ['series-parallel', seriesParallelGraph, { connectivity: 2 }],
];
for (const [family, arbitrary, own] of cases) {
  describeArbitrary(`${family} ${JSON.stringify(own)}`, arbitrary({ ...own, maxNodes: 9 }), (graph) => {
    const pairs = pairsIn(graph);
    return (
      !graph.multi &&
      graph.selfLoopCount === 0 &&
      connectivityOf(pairs) >= own.connectivity &&
      oracles[family](pairs)
    );
  });
}

for (const own of [
  {},
  { labeled: false, rooted: true, degrees: [1, 2, 4] },
  { labeled: false, plane: true, minNodes: 5 },
  { rooted: true, plane: true, degrees: [1, 3] },
]) {
  describeArbitrary(`tree ${JSON.stringify(own)}`, tree({ ...own, maxNodes: 14 }), (graph) => {
    const { root, embedding } = graph.getAttributes();
    expect([graph.size, connectivityOf(pairsIn(graph))]).toEqual([graph.order - 1, 1]);
    expect([graph.hasNode(root), embedding !== undefined]).toEqual([own.rooted ?? false, own.plane ?? false]);
    graph.forEachNode((node) => {
      if (own.degrees) expect(own.degrees).toContain(graph.degree(node));
      if (own.plane) expect(embedding[node].toSorted()).toEqual(graph.neighbors(node).toSorted());
    });
  });
}

test('a shrinking plane tree keeps its root, and its leaves stay in their order round it', () => {
  let names = 0;
  const nodeAttributes = fc.constant(0).map(() => ({ name: names++ }));
  const trees = tree({
    rooted: true,
    plane: true,
    degrees: [1, 3, 4],
    minNodes: 2,
    maxNodes: 30,
    nodeAttributes,
  });
  const nameOf = (graph, node) => graph.getNodeAttribute(node, 'name');
  function leavesOf(graph, node = graph.getAttribute('root'), parent = undefined) {
    const around = graph.getAttribute('embedding')[node];
    const start = around.indexOf(parent) + 1;
    const children = [...around.slice(start), ...around.slice(0, start)].filter((other) => other !== parent);
    const own = around.length === 1 ? [nameOf(graph, node)] : [];
    return [...own, ...children.flatMap((child) => leavesOf(graph, child, node))];
  }

  let compared = 0;
  for (const { value_: before, context } of valuesOf(trees, 6)) {
    const leaves = leavesOf(before);
    const rootName = nameOf(before, before.getAttribute('root'));
    for (const { value_: after } of trees.shrink(before, context).take(25)) {
      const survivor = after.findNode((node) => nameOf(after, node) === rootName);
      if (survivor !== undefined) expect(after.getAttribute('root')).toBe(survivor);
      const places = leavesOf(after)
        .map((name) => leaves.indexOf(name))
        .filter((place) => place >= 0);
      if (places.length < 3) continue;
      // In the same cyclic order, the places fall just once.
      expect(places.filter((place, index) => place < places.at(index - 1))).toHaveLength(1);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(20);
});

test('a failure among trees with few degrees shrinks to the smallest', () => {
  const trees = tree({ degrees: [1, 4, 6], maxNodes: 60 });
  const property = fc.property(trees, (graph) => graph.everyNode((node) => graph.degree(node) < 6));
  expect(fc.check(property, { unbiased: true }).counterexample[0].order).toBe(7);
});
