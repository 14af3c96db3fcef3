import { contractHeavyEdges } from './contraction.js';
import { type Capacities, globalMinCut, unbounded } from './cuts.js';
import { type Digraph, isForward, withEdges } from './edge-list.js';
import { scaleToWhole } from './whole-numbers.js';

/** A graph whose edges have weights of 0 or more, `Infinity` included. */
export interface Network extends Digraph {
  readonly weights: readonly number[];
}

/** Up to this many nodes, flows alone are as quick as contracting first. */
const FEW_NODES = 200;

/** The weights as whole numbers by dart. `Infinity` becomes more than all others together. */
export function exactCapacitiesOf(network: Network): {
  capacities: Capacities;
  unscale(whole: bigint): number;
} {
  const { ends, weights } = network;
  const { wholes, unscale } = scaleToWhole(weights.map((weight) => (weight === Infinity ? 0 : weight)));
  const infinite = unbounded(wholes);
  const capacities = Array.from(ends, (_, dart) =>
    !isForward(network, dart) ? 0n : weights[dart >> 1] === Infinity ? infinite : wholes[dart >> 1],
  );
  return { capacities, unscale };
}

/** For each node, 1 if it is on the side that a lightest cut leads out of. Needs two nodes or more. */
export function lightestSideOf(network: Network, fewNodes = FEW_NODES): Uint8Array {
  const { ends, weights, isDirected } = network;
  const { order, groupOf } = contractHeavyEdges(network, fewNodes);
  const kept: number[] = [];
  for (let edge = 0; edge < weights.length; edge++) {
    if (order === network.order || groupOf[ends[2 * edge]] !== groupOf[ends[2 * edge + 1]]) kept.push(edge);
  }
  const contracted = {
    order,
    ends: withEdges(network, kept).ends.map((node) => groupOf[node]),
    weights: kept.map((edge) => weights[edge]),
    isDirected: Uint8Array.from(kept, (edge) => isDirected[edge]),
  };
  const isInside = globalMinCut(contracted, exactCapacitiesOf(contracted).capacities);
  return new Uint8Array(network.order).map((_, node) => isInside[groupOf[node]]);
}
