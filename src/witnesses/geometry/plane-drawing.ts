import { NONE } from '../../algorithms/edge-list.js';
import { addIfNew } from '../../algorithms/lists.js';
import type { KeyedGraph } from '../../graphology/read-graph.js';
import { dartsByNode, Fault, showEdge, showNode } from '../checkers/answers.js';
import { comparePoints, type Point, showPoint, type SideTest, sideTestFor } from './points.js';
import { nameOfRoute, readRoutes, type Route } from './routes.js';
import { SweepLine } from './sweep-line.js';

/**
 * A drawing that has been found plane: the constructor throws a `Fault` for any other. It is held as
 * straight segments between corners. The first corners are the nodes, and the others are bends.
 */
export class PlaneDrawing {
  readonly corners: Point[];
  readonly sideOf: SideTest;
  /** The corners from left to right. */
  readonly sweepOrder: number[];
  /** Segment s joins the corners `ends[2s]` and `ends[2s + 1]`, as in an edge list. */
  private readonly ends: Int32Array;
  private readonly edgeOfSegment: number[] = [];
  private readonly edgeOfBend: number[] = [];
  private readonly segmentBelow: Int32Array;

  constructor(
    private readonly graph: KeyedGraph,
    points: readonly Point[],
    routes: readonly Route[] = readRoutes(graph, points),
  ) {
    const corners = (this.corners = [...points]);
    this.ends = this.cutIntoSegments(routes);
    this.sideOf = sideTestFor(corners);
    this.sweepOrder = corners
      .map((_, corner) => corner)
      .sort((a, b) => comparePoints(corners[a], corners[b]));
    this.segmentBelow = new Int32Array(corners.length);
    this.checkCornersApart();
    this.sweep();
  }

  /** The straight edge that is next below a node, or `NONE`. Of parallel edges it is any one. */
  edgeBelow(node: number): number {
    return this.edgeOfSegment[this.segmentBelow[node]] ?? NONE;
  }

  private cutIntoSegments(routes: readonly Route[]): Int32Array {
    const { graph, corners } = this;
    const ends: number[] = [];
    const drawn = new Set<string>();
    routes.forEach((route, edge) => {
      const target = graph.ends[2 * edge + 1];
      let from = graph.ends[2 * edge];
      if (route.length > 2 && !addIfNew(drawn, nameOfRoute(graph, edge, route))) return;
      if (route.length === 3 && from === target) throw this.meeting(edge, edge, route[1]);
      for (let place = 1; place < route.length; place++) {
        const isBend = place < route.length - 1;
        if (isBend) this.edgeOfBend.push(edge);
        const to = isBend ? corners.push(route[place]) - 1 : target;
        ends.push(from, to);
        this.edgeOfSegment.push(edge);
        from = to;
      }
    });
    return Int32Array.from(ends);
  }

  private checkCornersApart(): void {
    const { graph, corners, sweepOrder } = this;
    for (let rank = 1; rank < corners.length; rank++) {
      // The sort is stable, so a node comes before the bends at its point.
      const [first, second] = [sweepOrder[rank - 1], sweepOrder[rank]];
      if (comparePoints(corners[first], corners[second]) !== 0) continue;
      if (second >= graph.order) throw this.cornerOnEdge(first, this.edgeOfBend[second - graph.order]);
      const both = `${showNode(graph, first)} and ${showNode(graph, second)}`;
      throw new Fault(`The drawing puts both ${both} at ${showPoint(corners[second])}.`);
    }
  }

  /**
   * Moves a line over the corners from left to right, and keeps the segments that it meets in order from
   * the top (Shamos and Hoey, 1976). Two segments are next to each other in that order before they first
   * cross. Segments that touch or overlap put a corner on a segment, which shows when the line reaches it.
   */
  private sweep(): void {
    const { corners, ends, sideOf, edgeOfSegment } = this;
    const darts = dartsByNode({ order: corners.length, ends });
    const isPassed = new Uint8Array(corners.length);
    const line = new SweepLine(edgeOfSegment.length);
    /** For each segment on the line, its dart from left to right. */
    const rightward = new Int32Array(edgeOfSegment.length);

    const side = (dart: number, corner: number): number =>
      sideOf(corners[ends[dart]], corners[ends[dart ^ 1]], corners[corner]);
    const straddles = (segment: number, other: number): boolean =>
      side(2 * segment, ends[2 * other]) * side(2 * segment, ends[2 * other + 1]) < 0;
    const checkAdjacent = (upper: number, lower: number): void => {
      if (upper === NONE || lower === NONE || !straddles(upper, lower) || !straddles(lower, upper)) return;
      throw new Fault(`In the drawing, ${this.pair(edgeOfSegment[upper], 'crosses', edgeOfSegment[lower])}.`);
    };

    for (const corner of this.sweepOrder) {
      isPassed[corner] = 1;
      const endsHere = (segment: number): boolean => ends[rightward[segment] ^ 1] === corner;
      line.seek((segment) => !endsHere(segment) && side(rightward[segment], corner) < 0);
      while (line.next !== NONE && endsHere(line.next)) line.removeNext();
      const { previous: above, next: below } = line;
      if (below !== NONE && side(rightward[below], corner) === 0) {
        throw this.cornerOnEdge(corner, edgeOfSegment[below]);
      }
      this.segmentBelow[corner] = below;
      const starting = darts[corner].filter((dart) => !isPassed[ends[dart ^ 1]]);
      for (const dart of starting.sort((dart, other) => side(dart, ends[other ^ 1]))) {
        rightward[dart >> 1] = dart;
        line.insert(dart >> 1);
      }
      if (starting.length > 0) checkAdjacent(above, starting[0] >> 1);
      checkAdjacent(line.previous, below);
    }
  }

  private cornerOnEdge(corner: number, edge: number): Fault {
    const { graph } = this;
    return corner < graph.order
      ? new Fault(`In the drawing, ${showNode(graph, corner)} lies on ${showEdge(graph, edge)}.`)
      : this.meeting(this.edgeOfBend[corner - graph.order], edge, this.corners[corner]);
  }

  private meeting(edge: number, other: number, point: Point): Fault {
    return new Fault(`In the drawing, ${this.pair(edge, 'meets', other)} at ${showPoint(point)}.`);
  }

  private pair(edge: number, verb: string, other: number): string {
    return `${showEdge(this.graph, edge)} ${verb} ${edge === other ? 'itself' : showEdge(this.graph, other)}`;
  }
}
