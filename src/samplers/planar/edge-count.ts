import type { EdgeList, Shape } from '../../algorithms/edge-list.js';
import { dual, traceFaces } from '../../algorithms/faces.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import type { Random } from '../../random/random.js';
import { BoundedCache } from '../../series/cache.js';
import { exp, log } from '../../series/elementary.js';
import { bisect } from '../../series/implicit.js';
import { cacheKeyOf, type PlanarClass } from './class.js';
import { type EdgeBias, recursiveWeights, samplePlanar, sizeOf } from './sample.js';
import { edgeWeightForRatio } from './singularity.js';

const { abs } = Math;

/** Edge weights are powers of 2^(1/8), so that requests share their tables. */
const LOG_STEP = log(2) / 8;
/** Below this weight, rounding destroys the tables of 3-connected graphs. */
const LIGHTEST_IN_POLYHEDRA = 1 / 4;
const RATIO_TOLERANCE = 0.02;

const foundWeights = new BoundedCache<number>(10_000);

/**
 * A uniform graph with these node and edge counts, which must be feasible. Graphs are drawn at the
 * edge weight that makes the count likeliest, until one has it.
 */
export function sampleWithEdges(
  graphs: PlanarClass,
  order: number,
  edgeCount: number,
  random: Random,
): Shape {
  // A block with a core has two more edges than nodes, or more. For sparser blocks edges are so light
  // that drawing one core, only to reject the graph, would take seconds.
  const cores = graphs.cores && (graphs.connectivity !== 2 || edgeCount >= order + 2);
  // Graphs with the same edge count have as many edges to be rooted at, so the root needs no trial.
  const drawn = { ...graphs, cores, edgeRooted: graphs.connectivity >= 2 };
  if (graphs.connectivity === 3 && edgeCount < 2 * order - 2) {
    return rootedDual(sampleWithEdges(drawn, edgeCount + 2 - order, edgeCount, random), graphs, random);
  }
  const weight = foundWeights.get(`${cacheKeyOf(drawn)} ${order} ${edgeCount}`, () =>
    bestEdgeWeight(drawn, order, (logWeight) => -edgeCount * logWeight),
  );
  const shape = samplePlanar(drawn, order, random, { weight, accepts: (_, count) => count === edgeCount });
  return graphs.edgeRooted ? shape : { order, ends: shape.ends };
}

/** Sparse polyhedra are the duals of dense ones. A dual has the same symmetries, and any root will do. */
function rootedDual(graph: EdgeList, graphs: PlanarClass, random: Random): Shape {
  const rotation = embed(graph);
  if (!rotation) throw new Error('A sampled polyhedron is not planar.');
  const map = dual(graph, rotation);
  const { order, ends } = map;
  if (!graphs.edgeRooted) return { order, ends };

  const { start, darts } = traceFaces(map, map.rotation);
  const root = random.below(darts.length);
  const face = start.findIndex((first) => first > root) - 1;
  const walk = [...darts.subarray(root, start[face + 1]), ...darts.subarray(start[face], root)];
  const outerFace = walk.map((dart) => ends[dart]);
  return { order, ends, outerFace: random.below(2) ? outerFace : outerFace.reverse() };
}

/**
 * The edge weight y from 1/n³ to n at which the fewest graphs are rejected. Their number is in
 * proportion to the total weight of all graphs times exp(`logCost`(log y)). Its logarithm is convex,
 * so bisection finds the minimum.
 */
export function bestEdgeWeight(
  graphs: PlanarClass,
  order: number,
  logCost: (logWeight: number) => number,
): number {
  const lightest = graphs.connectivity === 3 ? log(LIGHTEST_IN_POLYHEDRA) : -3 * log(order);
  const logAttempts = (step: number): number =>
    logTotalWeight(graphs, order, exp(step * LOG_STEP)) + logCost(step * LOG_STEP);
  const isPast = (step: number): boolean =>
    step * LOG_STEP > lightest && (step * LOG_STEP > log(order) || logAttempts(step) > logAttempts(step - 1));
  // The same bounds for every order let requests share the tables on the way, too.
  // Nine halvings of 512 steps end on a whole one.
  return exp(bisect(-256, 256, isPast, 9) * LOG_STEP);
}

function logTotalWeight(graphs: PlanarClass, order: number, edge: number): number {
  const { system, series } = recursiveWeights(graphs, edge, order);
  const drawn = [series.graphs, system.rooted, series.cycleBlocks, system.cores][graphs.connectivity];
  const size = sizeOf(graphs, order);
  const rootEdge = graphs.connectivity >= 2 ? edge : 1;
  return log(drawn.at(size)) - size * log(system.node.at(1)) + log(rootEdge);
}

/** Steers large graphs to within 2% of `ratio` edges per node. */
export function biasForRatio({ connectivity }: PlanarClass, ratio: number): EdgeBias {
  return {
    weight: foundWeights.get(`${connectivity} ratio ${ratio}`, () => edgeWeightForRatio(connectivity, ratio)),
    accepts: (order, edgeCount) => abs(edgeCount - ratio * order) <= RATIO_TOLERANCE * ratio * order,
  };
}
