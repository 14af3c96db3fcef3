import type { EdgeList, Rotation } from '../../algorithms/edge-list.js';
import { complementOf } from '../../algorithms/lists.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import { simplify } from '../../algorithms/simple-graph.js';
import type { Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { endsOf, graphWith } from './ends.js';

/** A way to make one planar graph of two. */
export interface Joint extends Strategy {
  /** How many nodes the two have in common. The result is that connected, if both parts are. */
  readonly shared: number;
  readonly bridges?: number;
}

export const JOINTS: readonly Joint[] = [
  { name: 'apart', share: 4, shared: 0 },
  { name: 'by a bridge', share: 2, shared: 0, bridges: 1 },
  { name: 'by two edges', share: 1, shared: 0, bridges: 2 },
  { name: 'at a node', share: 3, shared: 1 },
  { name: 'at an edge', share: 3, shared: 2 },
  { name: 'at a triangle', share: 2, shared: 3 },
];

/** Each graph must have as many nodes as the joint has shared nodes, or bridges. */
export function glue(first: EdgeList, second: EdgeList, joint: Joint, random: Random): EdgeList {
  const { shared, bridges = 0 } = joint;
  const [here, there] = [first, second].map((graph) => nodesOnOneFace(graph, shared + bridges, random));
  const images = new Array<number>(second.order);
  let { order } = first;
  for (let place = 0; place < shared; place++) images[there[place]] = here[place];
  for (let node = 0; node < second.order; node++) images[node] ??= order++;
  const ends = endsOf(first);
  for (const node of second.ends) ends.push(images[node]);
  for (let place = 0; place < bridges; place++) ends.push(here[place], images[there[place]]);
  const glued = graphWith(order, ends);
  return shared < 2 ? glued : simplify(glued);
}

/** Up to three distinct nodes that some embedding has on one face: a node, an edge, or a corner. */
function nodesOnOneFace(graph: EdgeList, count: number, random: Random): number[] {
  const { order, ends } = graph;
  if (count < 2) return count === 0 ? [] : [random.below(order)];
  if (ends.length === 0) return [0, 1, 2].slice(0, count);
  const dart = random.below(ends.length);
  const edge = [ends[dart], ends[dart ^ 1]];
  if (count === 2) return edge;
  const rotation = embed(graph) as Rotation;
  const beside = [dart, dart ^ 1].find((side) => rotation[side] !== side);
  // An edge that is a whole component can be put in any face.
  return [...edge, beside === undefined ? complementOf(edge, order)[0] : ends[rotation[beside] ^ 1]];
}
