import { Bytes, Int32s } from '../../runtime/typed-arrays.js';
import type { EdgeList, Rotation } from '../edge-list.js';
import { triangulate, type Triangulated, triangulateEmbedding } from './triangulate.js';

/** The coordinates of each node. */
export interface GridDrawing {
  readonly x: Int32Array;
  readonly y: Int32Array;
}

/**
 * An order in which to stack the nodes of a triangulation on its base edge, so that each new node covers
 * a stretch of the upper contour.
 */
interface CanonicalOrder {
  /** The left and the right end of the base, then the other nodes. */
  readonly nodes: Int32Array;
  /** For each node after the base, the two ends of the stretch that it is joined to. */
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/**
 * Places the nodes on a grid of (2n − 4) × (n − 2) so that no two straight edges cross, in linear time.
 * Loops and repeated edges are left out. Returns undefined if the graph is not planar.
 */
export function drawOnGrid(graph: EdgeList): GridDrawing | undefined {
  const { order } = graph;
  if (order < 3) return { x: new Int32s(order).map((_, node) => node), y: new Int32s(order) };
  const triangulated = triangulate(graph);
  return triangulated && drawTriangulated(triangulated);
}

/** The same for a connected simple graph of 3 nodes or more, with the face on the left of dart 0 outside. */
export function drawEmbedding(graph: EdgeList, rotation: Rotation): GridDrawing {
  return drawTriangulated(triangulateEmbedding(graph, rotation));
}

/** The same for a triangulation, with the face on the left of `base` outside. */
export function drawTriangulated(triangulated: Triangulated, base = 0): GridDrawing {
  return stackNodes(canonicalOrderOf(triangulated, base));
}

/** Peels the triangulation from the top, always taking a node of the contour that no chord ends at. */
function canonicalOrderOf({ order, ends, rings }: Triangulated, base: number): CanonicalOrder {
  const { clockwise, counterclockwise } = rings;
  const nodes = new Int32s(order);
  const left = new Int32s(order);
  const right = new Int32s(order);
  const dartToLeft = new Int32s(order);
  const chords = new Int32s(order);
  const isOnContour = new Bytes(order);

  // The outer face is on the left of the base, which runs from right to left.
  const [baseRight, baseLeft] = [ends[base], ends[base ^ 1]];
  const top = ends[clockwise[base ^ 1] ^ 1];
  dartToLeft[top] = clockwise[base ^ 1] ^ 1;
  nodes[0] = left[top] = baseLeft;
  nodes[1] = right[top] = baseRight;
  isOnContour[baseLeft] = isOnContour[baseRight] = isOnContour[top] = 1;
  const candidates = [top];

  function expose(node: number): void {
    let dart = dartToLeft[node];
    do {
      const other = ends[dart ^ 1];
      if (isOnContour[other] && other !== left[node] && other !== right[node]) {
        chords[node]++;
        chords[other]++;
      }
      dart = clockwise[dart];
    } while (dart !== dartToLeft[node]);
    isOnContour[node] = 1;
    candidates.push(node);
  }

  for (let remaining = order; remaining > 2;) {
    const node = candidates.pop() as number;
    if (!isOnContour[node] || chords[node] > 0 || node === baseLeft || node === baseRight) continue;
    nodes[--remaining] = node;
    isOnContour[node] = 0;
    const [first, last] = [left[node], right[node]];
    for (let dart = dartToLeft[node], previous = first; previous !== last;) {
      dart = counterclockwise[dart];
      const below = ends[dart ^ 1];
      right[previous] = below;
      left[below] = previous;
      dartToLeft[below] = counterclockwise[dart ^ 1];
      previous = below;
    }
    if (right[first] === last) {
      if (--chords[first] === 0) candidates.push(first);
      if (--chords[last] === 0) candidates.push(last);
    }
    for (let below = right[first]; below !== last; below = right[below]) expose(below);
  }
  return { nodes, left, right };
}

/**
 * The shift method of de Fraysseix, Pach and Pollack (1990). The contour has slopes of ±1. To make room
 * for v, the nodes that it covers move right by 1, and those from q onwards by 2:
 *
 *                         v
 *                       /   \
 *       o             /   o   \
 *     p   q    =>   p           q
 *
 * Each x is kept relative to another node, so that a shift takes constant time (Chrobak and Payne, 1995).
 */
function stackNodes({ nodes, left, right }: CanonicalOrder): GridDrawing {
  const order = nodes.length;
  /** Relative to the left neighbor while on the contour, and then to the node that covers it. */
  const x = new Int32s(order);
  const y = new Int32s(order);
  const nextOnContour = new Int32s(order);
  const coveredBy = new Int32s(order);
  nextOnContour[nodes[0]] = nodes[1];
  for (let step = 2; step < order; step++) {
    const node = nodes[step];
    const [from, to] = [left[node], right[node]];
    x[nextOnContour[from]]++;
    let width = 0;
    for (let below = nextOnContour[from]; below !== to; below = nextOnContour[below]) width += x[below];
    width += x[to] + 1;
    x[node] = (width + y[to] - y[from]) / 2;
    y[node] = (width + y[to] + y[from]) / 2;
    x[to] = width - x[node];
    for (let below = nextOnContour[from], offset = -x[node]; below !== to; below = nextOnContour[below]) {
      x[below] = offset += x[below];
      coveredBy[below] = node;
    }
    nextOnContour[from] = node;
    nextOnContour[node] = to;
  }
  coveredBy[nodes[1]] = nodes[order - 1];
  for (let step = order - 2; step > 0; step--) x[nodes[step]] += x[coveredBy[nodes[step]]];
  return { x, y };
}
