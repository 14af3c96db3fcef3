import type { Shape } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { BoundedCache } from '../../series/cache.js';
import { floats } from '../../series/field.js';
import { SeriesRing } from '../../series/series.js';
import { HEAD } from '../../series/tail.js';
import { FULL_TABLES_LIMIT } from '../limits.js';
import { aimAt, MOST_MARKS, type SizeWindow } from '../window.js';
import { cacheKeyOf, type PlanarClass } from './class.js';
import { Decomposition, type Filter } from './decomposition.js';
import { solve } from './equations.js';
import { singularity, solveNearSingularity } from './singularity.js';
import { type Tables, Weights } from './weights.js';

/** Weighed by degree, each of which takes up to 2 kB. */
const cache = new BoundedCache<Weights>(50_000);
/** What tables weigh before they hold anything. */
const EMPTY_WEIGHT = 64;
/** Where edges are light, most nodes are components, and more weight would overflow the sets of them. */
const MOST_COMPONENT_WEIGHT = 400;
const LIGHT_EDGE = 1 / 4;

/** Gives each edge a weight, and keeps only some edge counts. Graphs with equal counts stay equally likely. */
export interface EdgeBias {
  readonly weight: number;
  accepts(order: number, edgeCount: number): boolean;
}

const unbiased: EdgeBias = { weight: 1, accepts: () => true };

/** The size that stands for a node count: the poles of the outermost part are left out. */
export function sizeOf({ connectivity }: PlanarClass, order: number): number {
  return connectivity < 2 ? order : order + 1 - connectivity;
}

/** The weights of the recursive method. A node weighs ρ, so that they neither overflow nor vanish. */
export function recursiveWeights(graphs: PlanarClass, edge: number, order: number): Weights {
  const make = (): Weights => {
    const singular = singularity(graphs, edge);
    const node = graphs.connectivity === 0 ? Math.min(singular, MOST_COMPONENT_WEIGHT) : singular;
    return new Weights(solve(graphs, new SeriesRing(floats).polynomial(0, node), edge), graphs.connectivity);
  };
  return cache.get(`${cacheKeyOf(graphs)} ${edge}`, make, order + EMPTY_WEIGHT);
}

/** The tables of the recursive method with their tails, for an order too large to compute them in full. */
export function tablesPastLimit(graphs: PlanarClass, edge: number, order: number): Tables {
  // Where edges are light, cores are rare, and the tables take longer to settle into their final form.
  const head = edge < LIGHT_EDGE ? 4 * HEAD : HEAD;
  return recursiveWeights(graphs, edge, head).withTails(order, head);
}

export function boltzmannWeights({ connectivity }: PlanarClass, edge: number, gap: number): Weights {
  const make = (): Weights =>
    new Weights(solveNearSingularity(connectivity, edge, gap, MOST_MARKS + 1), connectivity);
  return cache.get(`${connectivity} ${edge} near ${gap}`, make, MOST_MARKS + EMPTY_WEIGHT);
}

/** The recursive method: a uniform graph on `order` nodes. */
export function samplePlanar(graphs: PlanarClass, order: number, random: Random, bias = unbiased): Shape {
  const tables =
    order <= FULL_TABLES_LIMIT
      ? recursiveWeights(graphs, bias.weight, order).upTo(order)
      : tablesPastLimit(graphs, bias.weight, order);
  const filter: Filter = { mostNodes: order, accepts: bias.accepts };
  return new Decomposition(graphs, tables, random).sample(sizeOf(graphs, order), filter);
}

/** The Boltzmann method, for classes with cores: a graph in the window, uniform for its node count. */
export function samplePlanarWithin(
  graphs: PlanarClass,
  window: SizeWindow,
  random: Random,
  bias = unbiased,
): Shape {
  const size = sizeOf(graphs, window.target);
  const { gap, marks: aimed } = aimAt(size);
  // Sizes fall a little short of marks/gap, which matters where they are small.
  const marks = aimed + 1 < size ? aimed + 1 : aimed;
  const tables = boltzmannWeights(graphs, bias.weight, gap).upTo(marks);
  const filter: Filter = {
    mostNodes: window.max,
    accepts: (order, edgeCount) => order >= window.min && bias.accepts(order, edgeCount),
  };
  return new Decomposition(graphs, tables, random).sample(marks, filter);
}
