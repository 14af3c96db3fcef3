import { Int32s } from '../runtime/typed-arrays.js';
import { findBlocks } from './blocks.js';
import { isConnected } from './components.js';
import { edgeCountOf, type EdgeList, type Rotation } from './edge-list.js';
import { traceFaces } from './faces.js';
import { degreesOf, incidenceOf } from './incidence.js';
import { canEmbed, embed } from './planarity/planarity.js';
import { simplify } from './simple-graph.js';

/** Whether the graph has more than 2 nodes, and stays connected when any one is removed. */
export function isBiconnected(graph: EdgeList): boolean {
  return graph.order > 2 && isConnected(graph) && !findBlocks(graph).isCutNode.includes(1);
}

/**
 * Whether the graph is planar and at least k-connected, for k from 0 to 3, in linear time. From k = 1 it
 * must have a node, and from k = 2 more than k. Loops and parallel edges make no difference.
 */
export function isPlanarWithConnectivity(graph: EdgeList, connectivity: number): boolean {
  if (connectivity === 0) return canEmbed(graph);
  if (connectivity === 1) return isConnected(graph) && canEmbed(graph);
  if (connectivity === 2) return isBiconnected(graph) && canEmbed(graph);
  if (degreesOf(graph).some((degree) => degree < 3) || graph.order < 4 || !isBiconnected(graph)) return false;
  const simple = simplify(graph);
  const rotation = embed(simple);
  return rotation !== undefined && !hasSeparatingPair(simple, rotation);
}

/**
 * In a simple 2-connected plane graph, two nodes u and v separate it exactly when they share two faces f
 * and g that are not just the two sides of an edge uv:
 *
 *        u          Join each face to the nodes on it. Every edge of the graph then gives one
 *      /   \        4-cycle u f v g, and any further 4-cycle is a closed curve that meets the
 *     f  ?  g       graph in u and v alone, with nodes on both sides.
 *      \   /
 *        v
 */
function hasSeparatingPair(graph: EdgeList, rotation: Rotation): boolean {
  const { order, ends } = graph;
  const { count, faceOf } = traceFaces(graph, rotation);
  const corners = new Int32s(2 * ends.length);
  for (let dart = 0; dart < ends.length; dart++) {
    corners[2 * dart] = ends[dart];
    corners[2 * dart + 1] = order + faceOf[dart];
  }
  return countFourCycles({ order: order + count, ends: corners }) > edgeCountOf(graph);
}

/**
 * Counts each 4-cycle of a simple graph from its node of highest degree, which takes linear time when the
 * graph is planar (Chiba and Nishizeki, 1985).
 */
function countFourCycles(graph: EdgeList): number {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const degrees = degreesOf(graph);
  const isBelow = (node: number, top: number): boolean =>
    degrees[node] < degrees[top] || (degrees[node] === degrees[top] && node < top);
  const reachedFrom = new Int32s(order).fill(-1);
  const paths = new Int32s(order);
  let cycles = 0;
  for (let top = 0; top < order; top++) {
    for (let slot = start[top]; slot < start[top + 1]; slot++) {
      const middle = ends[darts[slot] ^ 1];
      if (!isBelow(middle, top)) continue;
      for (let onward = start[middle]; onward < start[middle + 1]; onward++) {
        const opposite = ends[darts[onward] ^ 1];
        if (!isBelow(opposite, top)) continue;
        if (reachedFrom[opposite] !== top) paths[opposite] = 0;
        reachedFrom[opposite] = top;
        cycles += paths[opposite]++;
      }
    }
  }
  return cycles;
}
