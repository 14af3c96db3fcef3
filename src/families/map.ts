import { findBlocks } from '../algorithms/blocks.js';
import { isConnected } from '../algorithms/components.js';
import type { Shape } from '../algorithms/edge-list.js';
import { eulerCharacteristicOf } from '../algorithms/faces.js';
import { ConstraintError } from '../input/constraint-error.js';
import { flag, oneOf } from '../input/options.js';
import { sentences, setting, words } from '../input/phrase.js';
import { SAMPLE_LIMIT } from '../samplers/limits.js';
import { sampleBlockMap } from '../samplers/maps/block-map.js';
import { countRootedBlocks, countRootedMaps, countUnrootedBlocks } from '../samplers/maps/count.js';
import { sampleRootedMap } from '../samplers/maps/rooted-map.js';
import { sampleUnrootedMap } from '../samplers/maps/unrooted.js';
import { checkCountLimit } from './constraints/limits.js';
import type { Bounds } from './constraints/sizes.js';
import type { Family } from './family.js';

export interface MapConstraints {
  /**
   * `true` makes each rooted map equally likely, and gives the graph a `root`. `false` makes each map
   * on the oriented sphere equally likely, up to 1,000 edges.
   * @defaultValue true
   */
  rooted?: boolean;
  /**
   * 2 gives maps that are one block, where a lone edge or loop counts as one. Unrooted ones have
   * at most 100 edges.
   * @defaultValue 1
   */
  connectivity?: 1 | 2;
}

/** In edges, for connectivity 1 and 2. */
const ROOTED_LIMITS = { 1: { limit: SAMPLE_LIMIT }, 2: { limit: SAMPLE_LIMIT, spanLimit: 1000 } };
const UNROOTED_LIMITS = { 1: { limit: 1000 }, 2: { limit: 100 } };
const COUNT_LIMIT = 20_000;

/** Connected multigraphs with an embedding in the sphere. */
export const mapFamily: Family<MapConstraints> = {
  options: { rooted: flag, connectivity: oneOf(1, 2) },
  sizedBy: 'edges',

  variant({ rooted = true, connectivity = 1 }) {
    const isBlock = connectivity === 2;
    const sampleRooted = isBlock ? sampleBlockMap : sampleRootedMap;
    return {
      connectivity,
      multi: true,
      loops: !isBlock,
      sizeForTerminals,
      ...(rooted ? ROOTED_LIMITS : UNROOTED_LIMITS)[connectivity],
      hasSize: (edgeCount) => edgeCount > 0 || !isBlock,
      sample: (edgeCount, random) =>
        rooted
          ? sampleRooted(edgeCount, random)
          : sampleUnrootedMap(() => sampleRooted(edgeCount, random), random),
      contains: (shape) =>
        (shape.root !== undefined) === rooted &&
        isPlanarMap(shape) &&
        (!isBlock || findBlocks(shape).count === 1),
    };
  },

  count(edgeCount, { rooted = true, connectivity = 1 }) {
    if (!rooted && connectivity === 1) {
      throw new ConstraintError(
        sentences(
          words`there is no formula here for ${setting('rooted', false)} at connectivity 1.`,
          words`Use ${setting('rooted', true)} or ${setting('connectivity', 2)}.`,
        ),
      );
    }
    checkCountLimit(edgeCount, COUNT_LIMIT, 'edges');
    if (connectivity === 1) return countRootedMaps(edgeCount);
    if (edgeCount === 0) return 0n;
    return rooted ? countRootedBlocks(edgeCount) : countUnrootedBlocks(edgeCount);
  },
};

/** By duality, half of the maps with 2t − 3 edges have t nodes or more, so redrawing is quick. */
function sizeForTerminals(terminals: number, { max = Infinity, text }: Bounds): number {
  const least = 2 * terminals - 3;
  if (max >= least) return least;
  throw new ConstraintError(
    words`with ${text}, too few maps have room for ${setting('terminals', terminals)}. Allow ${least} edges or more.`,
  );
}

function isPlanarMap(shape: Shape): boolean {
  const { rotation } = shape;
  return rotation !== undefined && isConnected(shape) && eulerCharacteristicOf(shape, rotation) === 2;
}
