import { isPlanarWithConnectivity } from './connectivity.js';
import type { EdgeList, Shape } from './edge-list.js';
import { traceFaces } from './faces.js';
import { embed } from './planarity/planarity.js';
import { isSimple } from './simple-graph.js';

/** Whether the graph is simple, planar and 3-connected. */
export function isPolyhedral(graph: EdgeList): boolean {
  return isPlanarWithConnectivity(graph, 3) && isSimple(graph);
}

/** The nodes round each face of some embedding, or no face at all if the graph is not planar. */
export function faceCyclesOf(graph: EdgeList): number[][] {
  const rotation = embed(graph);
  if (!rotation) return [];
  const { count, start, darts } = traceFaces(graph, rotation);
  const cycles: number[][] = [];
  for (let face = 0; face < count; face++) {
    const cycle: number[] = [];
    for (let at = start[face]; at < start[face + 1]; at++) cycle.push(graph.ends[darts[at]]);
    cycles.push(cycle);
  }
  return cycles;
}

/** A cycle read from one of its places, forward or backward. */
export function walkFrom(cycle: readonly number[], place: number, step: 1 | -1): number[] {
  return cycle.map((_, index) => cycle[(place + cycle.length + step * index) % cycle.length]);
}

/** Whether the graph is polyhedral, and its `outerFace` lists one of its faces, in either direction. */
export function isCNet(shape: Shape): boolean {
  const { outerFace } = shape;
  if (!outerFace || !isPolyhedral(shape)) return false;
  return faceCyclesOf(shape).some((cycle) => {
    const place = cycle.length === outerFace.length ? cycle.indexOf(outerFace[0]) : -1;
    const step = cycle[(place + 1) % cycle.length] === outerFace[1] ? 1 : -1;
    return place >= 0 && walkFrom(cycle, place, step).every((node, index) => node === outerFace[index]);
  });
}
