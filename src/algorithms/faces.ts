import { Int32s } from '../runtime/typed-arrays.js';
import { edgeCountOf, type EdgeList, type Rotation } from './edge-list.js';
import { degreesOf } from './incidence.js';

/**
 * The faces of each component on its own sphere. The darts of face f, in walking order, are
 * `darts[start[f]]` up to, but not including, `darts[start[f + 1]]`.
 */
export interface Faces {
  /** The number of faces. Each node without edges has one, without darts; those come last. */
  readonly count: number;
  /** For each dart, the face on its left. */
  readonly faceOf: Int32Array;
  readonly start: Int32Array;
  readonly darts: Int32Array;
}

/** Walks round each face with the face on the left: after dart d comes `rotation[d ^ 1]`. */
export function traceFaces(graph: EdgeList, rotation: Rotation): Faces {
  const dartCount = graph.ends.length;
  const faceOf = new Int32s(dartCount).fill(-1);
  const start = new Int32s(dartCount + graph.order + 1);
  const darts = new Int32s(dartCount);
  let count = 0;
  let walked = 0;
  for (let first = 0; first < dartCount; first++) {
    if (faceOf[first] >= 0) continue;
    for (let dart = first; faceOf[dart] < 0; dart = rotation[dart ^ 1]) {
      faceOf[dart] = count;
      darts[walked++] = dart;
    }
    start[++count] = walked;
  }
  const degrees = degreesOf(graph);
  for (let node = 0; node < graph.order; node++) if (degrees[node] === 0) start[++count] = walked;
  return { count, faceOf, start: start.subarray(0, count + 1), darts };
}

/**
 * The dual, with its embedding. Node f is face f of `traceFaces`, and dart d crosses dart d of the graph
 * from its left to its right.
 */
export function dual(graph: EdgeList, rotation: Rotation): EdgeList & { readonly rotation: Rotation } {
  const { count, faceOf } = traceFaces(graph, rotation);
  // A face is walked counterclockwise, so the dual's rotation is that walk backwards.
  const backwards = new Int32s(rotation.length);
  for (let dart = 0; dart < rotation.length; dart++) backwards[rotation[dart ^ 1]] = dart;
  return { order: count, ends: faceOf, rotation: backwards };
}

/** Nodes − edges + faces. By Euler's formula, it is 2 for each component just if the embedding is planar. */
export function eulerCharacteristicOf(graph: EdgeList, rotation: Rotation): number {
  return graph.order - edgeCountOf(graph) + traceFaces(graph, rotation).count;
}
