/*
 * The generating functions of labeled planar graphs (Giménez and Noy, 2009; Fusy, 2009).
 *
 * A connected graph is a tree of blocks. A block with one edge taken out is a network between that
 * edge's ends, its poles. A network is an edge, or networks in series or in parallel, or a
 * 3-connected core with a network on each edge. A core is the closure of a binary tree.
 *
 * Every series counts all nodes of the finished graph: x marks a node, and y weighs an edge. Each
 * function below has its formulas above it, in the letters that the interfaces give to the series.
 */
import { Series } from '../../series/series.js';
import type { PlanarClass } from './class.js';

/** Binary trees with a black (U) or a white (V) top node, divided by the weight of one leaf. */
export interface Trees {
  readonly black: Series;
  readonly white: Series;
}

/** The series from which all others follow explicitly. */
export interface Unknowns {
  /** R: a node with all that hangs from it, which is a connected graph with a root. */
  readonly rooted: Series;
  /** D: networks, with an R at each node but the poles. */
  readonly networks: Series;
  readonly trees?: Trees;
}

export interface Parts {
  /** R·D: a node and a network that leaves it. */
  readonly steps: Series;
  /** S: networks in series. */
  readonly series: Series;
  /** H: networks with a 3-connected core. */
  readonly cores: Series;
  /** T: 3-connected graphs that hang from a node. */
  readonly hangingCores: Series;
  /** A: blocks that hang from a node. */
  readonly blocks: Series;
}

/** Sets of parts in parallel. */
export interface Sets {
  /** exp(F) − 1: one part or more. */
  readonly some: Series;
  /** exp(F) − 1 − F: two parts or more. */
  readonly several: Series;
}

/** A solution of the equations. */
export interface System extends Unknowns, Parts {
  /** x: the weight of a node. */
  readonly node: Series;
  /** y: the weight of an edge. */
  readonly edge: number;
  /** exp(A), or 1 in a class without cut nodes. */
  readonly blockSets: Series;
  /** Sets of S and H. */
  readonly sets: Sets;
}

/**
 * Solves the equations as power series, where the weight of a node has no constant term:
 *
 *     R = x·exp(A)                    a node, with a set of blocks
 *     1 + D = (1 + y)·exp(S + H)      parts in parallel, with or without an edge, but not nothing
 *     U = R·D·(1 + V)²                a black node, with two branches: each a leaf or a white tree
 *     V = D·(1 + U)²                  a white node likewise, which is a face and so has no R
 *
 * Without cut nodes, R = x. In 3-connected graphs, also D = y.
 */
export function solve({ connectivity, cores }: PlanarClass, node: Series, edge: number): System {
  const { ring } = node;
  const rootedUnknown = ring.unknown(1);
  const networksUnknown = ring.unknown(0);
  const rooted = connectivity >= 2 ? node : rootedUnknown;
  const networks = connectivity === 3 ? ring.polynomial(edge) : networksUnknown;
  const [black, white] = [ring.unknown(1), ring.unknown(0)];
  const trees = cores ? { black, white } : undefined;

  const parts = partsOf({ rooted, networks, trees });
  const blockSets = connectivity >= 2 ? ring.polynomial(1) : parts.blocks.exp();
  const sets = setsOf(parts.series.plus(parts.cores));
  rootedUnknown.define(node.times(blockSets));
  networksUnknown.define(sets.some.times(ring.field.add(edge, 1)).plus(edge));
  black.define(parts.steps.times(white.plus(1).squared()));
  white.define(networks.times(black.plus(1).squared()));
  return { node, edge, rooted, networks, trees, blockSets, sets, ...parts };
}

/**
 *     S = R·D²/(1 + R·D)              since S = (D − S)·R·D: a first part, a node, and any network
 *     A = T − S/2 + R·(D + D²/2 − (1 + D)·(S + H))
 *
 * A is the derivative by R of the series of 2-connected graphs. Without cores, H = T = 0.
 */
export function partsOf({ rooted, networks, trees }: Unknowns): Parts {
  const steps = rooted.times(networks);
  const paths = steps.times(networks);
  const series = paths.over(steps.plus(1));
  const { cores, hangingCores } = trees
    ? coresOf(trees, rooted, networks, steps, series.minus(paths))
    : { cores: rooted.ring.polynomial(0), hangingCores: rooted.ring.polynomial(0) };
  const parallel = networks
    .plus(networks.squared().over(2))
    .minus(networks.plus(1).times(series.plus(cores)));
  const blocks = hangingCores.minus(series.over(2)).plus(rooted.times(parallel));
  return { steps, series, cores, hangingCores, blocks };
}

/**
 * H is the series of Mullin and Schellenberg (1968), and T is its integral over edges. With
 *
 *     W = 1 + U + V        q = U·V/W        r = q/W                   (sum, ratio, smallRatio)
 *     L₁ = log(1 − r)      L₂ = log(1 − q/(1 + U))                    (firstLog, secondLog)
 *
 * they are
 *
 *               D·U·V·q·(1 − q − q²)
 *     H = ───────────────────────────────
 *         2·((1 + V)² + U)·((1 + U)² + V)
 *
 *     T = (R·(L₁ − L₂) − L₁ − R·D·q)/2 + (S − R·D² − r·(W + V + 1)/W)/4
 */
function coresOf(
  { black, white }: Trees,
  rooted: Series,
  networks: Series,
  steps: Series,
  seriesLessPaths: Series,
): Pick<Parts, 'cores' | 'hangingCores'> {
  const sum = black.plus(white).plus(1);
  const product = black.times(white);
  const ratio = product.over(sum);
  const smallRatio = ratio.over(sum);

  const numerator = networks.times(product).times(ratio.minus(ratio.times(ratio.plus(ratio.squared()))));
  const denominator = white.plus(1).squared().plus(black).times(black.plus(1).squared().plus(white));
  const cores = numerator.over(denominator).over(2);

  const firstLog = smallRatio.negated().log1p();
  const secondLog = ratio.over(black.plus(1)).negated().log1p();
  const halves = rooted.times(firstLog.minus(secondLog)).minus(firstLog).minus(steps.times(ratio));
  const quarters = seriesLessPaths.minus(smallRatio.times(sum.plus(white).plus(1)).over(sum));
  return { cores, hangingCores: halves.over(2).plus(quarters.over(4)) };
}

/**
 * Built by adding terms, since subtracting 1 + F from exp(F) would leave only rounding errors. With θ for
 * x·d/dx, which singles out one part by its size:
 *
 *     some = F + several              θ(several) = θF·some
 */
export function setsOf(part: Series): Sets {
  const { ring } = part;
  const several: Series = new Series(ring, 2 * part.lowest, (degree) =>
    degree === 0 ? expFromSecondTerm(part.at(0)) : higher.at(degree),
  );
  const some = part.plus(several);
  const higher = part.pointed().times(some).unpointed();
  return { some, several };
}

/** v²/2! + v³/3! + … */
function expFromSecondTerm(value: number): number {
  let sum = 0;
  for (let k = 2, term = (value * value) / 2; sum + term > sum; term *= value / ++k) sum += term;
  return sum;
}
