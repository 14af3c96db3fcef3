import type { Shape } from '../../algorithms/edge-list.js';
import { traceFaces } from '../../algorithms/faces.js';
import { mix } from '../../random/mix.js';
import { Int32s } from '../../runtime/typed-arrays.js';

const ROUNDS = 3;

export interface Fingerprint {
  /** The same for isomorphic shapes, and nearly always different for others. */
  readonly hash: number;
  /** How many nodes look different. A graph with few kinds of node is highly symmetric. */
  readonly nodeKinds: number;
}

/**
 * Refines colors from each node in turn, which also tells regular graphs apart. It takes quadratic time,
 * so it is for small graphs. A collision only costs the shrinker one candidate.
 */
export function fingerprintOf(shape: Shape): Fingerprint {
  const { order, ends, rotation } = shape;
  const marks = new Int32s(order);
  if (shape.root !== undefined) marks[shape.root] = -1;
  shape.outerFace?.forEach((node, place) => (marks[node] = place + 1));
  const dartMarks = dartMarksOf(shape);

  const views = new Set<number>();
  let hash = order;
  let colors = new Int32s(order);
  let next = new Int32s(order);
  for (let viewer = 0; viewer < order; viewer++) {
    colors.set(marks);
    colors[viewer] = mix(colors[viewer], order);
    for (let round = 0; round < ROUNDS; round++) {
      next.set(colors);
      for (let dart = 0; dart < ends.length; dart++) {
        const beside = rotation ? mix(dartMarks[dart], colors[ends[rotation[dart] ^ 1]]) : 0;
        next[ends[dart]] += mix(colors[ends[dart ^ 1]], beside);
      }
      [colors, next] = [next, colors];
    }
    let view = 0;
    for (let node = 0; node < order; node++) view = (view + mix(colors[node], node === viewer ? 1 : 0)) | 0;
    views.add(view);
    hash = (hash + mix(view, 0)) | 0;
  }
  return { hash, nodeKinds: views.size };
}

/** In an embedding: the length of each dart's face, or on the face of the root dart its place there. */
function dartMarksOf(shape: Shape): Int32Array {
  const { rotation, rootDart } = shape;
  if (!rotation) return new Int32s(0);
  const { faceOf, start } = traceFaces(shape, rotation);
  const marks = faceOf.map((face) => start[face + 1] - start[face]);
  if (rootDart !== undefined) {
    let dart = rootDart;
    for (let steps = marks[rootDart]; steps > 0; steps--) {
      marks[dart] = -steps;
      dart = rotation[dart ^ 1];
    }
  }
  return marks.map((mark, dart) => mix(mark, marks[dart ^ 1]));
}
