import { edgeCountOf, type EdgeList } from '../algorithms/edge-list.js';
import { counted } from '../input/wording.js';

export function sizeOf(graph: EdgeList): string {
  return `${counted(graph.order, 'node')} and ${counted(edgeCountOf(graph), 'edge')}`;
}
