import { edgeCountOf, type EdgeList, type Rotation } from '../../algorithms/edge-list.js';
import { traceFaces } from '../../algorithms/faces.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import { endsOf, graphWith } from './ends.js';

// Graphs made from the embedding of a 3-connected graph. Each is simple and 3-connected too.

/** One edge for each corner of a face. A corner is named by the first of its two darts, clockwise. */
function byCorners(order: number, dartCount: number, endsAt: (dart: number) => number[]): EdgeList {
  const ends: number[] = [];
  for (let dart = 0; dart < dartCount; dart++) ends.push(...endsAt(dart));
  return graphWith(order, ends);
}

/** A node for each edge, joined to the edges next to it round a face. Every degree is 4. */
export function medialOf(graph: EdgeList): EdgeList {
  const rotation = embed(graph) as Rotation;
  return byCorners(edgeCountOf(graph), rotation.length, (dart) => [dart >> 1, rotation[dart] >> 1]);
}

/** Each face joined to its nodes. It is bipartite, and every face has 4 sides. */
export function radialOf(graph: EdgeList): EdgeList {
  const { order, ends } = graph;
  const { count, faceOf } = traceFaces(graph, embed(graph) as Rotation);
  return byCorners(order + count, ends.length, (dart) => [ends[dart], order + faceOf[dart]]);
}

/** Cuts each face of a triangulation into four, at the middles of its sides. The new nodes have degree 6. */
export function refinementOf(graph: EdgeList): EdgeList {
  const { order, ends } = graph;
  const middles = medialOf(graph);
  const halves = byCorners(order + middles.order, ends.length, (dart) => [ends[dart], order + (dart >> 1)]);
  return graphWith(halves.order, endsOf(halves).concat(endsOf(middles, order)));
}
