import type { Shape } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { rootedMapOf, sampleRootedMap } from './rooted-map.js';
import { borrowList, borrowSteps, drawSteps } from './tree-walk.js';

/**
 * A uniform rooted 2-connected map with this many edges, in linear time.
 *
 * Join a white node in each face of a map to the face's corners, which are black. That puts each
 * edge in a quadrangle, and leaves no parallel edges exactly when the map is 2-connected. Such a
 * quadrangulation is the closure of a plane tree with one stem at each node, in the way that a
 * triangulation is with two (see `writeTriangulation`). A stem followed by three sides closes a face:
 *
 *     stem                            side
 *       \                      .--------------.
 *        o---o---o---o   =>    o----o----o----o
 *
 * The stems that are left over go to two more nodes, and the root edge joins those.
 */
export function sampleBlockMap(edgeCount: number, random: Random): Shape {
  if (edgeCount === 1) return sampleRootedMap(1, random);
  const stepCount = 3 * edgeCount - 2;
  const steps = borrowSteps(stepCount);
  let position = drawSteps(steps, stepCount, edgeCount - 1, 3, random);
  const quadrangles = new Quadrangles(edgeCount);
  // The sides that lead back to the root. One is written ~side until the node it leaves has its stem.
  const path = new Int32s(edgeCount);
  let depth = 0;
  // What the walk has met and not yet closed: a side, or ~side for a stem.
  const contour = borrowList(6 * edgeCount);
  let bottom = 0;
  let top = 0;

  // The sides of edge e are 2e, from its black end, and 2e + 1. Edge 0 is the root.
  let isWhite = random.int32() & 1;
  let edges = 1;
  contour[top++] = ~(2 * edges++ + isWhite);
  // After the last step the walk goes on over the sides at its start, since they follow its last stems.
  for (let left = stepCount - 1; left > 0 || contour[bottom] >= 0;) {
    let side: number;
    if (left-- > 0) {
      if (position === stepCount) position = 0;
      if (steps[position++] === 1) {
        side = 2 * edges++ + isWhite;
        path[depth++] = ~(side ^ 1);
      } else if (path[depth - 1] < 0) {
        path[depth - 1] = ~path[depth - 1];
        contour[top++] = ~(2 * edges++ + isWhite);
        continue;
      } else {
        side = path[--depth];
      }
      isWhite ^= 1;
    } else {
      side = contour[bottom++];
    }
    while (top - bottom >= 3 && contour[top - 3] < 0 && contour[top - 2] >= 0 && contour[top - 1] >= 0) {
      top -= 3;
      quadrangles.add(~contour[top] ^ 1, contour[top + 1], contour[top + 2], side);
      side = ~contour[top];
    }
    contour[top++] = side;
  }

  // Two sides now lie between consecutive stems, except at two places, where the stems change node.
  contour[top] = contour[bottom];
  for (let at = bottom; at < top;) {
    const back = ~contour[at] ^ 1;
    if (contour[at + 2] >= 0) {
      quadrangles.add(back, contour[at + 1], contour[at + 2], ~contour[at + 3]);
      at += 3;
    } else {
      quadrangles.add(back, contour[at + 1], ~contour[at + 2], ~back & 1);
      at += 2;
    }
  }
  return quadrangles.toMap();
}

/** Turns the faces of a quadrangulation into the edges of a map. Each black corner is a dart. */
class Quadrangles {
  /** For each side, the dart at its black end, in the face that it bounds. */
  private readonly darts: Int32Array;
  private dartCount = 0;

  constructor(edgeCount: number) {
    this.darts = new Int32s(4 * edgeCount);
  }

  /** Takes the four sides of a face, in order. */
  add(first: number, second: number, third: number, fourth: number): void {
    const { darts, dartCount } = this;
    const arrivesAtBlack = first & 1;
    darts[first] = darts[arrivesAtBlack ? second : fourth] = dartCount;
    darts[third] = darts[arrivesAtBlack ? fourth : second] = dartCount + 1;
    this.dartCount += 2;
  }

  toMap(): Shape {
    const { darts } = this;
    const rotation = new Int32s(this.dartCount);
    for (let side = 0; side < darts.length; side += 2) rotation[darts[side]] = darts[side + 1];
    return rootedMapOf(rotation, darts[0]);
  }
}
