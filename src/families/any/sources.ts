import type { EdgeList } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { medialOf, radialOf } from '../../samplers/any/derived.js';
import { NAMED_GRAPHS } from '../../samplers/any/named-graphs.js';
import { pickSource, type Source } from '../../samplers/any/source.js';
import { leastDegreeFive } from '../../samplers/any/spheres.js';
import { stackedTree, stackedTriangles, stackedTriangulation } from '../../samplers/any/stacked.js';
import { sampleTriangulation } from '../../samplers/maps/triangulation.js';
import { cubicFamily } from '../cubic.js';
import type { Family } from '../family.js';
import { planarFamily } from '../planar.js';

const { ceil, floor, max } = Math;

/** Above this, the tables for an exact size would make a test wait. */
const MOST_EXACT = 1000;

/** A uniform family, at the connectivity asked for, or at `atLeast` if that is more. */
function uniform(family: Family, atLeast = 0): Source['draw'] {
  return (order, random, connectivity) => {
    const variant = family.variant({ connectivity: max(connectivity, atLeast) });
    const window = { min: ceil(0.9 * order), target: ceil(0.95 * order), max: order };
    if (order > MOST_EXACT && variant.sampleWithin) return variant.sampleWithin(window, random);
    return variant.sample(variant.hasSize(order) ? order : order - 1, random);
  };
}

const namedGraph: Source['draw'] = (order, random, connectivity) =>
  pickSource(NAMED_GRAPHS, order, connectivity, random).draw(order, random, connectivity);

// A triangulation of n nodes has 3n − 6 edges, and 3n − 4 nodes and faces together.
const fourRegular = (order: number, random: Random): EdgeList =>
  medialOf(sampleTriangulation(floor((order + 6) / 3), random));
const quadrangulation = (order: number, random: Random): EdgeList =>
  radialOf(sampleTriangulation(floor((order + 4) / 3), random));

/**
 * What graphs of 5 nodes or more are made from. The shares are tuned on the faults of `bench/faults/`.
 * The tree-like uniform families are left out: their tables would delay the first run, and find no more.
 */
// prettier-ignore
export const SOURCES: readonly Source[] = [
  { name: 'named shapes',           share: 26, connectivity: 3, least: 4,  draw: namedGraph },
  { name: 'stacked triangulations', share: 24, connectivity: 3, least: 4,  draw: stackedTriangulation },
  { name: 'least degree 5',         share: 11, connectivity: 3, least: 12, draw: (order, random) => leastDegreeFive(order, random) },
  { name: 'triangulations',         share: 7,  connectivity: 3, least: 4,  draw: sampleTriangulation },
  { name: 'polyhedra',              share: 7,  connectivity: 3, least: 4,  draw: uniform(planarFamily, 3) },
  { name: 'planar graphs',          share: 12, connectivity: 2, least: 4,  draw: uniform(planarFamily) },
  { name: 'cubic graphs',           share: 4,  connectivity: 3, least: 4,  draw: uniform(cubicFamily, 1), most: MOST_EXACT },
  { name: '4-regular graphs',       share: 3,  connectivity: 3, least: 6,  draw: fourRegular },
  { name: 'quadrangulations',       share: 2,  connectivity: 3, least: 8,  draw: quadrangulation },
  { name: 'stacked triangles',      share: 3,  connectivity: 2, least: 4,  draw: stackedTriangles },
  { name: 'trees',                  share: 1,  connectivity: 1, least: 4,  draw: stackedTree },
];
