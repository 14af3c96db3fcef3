import { edgeCountOf, type MutableShape, type Shape } from '../algorithms/edge-list.js';
import type { Random } from '../random/random.js';
import { Int32s } from '../runtime/typed-arrays.js';

/** Small graphs share their working memory, since allocating it takes longer than using it. */
const sharedPlaces = new Int32s(4096);

/**
 * Shuffles the node numbers, the edges and the two ends of each edge. This is what labels a sampled
 * graph, and it leaves no trace of the order in which the graph was built.
 */
export function scramble(shape: Shape, random: Random): Shape {
  const { order, root, outerFace, rotation, rootDart } = shape;
  const edgeCount = edgeCountOf(shape);
  const places = order + edgeCount <= sharedPlaces.length ? sharedPlaces : new Int32s(order + edgeCount);
  fillShuffled(places, 0, order, random);
  fillShuffled(places, order, edgeCount, random);

  const ends = new Int32s(2 * edgeCount);
  for (let edge = 0, flips = 0; edge < edgeCount; edge++, flips >>= 1) {
    if ((edge & 31) === 0) flips = random.int32();
    const dart = 2 * places[order + edge] + (flips & 1);
    places[order + edge] = dart;
    ends[dart] = places[shape.ends[2 * edge]];
    ends[dart ^ 1] = places[shape.ends[2 * edge + 1]];
  }

  const newDart = (dart: number): number => places[order + (dart >> 1)] ^ (dart & 1);
  const result: MutableShape = { order, ends };
  if (root !== undefined) result.root = places[root];
  if (outerFace) result.outerFace = outerFace.map((node) => places[node]);
  if (rootDart !== undefined) result.rootDart = newDart(rootDart);
  if (rotation) {
    result.rotation = new Int32s(ends.length);
    for (let dart = 0; dart < ends.length; dart++) result.rotation[newDart(dart)] = newDart(rotation[dart]);
  }
  return result;
}

/** Writes the numbers below `count` in random order, from `offset` on. */
function fillShuffled(target: Int32Array, offset: number, count: number, random: Random): void {
  if (count > 0) target[offset] = 0;
  for (let next = 1; next < count; next++) {
    const other = offset + random.below(next + 1);
    target[offset + next] = target[other];
    target[other] = next;
  }
}
