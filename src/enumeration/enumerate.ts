import type { EdgeList } from '../algorithms/edge-list.js';
import { IntStack } from '../algorithms/int-stack.js';
import { type BitGraph, edgeListOf, hasConnectivity } from './bit-graph.js';
import { childrenOf } from './children.js';
import type { Construction, GraphSize } from './construction.js';

/** The graphs of a construction that are at least this connected, and that `keeps` does not turn down. */
export interface GraphClass {
  readonly construction: Construction;
  readonly connectivity: number;
  /** Unlike the construction's own test, this one need not hold for a graph's parent. */
  keeps?(graph: EdgeList): boolean;
}

/** The graphs with one node count, and from `minEdges` to `maxEdges` edges. */
export interface Level {
  readonly order: number;
  readonly minEdges: number;
  readonly maxEdges: number;
}

/** Part i of k, counted from 0. */
export type Shard = readonly [index: number, count: number];

/** A generation is worth waiting for if a shard's own graphs still outnumber it this many times. */
const OWN_TO_REPEATED_WORK = 4;
/** With this many ancestors each, shards come out about even. */
const ANCESTORS_PER_SHARD = 128;
/** Past this many parents, uneven shards are better than making all their children in every shard. */
const MANY_ANCESTORS = 4096;

/** One graph of each isomorphism class, level by level and then by edges. Each is made when it is asked for. */
export function* enumerate(graphs: GraphClass, levels: readonly Level[], shard: Shard): Generator<EdgeList> {
  const [index, count] = shard;
  let dealt = 0;
  const isOurTurn = (): boolean => dealt++ % count === index;
  for (const { order, minEdges, maxEdges } of levels) {
    const sizes: GraphSize[] = [];
    for (let edges = minEdges; edges <= maxEdges; edges++) sizes.push({ order, edges });
    const pedigree = new Pedigree(graphs, order, isOurTurn);
    if (count > 1) pedigree.divide(sizes, count);
    for (const size of sizes) {
      for (const graph of pedigree.graphsOf(size)) {
        const edgeList = edgeListOf(graph);
        if (graphs.keeps?.(edgeList) ?? true) yield edgeList;
      }
    }
  }
}

/** Graphs of one size, their rows end to end. */
interface PackedGraphs {
  count: number;
  readonly rows: IntStack;
}

/**
 * The graphs of one node count, with their ancestors. The graphs of one size have parents of several sizes,
 * and each parent serves several sizes, so the ancestors are kept: four bytes for each of their nodes.
 */
class Pedigree {
  private readonly ancestors = new Map<string, PackedGraphs>();
  /** Every shard makes all graphs with fewer nodes than this. Their larger children are dealt out in turn. */
  private dealtFrom = Infinity;

  constructor(
    private readonly graphs: GraphClass,
    private readonly order: number,
    private readonly isOurTurn: () => boolean,
  ) {}

  /**
   * Chooses the generation to deal out. A later one makes the shards more even, and an earlier one leaves
   * less work for all of them to repeat. A short list is dealt out graph by graph.
   */
  divide(sizes: readonly GraphSize[], shards: number): void {
    const needed = new Map(sizes.map((size) => [keyOf(size), size]));
    for (const size of needed.values()) {
      for (const parent of this.parentSizesOf(size)) needed.set(keyOf(parent), parent);
    }
    const orders = [...new Set([...needed.values()].map((size) => size.order))].sort((a, b) => a - b);
    let chosen = this.order;
    for (let at = 0, before = 1; orders[at] < this.order; at++) {
      let count = 0;
      for (const size of needed.values())
        if (size.order === orders[at]) count += this.ancestorsOf(size).count;
      const isEnough = count >= shards * ANCESTORS_PER_SHARD;
      if (isEnough || count >= MANY_ANCESTORS) chosen = orders[at];
      // How many times longer the list will be than the next generation, if growth goes on like this.
      const growth = orders.slice(at + 2).reduce((product) => (product * count) / before, 1);
      if (isEnough && growth < shards * OWN_TO_REPEATED_WORK) break;
      before = count;
    }
    this.dealtFrom = chosen;
    for (const [key, { order }] of needed) if (order >= chosen) this.ancestors.delete(key);
  }

  *graphsOf(size: GraphSize): Generator<BitGraph> {
    const { construction } = this.graphs;
    const { smallest } = construction;
    const connectivity = this.connectivityAt(size.order);
    const isOurs = (parentOrder: number): boolean =>
      size.order < this.dealtFrom || parentOrder >= this.dealtFrom || this.isOurTurn();

    if (size.order === smallest.length && 2 * size.edges === edgeListOf(smallest).ends.length) {
      if (hasConnectivity(smallest, connectivity) && isOurs(-1)) yield smallest;
    }
    for (const parentSize of this.parentSizesOf(size)) {
      const { count, rows } = this.ancestorsOf(parentSize);
      for (let made = 0, at = 0; made < count; made++) {
        const parent: number[] = [];
        while (parent.length < parentSize.order) parent.push(rows.items[at++]);
        for (const child of childrenOf(construction, parent, size, connectivity)) {
          if (isOurs(parentSize.order)) yield child;
        }
      }
    }
  }

  private ancestorsOf(size: GraphSize): PackedGraphs {
    let ancestors = this.ancestors.get(keyOf(size));
    if (ancestors) return ancestors;
    this.ancestors.set(keyOf(size), (ancestors = { count: 0, rows: new IntStack() }));
    for (const graph of this.graphsOf(size)) {
      for (const row of graph) ancestors.rows.push(row);
      ancestors.count++;
    }
    return ancestors;
  }

  private parentSizesOf(size: GraphSize): GraphSize[] {
    const { construction } = this.graphs;
    return construction
      .parentSizesOf(size, this.connectivityAt(size.order))
      .filter(
        ({ order, edges }) =>
          order >= construction.smallest.length && edges >= 0 && 2 * edges <= order * (order - 1),
      );
  }

  /** Each node that an ancestor lacks costs it at most 1 in connectivity. */
  private connectivityAt(order: number): number {
    return this.graphs.connectivity - (this.order - order);
  }
}

function keyOf({ order, edges }: GraphSize): string {
  return `${order} ${edges}`;
}
