import { isConnected } from '../algorithms/components.js';
import { isBiconnected } from '../algorithms/connectivity.js';
import type { EdgeList } from '../algorithms/edge-list.js';
import { isSimple } from '../algorithms/simple-graph.js';
import { canEmbedOnOneFace, hasDisjointCycles } from '../algorithms/thin-graphs.js';
import { flag, oneOf } from '../input/options.js';
import { polygonGrammar, type PolygonKind } from '../samplers/grammar/polygons.js';
import { countBySize, sampleBySize, sampleInWindow } from '../samplers/grammar/sampler.js';
import { checkCountLimit, LIMITS_WITH_TAILS } from './constraints/limits.js';
import { type MethodConstraints, methodOptions } from './constraints/method.js';
import type { Family } from './family.js';

export interface OuterplanarConstraints extends MethodConstraints {
  /**
   * Whether each labeled graph is equally likely, or else each isomorphism class.
   * @defaultValue true
   */
  labeled?: boolean;
  /**
   * 1 for connected graphs, and 2 for polygons with chords that do not cross.
   * @defaultValue 0
   */
  connectivity?: 0 | 1 | 2;
}

export interface CactusConstraints extends Omit<OuterplanarConstraints, 'connectivity'> {
  /**
   * 0 allows several components, each a cactus.
   * @defaultValue 1
   */
  connectivity?: 0 | 1;
}

const COUNT_LIMIT = 1000;
/** There are fewer than 8ⁿ unlabeled outerplanar graphs. */
const GROWTH = 8;
/** By connectivity. */
const FEWEST_NODES = [0, 1, 3];

export const outerplanarFamily: Family<OuterplanarConstraints> = {
  options: { labeled: flag, connectivity: oneOf(0, 1, 2), ...methodOptions },
  ...polygonFamily(true, 0),
};

export const cactusFamily: Family<CactusConstraints> = {
  options: { labeled: flag, connectivity: oneOf(1, 0), ...methodOptions },
  ...polygonFamily(false, 1),
};

function isSimpleWithConnectivity(graph: EdgeList, connectivity: 0 | 1 | 2): boolean {
  return isSimple(graph) && (connectivity === 0 || (connectivity === 1 ? isConnected : isBiconnected)(graph));
}

function polygonFamily(
  chords: boolean,
  usualConnectivity: 0 | 1,
): Omit<Family<OuterplanarConstraints>, 'options' | 'countOptions'> {
  const kindOf = ({
    labeled = true,
    connectivity = usualConnectivity,
  }: OuterplanarConstraints): PolygonKind => ({
    chords,
    labeled,
    connectivity,
  });
  return {
    variant(constraints) {
      const kind = kindOf(constraints);
      const grammar = polygonGrammar(kind);
      return {
        connectivity: kind.connectivity,
        ...LIMITS_WITH_TAILS,
        hasSize: (size) => size >= FEWEST_NODES[kind.connectivity],
        sample: (size, random) => sampleBySize(grammar, size, random),
        sampleWithin: (window, random) => sampleInWindow(grammar, window, random),
        contains: (shape) =>
          isSimpleWithConnectivity(shape, kind.connectivity) &&
          (chords ? canEmbedOnOneFace(shape) : hasDisjointCycles(shape)),
      };
    },
    count(size, constraints) {
      checkCountLimit(size, COUNT_LIMIT);
      const kind = kindOf(constraints);
      // The grammar takes a single edge for a block, but it is not 2-connected.
      return size < FEWEST_NODES[kind.connectivity] ? 0n : countBySize(polygonGrammar(kind), size, GROWTH);
    },
  };
}
