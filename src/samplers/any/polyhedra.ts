import type { EdgeList } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { numbersBelow } from '../../algorithms/lists.js';
import { between } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { PlaneGraph } from './plane-graph.js';

const { ceil, min } = Math;

/** The node count after splitting each node until no degree is above `maxDegree` ≥ 3. */
export function orderAfterSplits(graph: EdgeList, maxDegree: number): number {
  return degreesOf(graph).reduce(
    (order, degree) => (degree > maxDegree ? order + ceil((degree - maxDegree) / (maxDegree - 2)) : order),
    graph.order,
  );
}

/**
 * Splits nodes of a 3-connected graph, which keeps it 3-connected: first those whose degree is too high,
 * and then any, up to `order` nodes. With `maxDegree` 3, `order` must be even.
 */
export function growPolyhedron(graph: EdgeList, order: number, maxDegree: number, random: Random): EdgeList {
  if (graph.order === order) return graph;
  const polyhedron = new PlaneGraph(graph, order);
  const { degrees, dartAt, ends } = polyhedron;
  for (let node = 0; node < graph.order; node++) {
    while (degrees[node] > maxDegree) polyhedron.split(dartAt[node], maxDegree - 1);
  }
  const wide = numbersBelow(polyhedron.order).filter((node) => degrees[node] > 3);
  while (polyhedron.order < order) {
    if (wide.length === 0) {
      // Every degree is 3. A new node on one edge is joined across a corner, to a node that gets degree 4.
      const joint = polyhedron.split(dartAt[random.below(polyhedron.order)], 1);
      wide.push(ends[polyhedron.turn(joint, 1) ^ 1]);
      polyhedron.cutCorner(joint ^ 1);
      continue;
    }
    const place = random.below(wide.length);
    const node = wide[place];
    wide[place] = wide[wide.length - 1];
    wide.pop();
    polyhedron.split(dartAt[node], between(2, min(degrees[node] - 2, 8), random));
    for (const half of [node, polyhedron.order - 1]) if (degrees[half] > 3) wide.push(half);
  }
  return polyhedron.finish();
}
