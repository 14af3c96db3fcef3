import { exp, log, log1p } from '../../series/elementary.js';
import { floats } from '../../series/field.js';
import { bisect, expandImplicit, Variable } from '../../series/implicit.js';
import { type Series, SeriesRing } from '../../series/series.js';
import type { Connectivity, PlanarClass } from './class.js';
import { type Parts, partsOf, setsOf, type System } from './equations.js';

/**
 * The equations read backward. Given the two tree series, everything else is explicit, the weight
 * of a node included. One equation is left over: they belong to the wanted edge weight only where
 * `excess` is zero.
 *
 *     D = V/(1 + U)²        R = U/(D·(1 + V)²)        x = R·exp(−A), or R without cut nodes
 *     excess = log((1 + D)/(1 + y)) − S − H, or D − y in 3-connected graphs
 */
class Curve {
  readonly ring = new SeriesRing(floats);
  readonly black = new Variable(this.ring);
  readonly white = new Variable(this.ring);
  readonly networks = this.white.over(this.black.plus(1).squared());
  readonly rooted = this.black.over(this.networks.times(this.white.plus(1).squared()));
  readonly parts: Parts;
  readonly node: Series;
  readonly excess: Series;

  constructor(connectivity: Connectivity, edge: number) {
    const { rooted, networks, black, white } = this;
    this.parts = partsOf({ rooted, networks, trees: { black, white } });
    this.node = nodeWeight(connectivity, rooted, this.parts);
    this.excess =
      connectivity === 3
        ? networks.minus(edge)
        : networks.log1p().minus(this.parts.series.plus(this.parts.cores)).minus(log1p(edge));
  }

  /** Moves to where the trees stop converging, which is on 3UV = 1 + U + V. */
  moveToSingularity(): void {
    const moveTo = (logOffset: number): void => {
      const offset = exp(logOffset);
      this.black.set(0, 1 / 3 + offset);
      this.white.set(0, (4 / 3 + offset) / (3 * offset));
    };
    const isPast = (logOffset: number): boolean => {
      moveTo(logOffset);
      return this.excess.at(0) < 0;
    };
    moveTo(bisect(-20, 12, isPast));
  }

  /** Moves back from the singularity, until a node weighs about `weight`. */
  moveBackTo(weight: number): void {
    const [mostBlack, mostWhite] = [this.black.at(0), this.white.at(0)];
    const isTooWhite = (white: number): boolean => {
      this.white.set(0, white);
      return this.excess.at(0) > 0;
    };
    const isPast = (black: number): boolean => {
      this.black.set(0, black);
      this.white.set(0, bisect(0, mostWhite, isTooWhite));
      return this.node.at(0) > weight;
    };
    isPast(bisect(0, mostBlack, isPast, 30));
  }
}

function nodeWeight(connectivity: Connectivity, rooted: Series, parts: Parts): Series {
  return connectivity >= 2 ? rooted : rooted.times(parts.blocks.negated().exp());
}

/** The values of x, R, D and A where the series stop converging. */
export function singularPoint(
  connectivity: Connectivity,
  edge: number,
): Record<'node' | 'rooted' | 'networks' | 'blocks', number> {
  const curve = new Curve(connectivity, edge);
  curve.moveToSingularity();
  const { node, rooted, networks, parts } = curve;
  return { node: node.at(0), rooted: rooted.at(0), networks: networks.at(0), blocks: parts.blocks.at(0) };
}

/** ρ: the number of graphs on n nodes, weighed by their edges, grows like n!/ρⁿ. */
export function singularity({ connectivity, cores }: PlanarClass, edge: number): number {
  if (cores) return singularPoint(connectivity, edge).node;

  // Without cores, all follows from D, and ρ is the largest node weight that any D belongs to:
  //   S = log((1 + D)/(1 + y))      R = S/(D·(D − S))
  const networks = new Variable(new SeriesRing(floats));
  const series = networks.log1p().minus(log1p(edge));
  const rooted = series.over(networks.times(networks.minus(series)));
  const node = nodeWeight(connectivity, rooted, partsOf({ rooted, networks }));
  networks.set(1, 1);
  const isFalling = (value: number): boolean => {
    networks.set(0, value);
    return node.at(1) < 0;
  };
  isFalling(bisect(edge, 2 * edge + 1, isFalling));
  return node.at(0);
}

/** The edge weight at which large graphs have `ratio` edges per node, which is −d log ρ / d log y. */
export function edgeWeightForRatio(connectivity: Connectivity, ratio: number): number {
  const step = 1 / 256;
  const logSingularity = (logEdge: number): number => log(singularPoint(connectivity, exp(logEdge)).node);
  const isPast = (logEdge: number): boolean =>
    logSingularity(logEdge - step) - logSingularity(logEdge + step) > 2 * step * ratio;
  return exp(bisect(-6, 4, isPast, 12));
}

/**
 * The solution at x = x₀ + (ρ − x₀)·t, with x₀ near ρ·(1 − gap), as series in t up to `degree`.
 * Coefficient j weighs the objects with j marked nodes and any number of others.
 */
export function solveNearSingularity(
  connectivity: Connectivity,
  edge: number,
  gap: number,
  degree: number,
): System {
  const curve = new Curve(connectivity, edge);
  const { ring, black, white, parts } = curve;
  curve.moveToSingularity();
  const singular = curve.node.at(0);
  curve.moveBackTo(singular * (1 - gap));
  const node = ring.polynomial(curve.node.at(0), singular - curve.node.at(0));
  expandImplicit([black, white], [curve.excess, curve.node.minus(node)], degree);

  // The curve's own R and D are quotients that lose digits, so they are rebuilt where they can be.
  const blockSets = connectivity >= 2 ? ring.polynomial(1) : parts.blocks.exp();
  const rooted = node.times(blockSets);
  const networks = connectivity === 3 ? ring.polynomial(edge) : curve.networks;
  const sets = setsOf(parts.series.plus(parts.cores));
  const steps = rooted.times(networks);
  return { ...parts, node, edge, rooted, networks, trees: { black, white }, blockSets, sets, steps };
}
