/*
 * A multigraph is a simple graph with k edges, and further edges spread over those k edges and over
 * L places for loops: one at each node, or none. With m edges in all, a simple graph thus underlies
 * binomial(m + L − 1, m − k) multigraphs.
 */
import { edgeCountOf, type EdgeList } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { zeros } from '../../runtime/pool.js';
import { BoundedCache } from '../../series/cache.js';
import { exp, log } from '../../series/elementary.js';
import { binomial } from '../../series/exact.js';
import { edgeCountsOf, type PlanarClass } from './class.js';
import { countPlanarByEdges } from './counts.js';
import { bestEdgeWeight } from './edge-count.js';
import { samplePlanar } from './sample.js';

const { max, min } = Math;

/** The edge weight to draw simple graphs at, and the chance of keeping one, by its edge count. */
interface Recipe {
  readonly weight: number;
  readonly chances: Float64Array;
}

/** Weighed in doubles: 8 MB in all. */
const recipes = new BoundedCache<Recipe>(1_000_000);
const RECIPE_OVERHEAD = 50;

/** A uniform multigraph with these node and edge counts, which must be feasible. */
export function sampleMultigraph(
  graphs: PlanarClass,
  loops: boolean,
  order: number,
  edgeCount: number,
  random: Random,
): EdgeList {
  const loopPlaces = loops ? order : 0;
  const { weight, chances } = recipes.get(
    `${graphs.connectivity} ${order} ${edgeCount} ${loopPlaces}`,
    () => recipeFor(graphs, order, edgeCount, loopPlaces),
    RECIPE_OVERHEAD + 3 * order,
  );
  const accepts = (_: number, simple: number): boolean =>
    chances[simple] > 0 && random.chance(chances[simple]);
  return spread(samplePlanar(graphs, order, random, { weight, accepts }), loopPlaces, edgeCount, random);
}

function recipeFor(graphs: PlanarClass, order: number, edgeCount: number, loopPlaces: number): Recipe {
  const simpleCounts = edgeCountsOf(graphs.connectivity, order);
  const fewest = max(simpleCounts.min, loopPlaces > 0 || edgeCount === 0 ? 0 : 1);
  // Entry i is for a simple graph with fewest + i edges, up to a common factor.
  const logWays = [0];
  for (let simple = fewest; simple < min(simpleCounts.max, edgeCount); simple++) {
    logWays.push(logWays[simple - fewest] + log((edgeCount - simple) / (loopPlaces + simple)));
  }

  /** How much likelier each simple graph should be than an edge weight makes it. */
  const logExcesses = (logWeight: number): number[] =>
    logWays.map((ways, index) => ways - (fewest + index) * logWeight);
  const largestOf = (values: number[]): number => values.reduce((a, b) => max(a, b));
  const weight = bestEdgeWeight(graphs, order, (logWeight) => largestOf(logExcesses(logWeight)));
  const excesses = logExcesses(log(weight));
  const largest = largestOf(excesses);
  const chances = new Float64Array(simpleCounts.max + 1);
  chances.set(
    excesses.map((excess) => exp(excess - largest)),
    fewest,
  );
  return { weight, chances };
}

/** Adds copies of edges, and loops, by a uniform arrangement of stars (new edges) and bars (next place). */
function spread(simple: EdgeList, loopPlaces: number, edgeCount: number, random: Random): EdgeList {
  const simpleCount = edgeCountOf(simple);
  const lastPlace = simpleCount + loopPlaces - 1;
  const ends = zeros(2 * edgeCount);
  ends.set(simple.ends);
  for (let edge = simpleCount, place = 0; edge < edgeCount;) {
    const stars = edgeCount - edge;
    if (random.below(stars + lastPlace - place) >= stars) {
      place++;
      continue;
    }
    ends[2 * edge] = place < simpleCount ? ends[2 * place] : place - simpleCount;
    ends[2 * edge + 1] = place < simpleCount ? ends[2 * place + 1] : place - simpleCount;
    edge++;
  }
  return { order: simple.order, ends };
}

/** The number of multigraphs on `order` ≥ 1 nodes with at most `mostEdges` edges. */
export function countMultigraphs(
  graphs: PlanarClass,
  loops: boolean,
  order: number,
  mostEdges: number,
): bigint {
  const loopPlaces = loops ? order : 0;
  return countPlanarByEdges(graphs, order).reduce(
    (sum, count, simple) => sum + count * binomial(mostEdges + loopPlaces, mostEdges - simple),
    0n,
  );
}
