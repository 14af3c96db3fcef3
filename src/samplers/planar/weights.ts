import { exp } from '../../series/elementary.js';
import { Series } from '../../series/series.js';
import { tablesWithTails } from '../../series/tail.js';
import type { Connectivity } from './class.js';
import type { System, Trees } from './equations.js';

type Named<Name extends string, Value> = { readonly [Key in Name]: Value };

type GraphTable =
  'graphs' | 'components' | 'rooted' | 'blockSets' | 'blocks' | 'pointedBlocks' | 'cycleBlocks';
type NetworkTable =
  | 'networks'
  | 'steps'
  | 'series'
  | 'cores'
  | 'notSeries'
  | 'parts'
  | 'pointedParts'
  | 'anyParts'
  | 'someParts'
  | 'severalParts';
type TreeTable =
  | 'coreAttempts'
  | 'trees'
  | 'fromBlack'
  | 'fromLeaf'
  | 'pointedRooted'
  | 'pointedNetworks'
  | 'subtrees'
  | 'blackSubtrees'
  | 'whiteSubtrees'
  | 'underBlack'
  | 'twoUnderBlack'
  | 'threeUnderBlack'
  | 'underWhite';
type TableName = GraphTable | NetworkTable | TreeTable;

/** The weight of each choice that the sampler makes, by size. The functions below say what each counts. */
export interface Tables extends Named<TableName, Float64Array> {
  readonly unmarkedNode: number;
  readonly markedNode: number;
  readonly edge: number;
  /** exp(R[0]): sets of connected graphs with a root and no mark. */
  readonly rootedSets: number;
}

/** The tables of one solution of the equations. They are computed on first use and grow on demand. */
export class Weights {
  readonly series: Named<TableName, Series>;
  private tables: Tables | undefined;
  private degree = -1;

  constructor(
    readonly system: System,
    connectivity: Connectivity,
  ) {
    const none = system.node.ring.polynomial(0);
    /** What the class never draws is left at zero, which costs nothing to compute. */
    const unless = <Group extends object>(isUnused: boolean, group: Group): Group =>
      isUnused ? (Object.fromEntries(Object.keys(group).map((name) => [name, none])) as Group) : group;
    const graphs = graphSeries(system);
    this.series = {
      ...graphs,
      ...unless(connectivity >= 1, { graphs: graphs.graphs }),
      ...unless(connectivity >= 2, { blocks: graphs.blocks, pointedBlocks: graphs.pointedBlocks }),
      ...unless(connectivity === 3, { cycleBlocks: graphs.cycleBlocks, ...networkSeries(system) }),
      networks: system.networks,
      steps: system.steps,
      ...unless(!system.trees, treeSeries(system, system.trees ?? { black: none, white: none })),
    };
  }

  upTo(degree: number): Tables {
    if (!this.tables || degree > this.degree) {
      this.tables = this.withConstants(
        Object.entries(this.series).map(([name, series]) => [name, series.table(degree)]),
      );
      this.degree = degree;
    }
    return this.tables;
  }

  /** Tables that are extrapolated past `head`. They are not kept, being large and quick to make. */
  withTails(degree: number, head: number): Tables {
    return this.withConstants(Object.entries(tablesWithTails(this.series, degree, head)));
  }

  private withConstants(tables: readonly [string, Float64Array][]): Tables {
    const { node, edge, rooted } = this.system;
    const constants = {
      unmarkedNode: node.at(0),
      markedNode: node.at(1),
      edge,
      rootedSets: exp(rooted.at(0)),
    };
    return Object.fromEntries([...Object.entries(constants), ...tables]) as Tables;
  }
}

/** With C for connected graphs and G for all: θC = x·exp(A), G = exp(C), and cycleBlocks = R·(exp(S + H) − 1). */
function graphSeries({ node, rooted, blocks, blockSets, sets }: System): Named<GraphTable, Series> {
  // θC: connected graphs rooted at a marked node.
  const components = blockSets.times(node.at(1)).shifted(1);
  return {
    graphs: components.unpointed().exp(),
    components,
    rooted,
    blockSets,
    blocks,
    pointedBlocks: blocks.pointed(),
    // Blocks other than a bridge, with one edge at the root singled out.
    cycleBlocks: rooted.times(sets.some),
  };
}

/** With E = exp(S + H), the networks not in series are D − S = y·E + H + (E − 1 − S − H). */
function networkSeries({ edge, networks, steps, series, cores, sets }: System): Named<NetworkTable, Series> {
  const parts = series.plus(cores);
  const anyParts = sets.some.plus(1);
  return {
    networks,
    steps,
    series,
    cores,
    // D − S as a sum, since the difference loses digits where edges are light.
    notSeries: anyParts.times(edge).plus(cores).plus(sets.several),
    parts,
    pointedParts: parts.pointed(),
    anyParts,
    someParts: sets.some,
    severalParts: sets.several,
  };
}

/**
 * Binary trees with an R on each black node and a D on each leaf. K counts them without a root, and each
 * unit of its size lies at a black node or at a leaf:
 *
 *     θK = θR·(D + D·V)³/3 + θD·(D·U + D·V)        coreAttempts = R·D·K
 */
function treeSeries({ rooted, networks, steps }: System, { black, white }: Trees): Named<TreeTable, Series> {
  const blackSubtrees = networks.times(black);
  const whiteSubtrees = networks.times(white);
  const subtrees = blackSubtrees.plus(whiteSubtrees);
  const underBlack = networks.plus(whiteSubtrees);
  const twoUnderBlack = underBlack.squared();
  const threeUnderBlack = underBlack.times(twoUnderBlack);
  const [pointedRooted, pointedNetworks] = [rooted.pointed(), networks.pointed()];
  const fromBlack = pointedRooted.times(threeUnderBlack);
  const fromLeaf = pointedNetworks.times(subtrees);
  // K: unrooted trees. One of size 0 is drawn from a leaf, and kept with probability 3/leaves.
  const trees = new Series(rooted.ring, 0, (size) =>
    size === 0 ? (networks.at(0) * subtrees.at(0)) / 3 : (fromBlack.at(size) / 3 + fromLeaf.at(size)) / size,
  );
  return {
    coreAttempts: steps.times(trees),
    trees,
    fromBlack,
    fromLeaf,
    pointedRooted,
    pointedNetworks,
    subtrees,
    blackSubtrees,
    whiteSubtrees,
    underBlack,
    twoUnderBlack,
    threeUnderBlack,
    underWhite: networks.plus(blackSubtrees),
  };
}
