import type { Rotation, Shape } from '../../algorithms/edge-list.js';
import {
  boundMapAutomorphisms,
  countMapAutomorphisms,
} from '../../algorithms/isomorphism/map-automorphisms.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import type { Random } from '../../random/random.js';

/**
 * The node counts of the polyhedra with fewer than three rootings: the five regular ones, the
 * cuboctahedron, the icosidodecahedron, and the duals of those two. So few rootings take 2·edges
 * symmetries or more, and a group with one main axis has at most 4/3·edges.
 */
const ORDERS_WITH_FEW_ROOTINGS = new Set([4, 6, 8, 12, 14, 20, 30, 32]);

/**
 * A uniform isomorphism class of polyhedra on `order` nodes. `drawRooted` must give uniform rooted
 * ones. A polyhedron has one embedding and its mirror image (Whitney), so reflections count.
 */
export function sampleUnlabeledPolyhedron(order: number, drawRooted: () => Shape, random: Random): Shape {
  const { ends } = forgetRoot(drawRooted, true, ORDERS_WITH_FEW_ROOTINGS.has(order) ? 1 : 3, random);
  return { order, ends };
}

/** A uniform map on the oriented sphere. `drawRooted` must give uniform rooted ones. */
export function sampleUnrootedMap(drawRooted: () => Shape, random: Random): Shape {
  const { order, ends, rotation } = forgetRoot(drawRooted, false, 1, random);
  return { order, ends, rotation };
}

/**
 * A map that can be rooted in k different ways is drawn k times as often as it should be, so it is
 * kept with probability `fewestRootings`/k. The threshold comes first: nearly every map then fails
 * on its degrees alone, and is never embedded or searched.
 */
function forgetRoot(
  drawRooted: () => Shape,
  reflections: boolean,
  fewestRootings: number,
  random: Random,
): Shape {
  for (;;) {
    const mostRootings = random.harmonicLimit(fewestRootings);
    const map = drawRooted();
    const dartCount = map.ends.length;
    if (dartCount === 0) return map;
    if (dartCount > mostRootings * boundMapAutomorphisms(map)) continue;
    const automorphisms = countMapAutomorphisms(map, map.rotation ?? (embed(map) as Rotation), reflections);
    if ((reflections ? 2 : 1) * dartCount <= mostRootings * automorphisms) return map;
  }
}
