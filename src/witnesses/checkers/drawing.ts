import type { AnyGraph } from '../../graphology/read-graph.js';
import { PlaneDrawing } from '../geometry/plane-drawing.js';
import { type Positions, readPositions } from '../geometry/points.js';
import { type Bends, checkOptionsWithBends, readRoutes } from '../geometry/routes.js';
import { checkLimit, LIMITS } from '../limits.js';
import { firstFault } from './answers.js';

export type { Positions };

/** What `checkDrawing` and `crossingsOf` take. */
export interface DrawingOptions {
  /**
   * For each edge key, the points that the edge passes from its source to its target. The list may start
   * and end with the positions of those two.
   * @defaultValue none: every edge is straight
   */
  bends?: Bends;
}

/**
 * Returns undefined if the edges between these positions make a plane drawing, and else a sentence on the
 * first fault: two nodes at one point, a node on an edge, or edges that cross or meet. Edges are straight
 * unless they have `bends`. Parallel edges may share their whole route, and a loop without bends is not
 * drawn. The tests are exact, and take n log n time. Throws past 300,000 edges or a million bends.
 *
 * @example
 * const graph = graphOf(4, [[0, 1], [2, 3]]);
 * const positions = [[0, 0], [2, 2], [0, 2], [2, 0]];
 * expect(checkDrawing(graph, positions)).toMatch('crosses');
 * expect(checkDrawing(graph, positions, { bends: { e1: [[3, 4]] } })).toBeUndefined();
 */
export function checkDrawing(
  graph: AnyGraph,
  positions: Positions,
  options: DrawingOptions = {},
): string | undefined {
  return firstFault('checkDrawing', graph, (keyed) => {
    checkOptionsWithBends(options);
    checkLimit(keyed.edgeKeys.length, LIMITS.checkDrawingEdges, 'edges');
    const points = readPositions(keyed, positions);
    new PlaneDrawing(keyed, points, readRoutes(keyed, points, options.bends));
  });
}
