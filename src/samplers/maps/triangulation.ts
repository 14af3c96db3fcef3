import type { Shape } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { borrowList, borrowSteps, drawSteps } from './tree-walk.js';

/**
 * A uniform rooted triangulation of the sphere with `order` ≥ 3 nodes, in linear time. Dart 0 is the
 * root. Every labeled triangulation has equally many rootings, so shuffling the nodes gives a uniform one.
 */
export function sampleTriangulation(order: number, random: Random): Shape {
  const ends = new Int32s(6 * order - 12);
  writeTriangulation(order, random, ends);
  return { order, ends };
}

/**
 * Writes the triangulation into the first 6·`order` − 12 places of `ends`, and the three darts round
 * each face, one face after another, into as many places of `triangles`.
 *
 * This is the closure of Poulalhon and Schaeffer (2006). All nodes but two form a plane tree, and each
 * has two stems: edges whose far end is still loose. A walk round the tree meets stems and sides of
 * edges. A stem followed by two sides closes a triangle, and is from then on a side itself:
 *
 *     stem                        side
 *       \                      .---------.
 *        o---o---o     =>      o----o----o
 *         side side
 *
 * The stems that are left over go to the two other nodes, and the root edge joins those.
 */
export function writeTriangulation(
  order: number,
  random: Random,
  ends: Int32Array,
  triangles?: Int32Array,
): void {
  const treeOrder = order - 2;
  const stepCount = 4 * treeOrder - 2;
  // The steps of the walk, and after them each node's number of stems so far.
  const steps = borrowSteps(5 * treeOrder);
  // What the walk has met and not yet closed: a side is its dart, and a stem is ~dart.
  const contour = borrowList(6 * treeOrder);
  // At a 1 the walk goes down a new edge. At a 0 it adds a stem, or goes back up if the node has both.
  let position = drawSteps(steps, stepCount, treeOrder - 1, 4, random);
  let bottom = 0;
  let top = 0;
  let written = 0;

  // Edge v joins node v to its parent, and the stems follow. After the last step the walk goes on
  // over the sides at its start, since they follow its last stems.
  for (let left = stepCount, node = 0, newest = 0, stem = 2 * treeOrder; left > 0 || contour[bottom] >= 0;) {
    let side: number;
    if (left-- > 0) {
      if (position === stepCount) position = 0;
      if (steps[position++] === 1) {
        side = 2 * ++newest;
        ends[side] = node;
        ends[side + 1] = node = newest;
      } else if (steps[stepCount + node]++ < 2) {
        ends[stem] = node;
        contour[top++] = ~stem;
        stem += 2;
        continue;
      } else {
        side = 2 * node + 1;
        node = ends[side ^ 1];
      }
    } else {
      side = contour[bottom++];
    }
    for (; top - bottom >= 2 && contour[top - 1] >= 0 && contour[top - 2] < 0; top -= 2) {
      const closing = ~contour[top - 2];
      ends[closing ^ 1] = ends[side ^ 1];
      if (triangles) written = addTriangle(triangles, written, closing ^ 1, contour[top - 1], side);
      side = closing;
    }
    contour[top++] = side;
  }

  // One side now lies between consecutive stems, except at two places, where the stems change node.
  ends[0] = treeOrder;
  ends[1] = treeOrder + 1;
  contour[top] = contour[bottom];
  for (let at = bottom, rootDart = random.int32() & 1; at < top;) {
    const back = ~contour[at++] ^ 1;
    ends[back] = ends[rootDart];
    if (contour[at] >= 0) {
      if (triangles) written = addTriangle(triangles, written, back, contour[at], ~contour[at + 1]);
      at++;
    } else {
      rootDart ^= 1;
      if (triangles) written = addTriangle(triangles, written, back, ~contour[at], rootDart);
    }
  }
}

function addTriangle(
  triangles: Int32Array,
  at: number,
  first: number,
  second: number,
  third: number,
): number {
  triangles[at] = first;
  triangles[at + 1] = second;
  triangles[at + 2] = third;
  return at + 3;
}
