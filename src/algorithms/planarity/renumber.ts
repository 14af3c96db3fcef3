import { Int32s } from '../../runtime/typed-arrays.js';
import { edgeCountOf, type EdgeList, type Rotation } from '../edge-list.js';
import { incidenceOf } from '../incidence.js';
import { embed } from './planarity.js';

/** A graph with new numbers. Each edge keeps its direction. */
export interface Renumbered extends EdgeList {
  /** For each node of the original, its new number. */
  readonly nodeImages: Int32Array;
  /** For each edge of the original, its new number. */
  readonly edgeImages: Int32Array;
}

/**
 * Numbers nodes and edges in breadth-first order, so that neighbors lie close in memory. On a large graph
 * with shuffled numbers, a depth-first search otherwise spends most of its time waiting for the cache.
 */
export function renumber(graph: EdgeList): Renumbered {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const targets = new Int32s(ends.length);
  for (let slot = 0; slot < darts.length; slot++) targets[slot] = ends[darts[slot] ^ 1];
  const nodeImages = new Int32s(order).fill(-1);
  const edgeImages = new Int32s(edgeCountOf(graph));
  const newEnds = new Int32s(ends.length);
  const queue = new Int32s(order);
  for (let root = 0, head = 0, tail = 0, edge = 0; root < order; root++) {
    if (nodeImages[root] >= 0) continue;
    nodeImages[root] = tail;
    for (queue[tail++] = root; head < tail; head++) {
      for (let slot = start[queue[head]]; slot < start[queue[head] + 1]; slot++) {
        const target = targets[slot];
        if (nodeImages[target] < 0) {
          nodeImages[target] = tail;
          queue[tail++] = target;
        }
        const side = darts[slot] & 1;
        // An edge is numbered at its earlier end, and a loop at its even dart.
        if (nodeImages[target] < head + side) continue;
        newEnds[2 * edge + side] = head;
        newEnds[2 * edge + 1 - side] = nodeImages[target];
        edgeImages[darts[slot] >> 1] = edge++;
      }
    }
  }
  return { order, ends: newEnds, nodeImages, edgeImages };
}

/** Like `embed`, but about twice as fast on 100,000 shuffled nodes. */
export function embedRenumbered(graph: EdgeList): Rotation | undefined {
  const renumbered = renumber(graph);
  const rotation = embed(renumbered);
  if (rotation === undefined) return undefined;
  const origins = new Int32s(rotation.length);
  for (let dart = 0; dart < origins.length; dart++)
    origins[2 * renumbered.edgeImages[dart >> 1] + (dart & 1)] = dart;
  const original = new Int32s(rotation.length);
  for (let image = 0; image < origins.length; image++) original[origins[image]] = origins[rotation[image]];
  return original;
}
