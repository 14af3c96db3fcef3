import type { Field } from '../../series/field.js';
import { type Series, SeriesRing } from '../../series/series.js';
import { symmetricCores, twice } from './symmetric-cores.js';

/** One class of cubic planar graphs. Multigraphs are unlabeled and have connectivity 1. */
export interface CubicClass {
  readonly labeled: boolean;
  readonly connectivity: number;
  readonly multi: boolean;
}

/**
 * A network is a connected cubic planar graph less its root edge, whose ends are the poles. It can be put
 * on an edge uv: u is joined to the first pole, and the second pole to v. Sizes count pairs of nodes.
 * By what the root edge was, a network is of one of five types (Bodirsky, Kang, Löffler and McDiarmid, 2007):
 *
 *       loop        bridge          series          parallel            core
 *
 *      (lobe)    (lobe) (lobe)                       .-(N)-.        a 3-connected graph,
 *         |         |     |       --(N)--(N)--     --o     o--      with a network or
 *       --o--                                        '-(N)-'        nothing on each edge
 *
 * A lobe is a node joined to both poles of a network: all that lies beyond a bridge.
 */
export interface NetworkSeries {
  /** The paper's g, d, s, p and h. */
  readonly loops: Series;
  readonly bridges: Series;
  readonly chains: Series;
  readonly parallels: Series;
  readonly cores: Series;
  /** By the size of the network inside. */
  readonly lobes: Series;
  readonly lobePairs: Series;
  /** The networks that may lie on an edge (c), and those among them that are not in series. */
  readonly networks: Series;
  readonly links: Series;
  /** What an edge may carry: a network or nothing (b). Also two and three of those. */
  readonly slots: Series;
  readonly slotPairs: Series;
  readonly slotTriples: Series;
  /** Trees with four branches and three slots at each node (Q), and a node of such a tree. */
  readonly trees: Series;
  readonly treeNodes: Series;
  readonly treePairs: Series;
  readonly treeTriples: Series;
  readonly treeQuadruples: Series;
  /** Embedded cores with a pointed unit of size (θM) are as many as two slots beside two or three trees. */
  readonly slotsBesideTwo: Series;
  readonly slotsBesideThree: Series;
  readonly withTwoTrees: Series;
  readonly withThreeTrees: Series;
  /** Two and three trees that are not all empty. */
  readonly twoTrees: Series;
  readonly threeTrees: Series;
}

export interface CubicSeries {
  readonly parts: NetworkSeries;
  /** Connected graphs rooted at a dart. */
  readonly rooted: Series;
  /** Labeled graphs with any number of components, and connected ones with a pointed unit of size. */
  readonly graphs: Series;
  readonly pointedComponents: Series;
}

/**
 * Coefficient m of a series counts objects with 2m nodes, times `scale`^m, and over (2m)! if they are
 * labeled. Unlabeled classes need `scale` 1.
 *
 * In the formulas, x marks a node and θ multiplies coefficient m by m. F̃ counts the objects of F that have
 * an automorphism which swaps the poles. Labels rule those out, so there F̃ = F(x²) = 0.
 */
export function cubicSeries(
  field: Field,
  { labeled, connectivity, multi }: CubicClass,
  scale = 1,
): CubicSeries {
  const ring = new SeriesRing(field);
  const none = ring.polynomial(0);
  const withTwoNodes = (series: Series): Series => series.shifted(1).times(scale);
  const onlyIf = (isAllowed: boolean, series: Series): Series => (isAllowed ? series : none);

  // b = 1 + c
  const lobes = ring.unknown(0);
  const networks = ring.unknown(1);
  const slots = networks.plus(1);
  const slotPairs = slots.squared();
  const slotTriples = slotPairs.times(slots);

  // Q = 1 + x²·b³·Q⁴
  const trees = ring.unknown(0);
  const treeNodes = withTwoNodes(slotTriples);
  const treePairs = trees.squared();
  const treeTriples = treePairs.times(trees);
  const treeQuadruples = treePairs.squared();
  trees.define(treeNodes.times(treeQuadruples).plus(1));

  // Tutte's M = x²·b²·(Q²·(2 − Q) − 1) has a minus sign, which no sampler can follow, but θM has none:
  //   θM = x²·(b² + θ(b²)/2)·(Q² − 1) + x²·(θ(b²)/2)·(Q³ − 1)
  const slotsBesideThree = slotPairs.pointed().over(2);
  const slotsBesideTwo = slotsBesideThree.plus(slotPairs);
  const twoTrees = nonempty(treePairs);
  const threeTrees = nonempty(treeTriples);
  const withTwoTrees = slotsBesideTwo.times(twoTrees);
  const withThreeTrees = slotsBesideThree.times(threeTrees);
  const embeddedCores = withTwoNodes(withTwoTrees.plus(withThreeTrees)).unpointed();

  // A parallel network, a core and a lobe can each be drawn in two ways, which are mirror images. By
  // Burnside's lemma, they number half of all drawings plus half of the symmetric ones.
  // Labels break all symmetry.
  const reversible = ring.unknown(1);
  const symmetric = labeled ? undefined : symmetricCores(trees, slots, reversible.plus(1));
  const inParallel = (orderedPairs: Series): Series => {
    const pairs = orderedPairs.plus(onlyIf(!labeled, twice(slots))).over(2);
    return onlyIf(connectivity < 3, withTwoNodes(multi ? pairs : nonempty(pairs)));
  };

  // With L for the lobes:
  //   g = x²·L        d = x²·L²        p = x²·((b² + b(x²))/2 − 1)        h = (M + M_along)/2
  //   s = (g + p + h)·c                c = g + s + p + h
  // Labeled graphs have p = x²·(b² − 1)/2. In multigraphs both sides may be empty, so the − 1 goes.
  const loops = withTwoNodes(lobes);
  const lobePairs = lobes.squared();
  const bridges = withTwoNodes(lobePairs);
  const parallels = inParallel(slotPairs);
  const cores = embeddedCores.plus(symmetric?.mirrored ?? 0).over(2);
  const links = ring.unknown(1);
  links.define(loops.plus(parallels).plus(cores));
  const chains = links.times(networks);
  networks.define(onlyIf(connectivity < 3, links.plus(chains)));
  // Joining both poles of a loop network to one node, or to each other, makes a double edge or a loop.
  const closable = bridges.plus(chains).plus(parallels).plus(cores).plus(onlyIf(multi, loops));

  // Networks with an automorphism that swaps the poles. A chain of them has a middle link or none:
  //   p̃ = x²·((b̃² + b(x²))/2 − 1)        s̃ = (1 + g + p̃ + h̃)·c(x²)        d̃ = x²·L(x²)
  //   c̃ = g + s̃ + p̃ + h̃                  b̃ = 1 + c̃                        h̃ is in `symmetricCores`
  let reversibleInLobe = none;
  if (symmetric) {
    const middles = inParallel(reversible.plus(1).squared()).plus(symmetric.reversible);
    const unlooped = middles.plus(middles.plus(loops).plus(1).times(twice(networks)));
    reversible.define(onlyIf(connectivity < 3, unlooped.plus(loops)));
    reversibleInLobe = unlooped.plus(withTwoNodes(twice(lobes))).plus(onlyIf(multi, loops));
  }
  // L = (d + s + p + h + d̃ + s̃ + p̃ + h̃)/2, and in multigraphs g + 1 more. Without bridges, L = 0.
  const filledLobes = closable.plus(reversibleInLobe).over(2);
  // With nothing inside, a lobe is a node with a loop.
  lobes.define(onlyIf(connectivity < 2, filledLobes.plus(multi ? 1 : 0)));

  // The root edge must not double another. Each labeled graph has 6 darts for each pair of nodes.
  //   rooted = d + h + (s − g²) + (p − x²·c)        θC = rooted/6        G = exp(C)
  const withAdjacentPoles = loops.squared().plus(withTwoNodes(networks));
  const rooted = closable.minus(onlyIf(!multi, withAdjacentPoles));
  const pointedComponents = rooted.over(6);
  const graphs = pointedComponents.unpointed().exp();

  // prettier-ignore
  const parts = {
    loops, bridges, chains, parallels, cores, lobes, lobePairs, networks, links,
    slots, slotPairs, slotTriples, trees, treeNodes, treePairs, treeTriples, treeQuadruples,
    slotsBesideTwo, slotsBesideThree, withTwoTrees, withThreeTrees, twoTrees, threeTrees,
  };
  return { parts, rooted, graphs, pointedComponents };
}

function nonempty(series: Series): Series {
  return series.map((count) => count, 1);
}
