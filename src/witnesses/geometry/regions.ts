import { type EdgeList, NONE, withEdges } from '../../algorithms/edge-list.js';
import { findComponents } from '../../algorithms/components.js';
import { type Faces, traceFaces } from '../../algorithms/faces.js';
import { simpleEdgesOf } from '../../algorithms/simple-graph.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { withGraph } from '../with-graph.js';
import { Areas } from './areas.js';
import { PlaneDrawing } from './plane-drawing.js';
import { comparePoints, type Point, type Positions, withPositions } from './points.js';
import { rotationIn } from './rotation.js';

/** A bounded region of a drawing. Its cycles list each node once, from the first in the graph's order. */
export interface Region {
  /** The cycle round it, counterclockwise with y upwards. */
  boundary: string[];
  /** The cycles round its holes, clockwise. A hole may touch the boundary or another hole at a node. */
  holes: string[][];
  /** The area inside the boundary, less that of the holes. */
  area: number;
}

/** The simple cycles of a face. The outer face of a component has no boundary. */
interface Outline {
  boundary?: number[];
  holes: number[][];
  area: bigint;
}

/**
 * The bounded regions of a drawing with straight edges, as a polygonizer should return them. Dangling
 * edges, bridges and loops bound nothing, and parallel edges count once. Without `positions`, it reads the
 * node attributes `x` and `y`. Takes n log n time. Throws if `checkDrawing` would find a fault, and past
 * 300,000 edges.
 *
 * @example
 * const triangle = graphOf(3, [[0, 1], [1, 2], [2, 0]]);
 * const regions = regionsOf(triangle, [[0, 0], [4, 0], [0, 3]]);
 * expect(regions).toEqual([{ boundary: ['0', '1', '2'], holes: [], area: 6 }]);
 */
export function regionsOf(graph: AnyGraph, positions: Positions | true = true): Region[] {
  return withGraph('regionsOf', graph, (keyed) =>
    withPositions(graph, keyed, positions, (points) => regionsAt(withoutRepeats(keyed), points)),
  );
}

function withoutRepeats(graph: KeyedGraph): KeyedGraph {
  const edges = simpleEdgesOf(graph);
  const edgeKeys = Array.from(edges, (edge) => graph.edgeKeys[edge]);
  return { ...graph, ...withEdges(graph, edges), edgeKeys, isDirected: new Uint8Array(edges.length) };
}

function regionsAt(graph: KeyedGraph, points: Point[]): Region[] {
  const drawing = new PlaneDrawing(graph, points);
  const faces = traceFaces(graph, rotationIn(drawing, graph));
  const areas = new Areas(points);
  const outlines = cyclesByFace(graph, faces).map((cycles) => {
    const outline: Outline = { holes: [], area: 0n };
    for (const cycle of cycles) {
      const area = areas.of(cycle);
      if (area > 0n) outline.boundary = cycle;
      else outline.holes.push(cycle);
      outline.area += area;
    }
    return outline;
  });
  nestComponents(graph, drawing, faces, outlines);

  const keysOf = (cycle: number[]): string[] => cycle.map((node) => graph.nodeKeys[node]);
  const byFirstEdge = (a: number[], b: number[]): number => a[0] - b[0] || a[1] - b[1];
  return outlines
    .filter((outline): outline is Required<Outline> => outline.boundary !== undefined)
    .sort((a, b) => byFirstEdge(a.boundary, b.boundary))
    .map(({ boundary, holes, area }) => ({
      boundary: keysOf(boundary),
      holes: holes.sort(byFirstEdge).map(keysOf),
      area: areas.rounded(area),
    }));
}

/** Cuts the walk round each face wherever it comes back to a node. A bridge leaves a piece of two nodes. */
function cyclesByFace({ order, ends }: EdgeList, { count, start, darts }: Faces): number[][][] {
  const isOnPath = new Uint8Array(order);
  return Array.from({ length: count }, (_, face) => {
    const cycles: number[][] = [];
    const path: number[] = [];
    for (let slot = start[face]; slot < start[face + 1]; slot++) {
      const [from, to] = [ends[darts[slot]], ends[darts[slot] ^ 1]];
      path.push(from);
      isOnPath[from] = 1;
      if (!isOnPath[to]) continue;
      const cycle = path.splice(path.lastIndexOf(to));
      for (const node of cycle) isOnPath[node] = 0;
      const lowest = cycle.reduce((best, node, place) => (node < cycle[best] ? place : best), 0);
      if (cycle.length > 2) cycles.push(cycle.slice(lowest).concat(cycle.slice(0, lowest)));
    }
    return cycles;
  });
}

/**
 * Makes the outer cycles of each component holes of the region round it. That region is above the edge
 * next below the component's leftmost node, unless that is the outside of a component further left.
 */
function nestComponents(graph: EdgeList, drawing: PlaneDrawing, faces: Faces, outlines: Outline[]): void {
  const { ends } = graph;
  const { corners } = drawing;
  const { componentOf } = findComponents(graph);
  const regionRound = new Map<number, Outline | undefined>();
  for (const node of drawing.sweepOrder) {
    if (regionRound.has(componentOf[node])) continue;
    const edge = drawing.edgeBelow(node);
    let region: Outline | undefined;
    if (edge !== NONE) {
      const [source, target] = [ends[2 * edge], ends[2 * edge + 1]];
      const rightward = comparePoints(corners[source], corners[target]) < 0 ? 2 * edge : 2 * edge + 1;
      const above = outlines[faces.faceOf[rightward]];
      region = above.boundary ? above : regionRound.get(componentOf[source]);
    }
    regionRound.set(componentOf[node], region);
  }
  for (const { boundary, holes, area } of outlines) {
    const region = !boundary && holes.length > 0 && regionRound.get(componentOf[holes[0][0]]);
    if (!region) continue;
    for (const hole of holes) region.holes.push(hole);
    region.area += area;
  }
}
