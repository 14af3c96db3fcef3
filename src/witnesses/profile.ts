import { UndirectedGraph } from 'graphology';
import { findBlocks } from '../algorithms/blocks.js';
import { findComponents } from '../algorithms/components.js';
import { edgeCountOf, type EdgeList } from '../algorithms/edge-list.js';
import { degreesOf } from '../algorithms/incidence.js';
import { simplify } from '../algorithms/simple-graph.js';
import { type AnyGraph, readGraph } from '../graphology/read-graph.js';
import { loadMetrics } from '../runtime/libraries.cjs';
import { LIMITS } from './limits.js';

/**
 * A graph in figures. Direction is ignored.
 *
 * @example
 * const { order, size }: Profile = profileOf(graphOf(2, [[0, 1]])); // 2 and 1
 */
export interface Profile {
  /** The number of nodes. */
  order: number;
  /** The number of edges. */
  size: number;
  /** The share of node pairs that are joined by an edge. */
  density: number;
  /** A loop counts twice. All are 0 for the empty graph. */
  degrees: { min: number; mean: number; max: number };
  /** The greatest distance, in edges. `Infinity` when disconnected, and undefined above 1,000 nodes. */
  diameter: number | undefined;
  /** The number of components. */
  components: number;
  /** The number of blocks, as `blocksOf` lists them. */
  blocks: number;
}

/**
 * Figures that describe a graph. Density and diameter come from graphology-metrics.
 *
 * @example
 * profileOf(graphOf(3, [[0, 1], [1, 2]])).diameter; // 2
 */
export function profileOf(graph: AnyGraph): Profile {
  const keyed = readGraph(graph, 'profileOf');
  const { order, size, degrees, components, blocks } = countsOf(keyed);
  const simple = simplify(keyed);
  const density = loadMetrics().undirectedDensity(order, edgeCountOf(simple));
  const diameter = order > LIMITS.diameterNodes ? undefined : diameterOf(simple);
  return { order, size, density, degrees, diameter, components, blocks };
}

/**
 * Labels for `fc.statistics`, one each for nodes, edges per node, highest degree, components and blocks.
 *
 * @example
 * fc.statistics(planarGraph(), classify); // 'nodes: 16 to 31', 'edges per node: 1.5 to 2', …
 */
export function classify(graph: AnyGraph): string[] {
  const { order, size, degrees, components, blocks } = countsOf(readGraph(graph, 'classify'));
  const halves = size === 0 ? 0 : Math.floor((2 * size) / order);
  return [
    `nodes: ${bandOf(order)}`,
    `edges per node: ${halves / 2} to ${(halves + 1) / 2}`,
    `highest degree: ${bandOf(degrees.max)}`,
    `components: ${bandOf(components)}`,
    `blocks: ${bandOf(blocks)}`,
  ];
}

function countsOf(graph: EdgeList): Omit<Profile, 'density' | 'diameter'> {
  const { order, ends } = graph;
  const degrees = degreesOf(graph);
  const max = degrees.reduce((most, degree) => (degree > most ? degree : most), 0);
  const min = degrees.reduce((least, degree) => (degree < least ? degree : least), max);
  return {
    order,
    size: edgeCountOf(graph),
    degrees: { min, mean: order === 0 ? 0 : ends.length / order, max },
    components: findComponents(graph).count,
    blocks: findBlocks(graph).count,
  };
}

/** graphology-metrics follows direction and keeps nodes in plain objects, so it gets a copy with safe keys. */
function diameterOf({ order, ends }: EdgeList): number {
  if (order < 2) return 0;
  const copy = new UndirectedGraph();
  const keys = Array.from({ length: order }, (_, node) => copy.addNode(`n${node}`));
  for (let dart = 0; dart < ends.length; dart += 2) {
    copy.addEdgeWithKey(dart, keys[ends[dart]], keys[ends[dart + 1]]);
  }
  return loadMetrics().diameter(copy);
}

/** 0, 1, '2 to 3', '4 to 7', '8 to 15' and so on. */
function bandOf(count: number): string {
  if (count < 2) return String(count);
  const least = 1 << (31 - Math.clz32(count));
  return `${least} to ${2 * least - 1}`;
}
