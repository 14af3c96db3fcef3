/*
 * A multigraph is a simple graph with k edges, and further edges spread over those k edges and over
 * L places for loops: one at each node, or none. With m edges in all, a simple graph thus underlies
 * binomial(m + L − 1, m − k) multigraphs.
 */
import { edgeCountOf, type EdgeList } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { exp, log } from '../../series/elementary.js';
import { binomial } from '../../series/exact.js';
import { edgeCountsOf, type PlanarClass } from './class.js';
import { countPlanarByEdges } from './counts.js';
import { bestEdgeWeight } from './edge-count.js';
import { samplePlanar } from './sample.js';

const { max, min } = Math;
const Int32s = Int32Array;

/** A uniform multigraph with these node and edge counts, which must be feasible. */
export function sampleMultigraph(
  graphs: PlanarClass,
  loops: boolean,
  order: number,
  edgeCount: number,
  random: Random,
): EdgeList {
  const loopPlaces = loops ? order : 0;
  const simpleCounts = edgeCountsOf(graphs.connectivity, order);
  const fewest = max(simpleCounts.min, loops || edgeCount === 0 ? 0 : 1);
  // Entry i is for a simple graph with fewest + i edges, up to a common factor.
  const logWays = [0];
  for (let simple = fewest; simple < min(simpleCounts.max, edgeCount); simple++) {
    logWays.push(logWays[simple - fewest] + log((edgeCount - simple) / (loopPlaces + simple)));
  }

  /** How much likelier a simple graph should be than an edge weight makes it. */
  const logExcess = (index: number, logWeight: number): number =>
    logWays[index] - (fewest + index) * logWeight;
  const logMostExcess = (logWeight: number): number =>
    logWays.reduce((most, _, index) => max(most, logExcess(index, logWeight)), logExcess(0, logWeight));
  const weight = bestEdgeWeight(graphs, order, `${edgeCount} over ${loopPlaces} loops`, logMostExcess);
  const logWeight = log(weight);
  const logMost = logMostExcess(logWeight);
  const accepts = (_: number, simple: number): boolean =>
    simple - fewest in logWays && random.chance(exp(logExcess(simple - fewest, logWeight) - logMost));
  return spread(samplePlanar(graphs, order, random, { weight, accepts }), loopPlaces, edgeCount, random);
}

/** Adds copies of edges, and loops, by a uniform arrangement of stars (new edges) and bars (next place). */
function spread(simple: EdgeList, loopPlaces: number, edgeCount: number, random: Random): EdgeList {
  const simpleCount = edgeCountOf(simple);
  const lastPlace = simpleCount + loopPlaces - 1;
  const ends = new Int32s(2 * edgeCount);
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
