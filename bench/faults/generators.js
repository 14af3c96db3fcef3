// Each generator takes what a fault's algorithm accepts, { multi, weights, terminals }, and gives an arbitrary.
import * as fc from 'fast-check';
import { graphOf, isPlanar, planarGraph, planarMultigraph } from 'fast-check-planar';

const weighted = fc.record({ weight: fc.integer({ min: 1, max: 9 }) });
const attributesFor = ({ weights }) => (weights ? weighted : fc.constant(undefined));

export const ours =
  (constraints) =>
  ({ multi, weights, terminals }) =>
    (multi ? planarMultigraph : planarGraph)({
      ...constraints,
      ...(weights && { edgeAttributes: weighted }),
      ...(terminals && { terminals: 2 }),
    });

/** An array of pairs, filtered for planarity. The nodes are those that the pairs name. */
export const pairs = (nodes, length) => (needs) => {
  const node = fc.nat(nodes - 1).map(String, Number);
  const lists = fc.array(fc.tuple(node, node, attributesFor(needs)), length);
  return finish(lists, needs, (list) => {
    const keyOf = ([source, target]) => [source, target].sort().join();
    const simple = new Map(
      list.filter(([source, target]) => source !== target).map((edge) => [keyOf(edge), edge]),
    );
    const edges = needs.multi ? list : [...simple.values()];
    return graphOf([...new Set(edges.flatMap((edge) => edge.slice(0, 2)))], edges);
  }).filter(isPlanar);
};

/** A grid of up to 5 by 5 nodes that keeps about three edges in four. */
export function grid(needs) {
  const side = fc.integer({ min: 1, max: 5 });
  const slots = fc.array(fc.tuple(fc.nat(3), attributesFor(needs)), { minLength: 50, maxLength: 50 });
  return finish(fc.tuple(side, side, slots), needs, ([rows, columns, choices]) => {
    const edges = choices.flatMap(([keep, attributes], slot) => {
      const [row, column, down] = [Math.floor(slot / 10), (slot >> 1) % 5, slot % 2];
      if (keep === 0 || row + down >= rows || column + 1 - down >= columns) return [];
      const node = row * columns + column;
      return [[node, node + (down ? columns : 1), attributes]];
    });
    return graphOf(rows * columns, edges);
  });
}

/** Builds the graphs, with two distinct terminals if they are needed. */
function finish(plans, { terminals }, build) {
  if (!terminals) return plans.map(build);
  return fc
    .tuple(plans, fc.nat(24), fc.nat(24))
    .map(([plan, ...places]) => {
      const [graph, picked] = [build(plan), []];
      const nodes = graph.nodes();
      for (const place of places) picked.push(...nodes.splice(place % nodes.length, 1));
      return graph.setAttribute('terminals', picked);
    })
    .filter((graph) => graph.order >= 2);
}
