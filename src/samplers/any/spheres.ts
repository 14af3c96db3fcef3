import type { EdgeList } from '../../algorithms/edge-list.js';
import { between, evenInLogarithm, pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { refinementOf } from './derived.js';
import { endsOf, graphWith } from './ends.js';
import { nestedCycles } from './named-graphs.js';
import { PlaneGraph } from './plane-graph.js';

const { min } = Math;

/** Nested cycles of `length` ≥ 5 nodes, with a node at each pole. Two cycles of 5 give the icosahedron. */
function tube(order: number, length: number): EdgeList {
  const rings = nestedCycles(order - 2, length, 'triangles');
  const ends = endsOf(rings);
  for (let place = 0; place < length; place++)
    ends.push(rings.order, place, rings.order + 1, rings.order - 1 - place);
  return graphWith(rings.order + 2, ends);
}

interface Start extends Strategy {
  /** A sphere of at most `order` ≥ 14 nodes. Unless it has that many, it has a node of degree 6 or more. */
  draw(order: number, random: Random): EdgeList;
}

const STARTS: readonly Start[] = [
  { name: 'irregular', share: 2, draw: () => tube(14, 6) },
  {
    name: 'tube',
    share: 1,
    draw: (order, random) => tube(order, evenInLogarithm(order < 17 ? 6 : 5, (order - 2) >> 1, random)),
  },
  {
    name: 'geodesic',
    share: 1,
    draw(order, random) {
      let coarse = order;
      // Refining a triangulation of n nodes gives 4n − 6.
      let refinements = 0;
      for (; coarse >= 42; refinements++) coarse = (coarse + 6) >> 2;
      let sphere = leastDegreeFive(coarse, random, STARTS.slice(0, 2));
      for (; refinements > 0; refinements--) sphere = refinementOf(sphere);
      return sphere;
    },
  },
];

/**
 * A triangulation whose least degree is 5, so that no greedy rule gets an easy start. There is one for
 * 12 nodes, and for every count from 14. It grows by splitting a node of degree 6 or more in two, which
 * both get the neighbors on either side of the split.
 */
export function leastDegreeFive(order: number, random: Random, starts = STARTS): EdgeList {
  if (order < 14) return tube(12, 5);
  const start = pickByShare(starts, random).draw(order, random);
  if (start.order === order) return start;
  const sphere = new PlaneGraph(start, order);
  while (sphere.order < order) {
    const node = random.below(sphere.order);
    const degree = sphere.degrees[node];
    if (degree < 6) continue;
    const first = sphere.turn(sphere.dartAt[node], random.below(min(degree, 8)));
    const joint = sphere.split(first, between(3, degree - 3, random));
    sphere.cutCorner(joint);
    sphere.cutCorner(joint ^ 1);
  }
  return sphere.finish();
}
